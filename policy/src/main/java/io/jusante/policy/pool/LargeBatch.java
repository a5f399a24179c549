package io.jusante.policy.pool;

import java.lang.foreign.MemorySegment;
import java.util.stream.IntStream;
import net.openhft.chronicle.bytes.BytesStore;
import net.openhft.chronicle.bytes.RandomDataInput;
import net.openhft.chronicle.bytes.RandomDataOutput;
import net.openhft.chronicle.hash.AbstractData;
import org.jspecify.annotations.Nullable;

/**
 * A value that several threads copy into the map. Most of the time goes to the first touch of each page of the file,
 * and every solver thread is idle until the cuts are stored.
 */
final class LargeBatch extends AbstractData<byte[]> {
    static final int LEAST_BYTES = 512 << 10;

    private static final int PART_BYTES = 128 << 10;

    private final byte[] value;

    LargeBatch(byte[] value) {
        this.value = value;
    }

    @Override
    @SuppressWarnings("rawtypes") // As Chronicle declares it.
    public void writeTo(RandomDataOutput target, long offset) {
        MemorySegment place =
                MemorySegment.ofAddress(target.addressForWrite(offset)).reinterpret(value.length);
        IntStream.range(0, Math.ceilDiv(value.length, PART_BYTES)).parallel().forEach(part -> {
            int start = part * PART_BYTES;
            MemorySegment.copy(
                    MemorySegment.ofArray(value), start, place, start, Math.min(PART_BYTES, value.length - start));
        });
    }

    @Override
    public RandomDataInput bytes() {
        return BytesStore.wrap(value);
    }

    @Override
    public long offset() {
        return 0;
    }

    @Override
    public long size() {
        return value.length;
    }

    @Override
    public byte[] get() {
        return value;
    }

    @Override
    public byte[] getUsing(byte @Nullable [] reusable) {
        return value.clone();
    }
}
