/**
 * Internal: what every simulator takes and returns. A spec sets one up, and a request decides a run. A failed run
 * aborted and is still a result, while a fault gives none.
 */
package org.asis.simulator;
