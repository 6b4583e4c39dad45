/** Looks for reasons to doubt a result. A check gives figures, and a finding reports those that matter. */
package org.asis.analysis.check;
