/** From a channel's climb to its loads, its part of the result document, and its findings. */
package org.asis.analysis.climb;
