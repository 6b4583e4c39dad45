/**
 * Internal: divides the conditions of runs. An axis is one condition, a class a range on it, and a bin a class of wind
 * speed. A stratum has one class on each axis, and the grid is all strata.
 */
package org.asis.campaign.strata;
