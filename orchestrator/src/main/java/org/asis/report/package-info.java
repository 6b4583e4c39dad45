/** Internal: the files and tables that present results. */
package org.asis.report;
