/** Internal: the controller, which joins a campaign's loop to its store, its workers and its result files. */
package org.asis.control;
