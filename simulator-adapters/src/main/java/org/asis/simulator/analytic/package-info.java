/** Internal: a simulator that draws peaks from closed-form distributions. */
package org.asis.simulator.analytic;
