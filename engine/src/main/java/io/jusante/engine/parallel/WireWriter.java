package io.jusante.engine.parallel;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.List;

/** Packs primitives and their arrays into bytes. */
public final class WireWriter {
    private ByteBuffer buffer = ByteBuffer.allocate(256).order(ByteOrder.LITTLE_ENDIAN);

    public WireWriter putByte(byte value) {
        room(1).put(value);
        return this;
    }

    public WireWriter putInt(int value) {
        room(Integer.BYTES).putInt(value);
        return this;
    }

    public WireWriter putLong(long value) {
        room(Long.BYTES).putLong(value);
        return this;
    }

    public WireWriter putDouble(double value) {
        room(Double.BYTES).putDouble(value);
        return this;
    }

    public WireWriter putBytes(byte[] values) {
        putInt(values.length).room(values.length).put(values);
        return this;
    }

    public WireWriter putInts(int[] values) {
        int bytes = values.length * Integer.BYTES;
        putInt(values.length).room(bytes).asIntBuffer().put(values);
        buffer.position(buffer.position() + bytes);
        return this;
    }

    public WireWriter putDoubles(double[] values) {
        int bytes = values.length * Double.BYTES;
        putInt(values.length).room(bytes).asDoubleBuffer().put(values);
        buffer.position(buffer.position() + bytes);
        return this;
    }

    public WireWriter putText(String text) {
        return putBytes(text.getBytes(StandardCharsets.UTF_8));
    }

    public <T> WireWriter putList(List<T> values, Codec<T> codec) {
        putInt(values.size());
        values.forEach(value -> codec.write(this, value));
        return this;
    }

    byte[] toBytes() {
        byte[] bytes = new byte[buffer.position()];
        buffer.get(0, bytes);
        return bytes;
    }

    private ByteBuffer room(int bytes) {
        if (buffer.remaining() < bytes) {
            int needed = Math.addExact(buffer.position(), bytes);
            int capacity = Math.clamp(2L * buffer.capacity(), needed, Integer.MAX_VALUE - 8);
            buffer =
                    ByteBuffer.allocate(capacity).order(ByteOrder.LITTLE_ENDIAN).put(buffer.flip());
        }
        return buffer;
    }
}
