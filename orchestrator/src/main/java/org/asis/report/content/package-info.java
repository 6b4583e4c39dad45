/** Decides what a report says and plots. */
package org.asis.report.content;
