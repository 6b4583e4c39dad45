/**
 * Internal: names the peaks of a run. A channel is one output, the window is the part of a run that counts, and a block
 * is a slice of it. A peak is a channel's maximum or minimum in a block.
 */
package org.asis.peaks;
