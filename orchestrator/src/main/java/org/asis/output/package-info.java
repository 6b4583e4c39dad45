/** Writes results and decisions as documents. A writer is one format of the result in the output folder. */
package org.asis.output;
