package org.asis.campaign;

/**
 * The iterations after which fits are made: every one at first, then a tenth further each time, so that the cost per
 * run stays flat.
 */
public final class Checkpoints {
    private static final int EVERY_ONE_UP_TO = 50;

    private Checkpoints() {}

    /** Whether there is a checkpoint after so many iterations. */
    public static boolean isAfter(int iterations) {
        return lastUpTo(iterations) == iterations;
    }

    /** The last checkpoint after at most so many iterations. */
    static int lastUpTo(int iterations) {
        int checkpoint = Math.min(iterations, EVERY_ONE_UP_TO);
        while (checkpoint >= EVERY_ONE_UP_TO && checkpoint + checkpoint / 10 <= iterations) {
            checkpoint += checkpoint / 10;
        }
        return checkpoint;
    }
}
