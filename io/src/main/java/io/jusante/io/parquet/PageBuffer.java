package io.jusante.io.parquet;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;

/**
 * Lays out the bytes of one page. Levels and indices go in a single run of Parquet's hybrid encoding, and indices take
 * whole bytes: that is nearly a copy, and the compressor finds the repeats.
 */
final class PageBuffer {
    private static final int GROUP = 8;
    /** Room for a run's header and the padding of its last group. */
    private static final int SLACK = 64;

    private ByteBuffer bytes = ByteBuffer.allocate(0);

    void clear() {
        bytes.clear();
    }

    byte[] array() {
        return bytes.array();
    }

    int size() {
        return bytes.position();
    }

    /** The definition levels, given the rows that hold a value. */
    void putLevels(int[] rows, int count, int firstRow, int rowCount) {
        makeRoom(rowCount / GROUP);
        int start = bytes.position();
        bytes.putInt(0);
        if (count == 0 || count == rowCount) {
            putVarint(rowCount << 1);
            bytes.put((byte) (count == 0 ? 0 : 1));
        } else {
            byte[] bits = new byte[Math.ceilDiv(rowCount, GROUP)];
            for (int i = 0; i < count; i++) {
                setBit(bits, rows[i] - firstRow);
            }
            putVarint(bits.length << 1 | 1);
            bytes.put(bits);
        }
        bytes.putInt(start, bytes.position() - start - Integer.BYTES);
    }

    void putIndices(int[] indices, int count, int dictionarySize) {
        int width =
                Math.max(1, Math.ceilDiv(Integer.SIZE - Integer.numberOfLeadingZeros(dictionarySize - 1), Byte.SIZE));
        makeRoom(count * width);
        bytes.put((byte) (width * Byte.SIZE));
        if (dictionarySize == 1) {
            putVarint(count << 1);
            bytes.put((byte) 0);
            return;
        }
        int groups = Math.ceilDiv(count, GROUP);
        putVarint(groups << 1 | 1);
        byte[] array = bytes.array();
        int start = bytes.position();
        int end = start + groups * GROUP * width;
        for (int part = 0; part < width; part++) {
            for (int i = 0; i < count; i++) {
                array[start + i * width + part] = (byte) (indices[i] >>> (part * Byte.SIZE));
            }
        }
        Arrays.fill(array, start + count * width, end, (byte) 0);
        bytes.position(end);
    }

    void putInts(long[] values, int count) {
        makeRoom(count * Integer.BYTES);
        for (int i = 0; i < count; i++) {
            bytes.putInt((int) values[i]);
        }
    }

    void putLongs(long[] values, int count) {
        makeRoom(count * Long.BYTES);
        bytes.asLongBuffer().put(values, 0, count);
        bytes.position(bytes.position() + count * Long.BYTES);
    }

    void putBooleans(long[] values, int count) {
        byte[] bits = new byte[Math.ceilDiv(count, GROUP)];
        for (int i = 0; i < count; i++) {
            if (values[i] != 0) {
                setBit(bits, i);
            }
        }
        makeRoom(bits.length);
        bytes.put(bits);
    }

    void putText(byte[] utf8) {
        makeRoom(utf8.length);
        bytes.putInt(utf8.length).put(utf8);
    }

    private void putVarint(int value) {
        int rest = value;
        for (; rest >= 0x80; rest >>>= 7) {
            bytes.put((byte) (rest | 0x80));
        }
        bytes.put((byte) rest);
    }

    private void makeRoom(int more) {
        if (bytes.remaining() < more + SLACK) {
            int capacity = Math.max(bytes.position() + more + SLACK, 2 * bytes.capacity());
            bytes = ByteBuffer.allocate(capacity).order(ByteOrder.LITTLE_ENDIAN).put(bytes.flip());
        }
    }

    private static void setBit(byte[] bits, int index) {
        bits[index / GROUP] |= (byte) (1 << (index % GROUP));
    }
}
