package io.jusante.policy.pool;

import java.lang.foreign.MemorySegment;
import java.lang.foreign.ValueLayout;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.FloatBuffer;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One cut's slopes: on the heap at first, and then in the store. Other threads may read them while they move. */
final class Slopes {
    private final int dimension;
    private volatile double @Nullable [] onHeap;

    /** Set before {@link #onHeap} is cleared, which publishes it. */
    private MemorySegment stored = MemorySegment.NULL;

    Slopes(double[] values) {
        dimension = values.length;
        onHeap = values;
    }

    /** Lays a batch end to end, in single precision if that holds it exactly. */
    static byte[] pack(List<Slopes> batch) {
        List<double[]> vectors = batch.stream()
                .map(slopes -> Objects.requireNonNull(slopes.onHeap))
                .toList();
        boolean single = vectors.stream().allMatch(Slopes::fitsSinglePrecision);
        int values = vectors.size() * vectors.getFirst().length;
        ByteBuffer packed = ByteBuffer.allocate(values * (single ? Float.BYTES : Double.BYTES))
                .order(ByteOrder.nativeOrder());
        if (single) {
            FloatBuffer floats = packed.asFloatBuffer();
            vectors.forEach(vector -> floats.put(narrowed(vector)));
        } else {
            vectors.forEach(packed.asDoubleBuffer()::put);
        }
        return packed.array();
    }

    /** @param place this cut's part of the packed batch */
    void moveTo(MemorySegment place) {
        stored = place;
        onHeap = null;
    }

    MemorySegment asDoubles() {
        if (onHeap == null && !isSingle()) {
            return stored;
        }
        ByteBuffer copy = ByteBuffer.allocate(dimension * Double.BYTES).order(ByteOrder.nativeOrder());
        copy.asDoubleBuffer().put(read(0, new double[dimension]));
        return MemorySegment.ofBuffer(copy);
    }

    double[] read(int first, double[] into) {
        double[] values = onHeap;
        if (values != null) {
            System.arraycopy(values, first, into, 0, into.length);
        } else if (isSingle()) {
            MemorySegment floats = stored;
            for (int index = 0; index < into.length; index++) {
                into[index] = floats.getAtIndex(ValueLayout.JAVA_FLOAT_UNALIGNED, (long) first + index);
            }
        } else {
            // A loop over a segment crawls until it is fully compiled.
            MemorySegment.copy(
                    stored, ValueLayout.JAVA_DOUBLE_UNALIGNED, (long) first * Double.BYTES, into, 0, into.length);
        }
        return into;
    }

    private boolean isSingle() {
        return stored.byteSize() < (long) dimension * Double.BYTES;
    }

    private static boolean fitsSinglePrecision(double[] vector) {
        for (double slope : vector) {
            if ((float) slope != slope) {
                return false;
            }
        }
        return true;
    }

    private static float[] narrowed(double[] vector) {
        float[] floats = new float[vector.length];
        for (int index = 0; index < vector.length; index++) {
            floats[index] = (float) vector[index];
        }
        return floats;
    }
}
