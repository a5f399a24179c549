package io.jusante.engine.parallel;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;

/** Unpacks what a {@link WireWriter} packed, in the same order. */
public final class WireReader {
    private final ByteBuffer buffer;

    WireReader(byte[] bytes) {
        buffer = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    }

    public byte getByte() {
        return buffer.get();
    }

    public int getInt() {
        return buffer.getInt();
    }

    public long getLong() {
        return buffer.getLong();
    }

    public double getDouble() {
        return buffer.getDouble();
    }

    public byte[] getBytes() {
        byte[] values = new byte[getInt()];
        buffer.get(values);
        return values;
    }

    public int[] getInts() {
        int[] values = new int[getInt()];
        buffer.asIntBuffer().get(values);
        buffer.position(buffer.position() + values.length * Integer.BYTES);
        return values;
    }

    public double[] getDoubles() {
        double[] values = new double[getInt()];
        buffer.asDoubleBuffer().get(values);
        buffer.position(buffer.position() + values.length * Double.BYTES);
        return values;
    }

    public String getText() {
        return new String(getBytes(), StandardCharsets.UTF_8);
    }

    public <T> List<T> getList(Codec<T> codec) {
        int size = getInt();
        List<T> values = new ArrayList<>(size);
        for (int index = 0; index < size; index++) {
            values.add(codec.read(this));
        }
        return values;
    }
}
