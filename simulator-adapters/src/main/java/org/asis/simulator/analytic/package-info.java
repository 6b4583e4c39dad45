/**
 * Internal: the simulator that draws peaks from closed-form distributions. A mechanism is one GEV distribution, and a
 * load is the largest of several.
 */
package org.asis.simulator.analytic;
