/** Compares the results of finished campaigns, each of which stands for a design. */
package org.asis.decide;
