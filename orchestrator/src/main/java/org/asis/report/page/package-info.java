/** A page of text, tables and plots, and its HTML and CSV. It knows nothing of loads, and escapes all text. */
package org.asis.report.page;
