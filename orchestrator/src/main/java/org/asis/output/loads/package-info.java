/** The load table: each channel's design load, and the conditions that it holds under. */
package org.asis.output.loads;
