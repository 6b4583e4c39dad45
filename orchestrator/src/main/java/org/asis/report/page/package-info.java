/** A page of text, tables and plots, and its HTML and CSV. It knows nothing of loads, and all that it is given stays text. */
package org.asis.report.page;
