/** Internal: turns time series into peaks. */
package org.asis.extract;
