/**
 * Internal: the simulator that starts a user's own program for each run. A placeholder in its arguments, such as {@code
 * {wind}}, stands for a value of that run.
 */
package org.asis.simulator.command;
