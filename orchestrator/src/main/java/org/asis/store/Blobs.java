package org.asis.store;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.jspecify.annotations.Nullable;

/** Numbers as the store holds them: little-endian doubles. */
final class Blobs {
    private Blobs() {}

    static byte[] of(double[] values) {
        ByteBuffer blob = ByteBuffer.allocate(Double.BYTES * values.length).order(ByteOrder.LITTLE_ENDIAN);
        blob.asDoubleBuffer().put(values);
        return blob.array();
    }

    static double[] doubles(byte @Nullable [] blob) {
        if (blob == null) {
            return new double[0];
        }
        double[] values = new double[blob.length / Double.BYTES];
        ByteBuffer.wrap(blob).order(ByteOrder.LITTLE_ENDIAN).asDoubleBuffer().get(values);
        return values;
    }
}
