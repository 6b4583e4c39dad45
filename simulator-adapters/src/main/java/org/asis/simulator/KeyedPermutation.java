package org.asis.simulator;

import java.util.Objects;

/** A random-looking permutation of 0 to size - 1 that needs no memory: a Feistel network with cycle walking. */
public final class KeyedPermutation {
    private static final int ROUNDS = 6;
    // Narrower halves mix visibly unevenly.
    private static final int MIN_HALF_BITS = 4;

    private KeyedPermutation() {}

    /** Returns the element at {@code index} of the permutation that {@code key} selects. */
    public static int apply(long key, int size, int index) {
        Objects.checkIndex(index, size);
        int halfBits = Math.max(MIN_HALF_BITS, (Integer.SIZE - Integer.numberOfLeadingZeros(size - 1) + 1) / 2);
        long mask = (1L << halfBits) - 1;
        long value = index;
        do {
            long left = value >>> halfBits;
            long right = value & mask;
            for (long round = 0; round < ROUNDS; round++) {
                long next = left ^ (Keys.combine(key, round << Integer.SIZE | right) & mask);
                left = right;
                right = next;
            }
            value = left << halfBits | right;
        } while (value >= size);
        return (int) value;
    }
}
