package io.jusante.io.output.digest;

import io.jusante.engine.simulation.table.ResultTable;
import java.io.EOFException;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.Map;
import java.util.zip.CRC32C;
import java.util.zip.CheckedInputStream;

/**
 * The file of one scenario's digest: a checksum of the rest, its cost, the seal of each of its tables' files, and then
 * the cells, all little-endian. It is written after the tables, so that it also says that they are complete. Forcing
 * every file to the disk would be slow, so it is the checksums that find what a power failure has torn.
 */
public final class DigestFile {
    private static final int TABLES = ResultTable.values().length;
    private static final int CHECKSUM_BYTES = Integer.BYTES;
    private static final int HEADER_BYTES = CHECKSUM_BYTES + Double.BYTES + TABLES * Long.BYTES;

    /**
     * What comes before the cells.
     *
     * @param cost the scenario's discounted cost, in $
     * @param seals see {@link #seal}; a table without a file has 0 or is left out
     */
    public record Header(double cost, Map<ResultTable, Long> seals) {}

    private DigestFile() {}

    public static byte[] encode(Header header, float[] cells) {
        ByteBuffer bytes = ByteBuffer.allocate(Math.toIntExact(size(cells.length)));
        bytes.order(ByteOrder.LITTLE_ENDIAN).position(CHECKSUM_BYTES).putDouble(header.cost());
        for (ResultTable table : ResultTable.values()) {
            bytes.putLong(header.seals().getOrDefault(table, 0L));
        }
        bytes.asFloatBuffer().put(cells);
        return bytes.putInt(0, checksum(bytes)).array();
    }

    /** A table's size and checksum in one number; 0 if there is no such file. */
    public static long seal(Path table) throws IOException {
        if (!Files.isRegularFile(table)) {
            return 0;
        }
        try (CheckedInputStream content = new CheckedInputStream(Files.newInputStream(table), new CRC32C())) {
            long size = content.transferTo(OutputStream.nullOutputStream());
            return size << Integer.SIZE | content.getChecksum().getValue();
        }
    }

    /** Whether the file is a digest of so many cells, just as it was written. */
    public static boolean isSound(Path file, int cells) throws IOException {
        if (file.toFile().length() != size(cells)) {
            return false;
        }
        ByteBuffer bytes = read(file, 0, Math.toIntExact(size(cells)));
        return bytes.getInt() == checksum(bytes);
    }

    /** The size of a digest with this many cells, which is also where the next cell would start. */
    private static long size(int cells) {
        return HEADER_BYTES + (long) cells * Float.BYTES;
    }

    public static Header readHeader(Path file) throws IOException {
        ByteBuffer bytes = read(file, CHECKSUM_BYTES, HEADER_BYTES - CHECKSUM_BYTES);
        double cost = bytes.getDouble();
        Map<ResultTable, Long> seals = new EnumMap<>(ResultTable.class);
        for (ResultTable table : ResultTable.values()) {
            seals.put(table, bytes.getLong());
        }
        return new Header(cost, seals);
    }

    static float[] readCells(Path file, int first, int count) throws IOException {
        float[] cells = new float[count];
        read(file, size(first), count * Float.BYTES).asFloatBuffer().get(cells);
        return cells;
    }

    private static int checksum(ByteBuffer digest) {
        CRC32C crc = new CRC32C();
        crc.update(digest.slice(CHECKSUM_BYTES, digest.limit() - CHECKSUM_BYTES));
        return (int) crc.getValue();
    }

    private static ByteBuffer read(Path file, long position, int length) throws IOException {
        ByteBuffer bytes = ByteBuffer.allocate(length).order(ByteOrder.LITTLE_ENDIAN);
        try (FileChannel channel = FileChannel.open(file)) {
            while (bytes.hasRemaining()) {
                if (channel.read(bytes, position + bytes.position()) < 0) {
                    throw new EOFException(file + " is cut short");
                }
            }
        }
        return bytes.flip();
    }
}
