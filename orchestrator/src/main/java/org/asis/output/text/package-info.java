/** Results, statuses and studies as text for the terminal. The report shows some of the same tables. */
package org.asis.output.text;
