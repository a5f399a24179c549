package io.jusante.comm.mpj;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;

/**
 * An all-gather of any size. Each rank sends straight to every other, with the length in front, so that it takes one
 * trip over the network; the library's own takes one for each rank, and needs the lengths beforehand. Long messages go
 * in pieces, since MPJ Express keeps every buffer that it has used, and fails near 1 GiB.
 */
public final class SplitExchange {
    /** With the library's header, a piece fills one of its buffers, whose sizes are powers of two. */
    static final int LARGEST_PIECE = (1 << 18) - 256;

    private static final int TAGS = 4_096;

    private final Device device;
    private final int rank;
    private final int size;
    private final byte[] firstPiece;

    // Messages between two ranks are numbered by their tags, so that none can overtake another.
    private int nextTag;
    private final int[] nextTagFrom;

    public SplitExchange(Device device, int rank, int size) {
        this(device, rank, size, LARGEST_PIECE);
    }

    SplitExchange(Device device, int rank, int size, int pieceBytes) {
        this.device = device;
        this.rank = rank;
        this.size = size;
        firstPiece = new byte[Integer.BYTES + pieceBytes];
        nextTagFrom = new int[size];
    }

    public byte[][] allGather(byte[] mine) {
        int pieceBytes = firstPiece.length - Integer.BYTES;
        byte[][] all = new byte[size][];
        all[rank] = mine;
        int longest = mine.length;
        for (long start = 0; start == 0 || start < longest; start += pieceBytes) {
            List<Device.Sending> sends = send(mine, (int) start, pieceBytes);
            for (int step = 1; step < size; step++) {
                int source = Math.floorMod(rank - step, size);
                if (start == 0) {
                    all[source] = receiveFirstPiece(source, pieceBytes);
                    longest = Math.max(longest, all[source].length);
                } else if (start < all[source].length) {
                    receive(all[source], (int) start, (int) Math.min(pieceBytes, all[source].length - start), source);
                }
            }
            sends.forEach(Device.Sending::await);
        }
        return all;
    }

    private List<Device.Sending> send(byte[] mine, int start, int pieceBytes) {
        int count = Math.min(pieceBytes, mine.length - start);
        if (start > 0) {
            return count > 0 ? sendToAll(mine, start, count) : List.of();
        }
        ByteBuffer first =
                ByteBuffer.allocate(Integer.BYTES + count).putInt(mine.length).put(mine, 0, count);
        return sendToAll(first.array(), 0, first.capacity());
    }

    private List<Device.Sending> sendToAll(byte[] bytes, int offset, int count) {
        List<Device.Sending> sends = new ArrayList<>();
        for (int step = 1; step < size; step++) {
            sends.add(device.send(bytes, offset, count, (rank + step) % size, nextTag));
        }
        nextTag = (nextTag + 1) % TAGS;
        return sends;
    }

    private byte[] receiveFirstPiece(int source, int pieceBytes) {
        receive(firstPiece, 0, firstPiece.length, source);
        ByteBuffer piece = ByteBuffer.wrap(firstPiece);
        byte[] message = new byte[piece.getInt()];
        piece.get(message, 0, Math.min(pieceBytes, message.length));
        return message;
    }

    private void receive(byte[] bytes, int offset, int most, int source) {
        device.receive(bytes, offset, most, source, nextTagFrom[source]);
        nextTagFrom[source] = (nextTagFrom[source] + 1) % TAGS;
    }
}
