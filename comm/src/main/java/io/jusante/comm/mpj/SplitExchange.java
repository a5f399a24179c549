package io.jusante.comm.mpj;

import java.nio.ByteBuffer;
import java.util.Arrays;

/** An all-gather of any size, in rounds: MPJ Express keeps every buffer that it has used, and fails near 1 GiB. */
public final class SplitExchange {
    private static final int ROUND_BYTES = 32 << 20;

    private final Device device;
    private final int size;
    private final int bytesPerRank;

    public SplitExchange(Device device, int size) {
        this(device, size, ROUND_BYTES);
    }

    SplitExchange(Device device, int size, int roundBytes) {
        this.device = device;
        this.size = size;
        this.bytesPerRank = Math.max(1, roundBytes / size);
    }

    public byte[][] allGather(byte[] mine) {
        int[] lengths = gatherLengths(mine.length);
        byte[][] all = Arrays.stream(lengths).mapToObj(byte[]::new).toArray(byte[][]::new);
        int longest = Arrays.stream(lengths).max().orElse(0);
        for (long offset = 0; offset < longest; offset += bytesPerRank) {
            gather(mine, (int) offset, bytesPerRank, all);
        }
        return all;
    }

    private int[] gatherLengths(int length) {
        byte[][] encoded = new byte[size][Integer.BYTES];
        gather(ByteBuffer.allocate(Integer.BYTES).putInt(length).array(), 0, Integer.BYTES, encoded);
        return Arrays.stream(encoded)
                .mapToInt(bytes -> ByteBuffer.wrap(bytes).getInt())
                .toArray();
    }

    /** Fills up to {@code limit} bytes of every rank's array, from the offset. */
    private void gather(byte[] mine, int offset, int limit, byte[][] all) {
        int[] counts = new int[size];
        int[] places = new int[size];
        int total = 0;
        for (int rank = 0; rank < size; rank++) {
            counts[rank] = Math.clamp(all[rank].length - offset, 0, limit);
            places[rank] = total;
            total += counts[rank];
        }
        byte[] received = new byte[total];
        int count = Math.clamp(mine.length - offset, 0, limit);
        device.allGather(mine, Math.min(offset, mine.length), count, received, counts, places);
        for (int rank = 0; rank < size; rank++) {
            System.arraycopy(received, places[rank], all[rank], Math.min(offset, all[rank].length), counts[rank]);
        }
    }
}
