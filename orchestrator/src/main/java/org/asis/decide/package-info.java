/** Compares turbine designs. A design is the result of one finished campaign, and a lower one is less loaded. */
package org.asis.decide;
