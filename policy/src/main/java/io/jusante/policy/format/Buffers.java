package io.jusante.policy.format;

import com.google.flatbuffers.FlatBufferBuilder;
import io.jusante.policy.PolicyException;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.lang.foreign.ValueLayout;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What the files have in common: builders of a known size, and vectors whose stated lengths are not trusted. */
public final class Buffers {
    /** FlatBuffers' offsets are signed 32-bit numbers. */
    public static final long LARGEST_FILE_BYTES = Integer.MAX_VALUE - 1024;

    /** More than any entry takes besides its vectors. */
    static final int ENTRY_OVERHEAD_BYTES = 128;

    private static final int ROOT_BYTES = 256;
    private static final ValueLayout.OfDouble STORED_DOUBLE =
            ValueLayout.JAVA_DOUBLE_UNALIGNED.withOrder(ByteOrder.LITTLE_ENDIAN);

    private Buffers() {}

    static boolean fits(long contentBytes) {
        return contentBytes + ROOT_BYTES <= LARGEST_FILE_BYTES;
    }

    /** Writes every field, even at its default, as Cobre does. */
    static FlatBufferBuilder builder(Arena arena, long contentBytes) {
        if (!fits(contentBytes)) {
            throw new PolicyException(
                    "a stage's file would take %d MB, and the policy format allows 2 GB".formatted(contentBytes >> 20));
        }
        ByteBuffer space = arena.allocate(contentBytes + ROOT_BYTES, Long.BYTES).asByteBuffer();
        return new FlatBufferBuilder(space).forceDefaults(true);
    }

    static ByteBuffer finish(FlatBufferBuilder builder, int root) {
        builder.finish(root);
        return builder.dataBuffer();
    }

    /** Adds one vector that holds the doubles of all the parts. */
    static int addDoubles(FlatBufferBuilder builder, List<MemorySegment> parts) {
        long bytes = parts.stream().mapToLong(MemorySegment::byteSize).sum();
        MemorySegment vector = MemorySegment.ofBuffer(
                builder.createUnintializedVector(Double.BYTES, (int) (bytes / Double.BYTES), Double.BYTES));
        long offset = 0;
        for (MemorySegment part : parts) {
            long count = part.byteSize() / Double.BYTES;
            MemorySegment.copy(part, ValueLayout.JAVA_DOUBLE_UNALIGNED, 0, vector, STORED_DOUBLE, offset, count);
            offset += part.byteSize();
        }
        return builder.endVector();
    }

    /** Call before allocating for a count that the file gives. */
    static void requireRoom(ByteBuffer file, long count, long bytesEach) {
        if (count < 0 || count > file.limit() / Math.max(1, bytesEach)) {
            throw new MalformedFileException("it announces " + count + " entries, more than its size allows");
        }
    }

    static void requireLength(int length, long expected) {
        if (length != expected) {
            throw new MalformedFileException("a vector has " + length + " numbers where " + expected + " belong");
        }
    }

    /** Takes the next doubles of a vector, which is null if the file leaves it out. */
    static double[] nextDoubles(@Nullable ByteBuffer vector, int count) {
        double[] values = new double[count];
        if (vector != null) {
            vector.asDoubleBuffer().get(values);
            vector.position(vector.position() + count * Double.BYTES);
        }
        return values;
    }
}
