package org.asis.wind;

import org.jtransforms.fft.FloatFFT_1D;
import org.visnow.jlargearrays.ConcurrencyUtils;

/** JTransforms, kept to the calling thread, since a slot is one core. */
final class Fourier {
    static {
        ConcurrencyUtils.setNumberOfThreads(1);
    }

    private Fourier() {}

    static FloatFFT_1D ofLength(int length) {
        return new FloatFFT_1D(length);
    }
}
