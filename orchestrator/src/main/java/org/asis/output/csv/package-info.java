/** Runs, comparisons and studies as CSV. Contemporaneous loads are those at the instant of a peak. */
package org.asis.output.csv;
