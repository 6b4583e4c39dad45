package org.asis.dispatch;

/**
 * The runs that have been submitted and have no result, and the slots for them.
 *
 * @param unfinished all those runs
 * @param waiting those that wait for a slot
 * @param running those that a worker holds
 * @param slots the slots of all workers that take runs
 * @param freeSlots those with no run
 */
public record Backlog(int unfinished, int waiting, int running, int slots, int freeSlots) {}
