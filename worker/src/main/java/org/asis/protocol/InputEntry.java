package org.asis.protocol;

/**
 * One input of a campaign's simulator.
 *
 * @param name what the simulator calls it; for a program, its path in a run's folder
 * @param sha256 the hash of its bytes, in lower-case hexadecimal
 * @param size the number of its bytes
 * @param executable whether a run may start it
 */
public record InputEntry(String name, String sha256, long size, boolean executable) {}
