package io.jusante.io.output.digest;

import io.jusante.engine.simulation.table.ResultTable;
import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.Map;

/**
 * The file of one scenario's digest: its cost, the size of each of its tables' files, and then the cells, all
 * little-endian. It is written after the tables, so that it also says that they are complete.
 */
public final class DigestFile {
    private static final int TABLES = ResultTable.values().length;
    private static final int HEADER_BYTES = Double.BYTES + TABLES * Long.BYTES;

    /**
     * What comes before the cells.
     *
     * @param cost the scenario's discounted cost, in $
     * @param tableBytes a table without a file has 0 or is left out
     */
    public record Header(double cost, Map<ResultTable, Long> tableBytes) {}

    private DigestFile() {}

    public static byte[] encode(Header header, float[] cells) {
        ByteBuffer bytes = ByteBuffer.allocate(Math.toIntExact(size(cells.length)));
        bytes.order(ByteOrder.LITTLE_ENDIAN).putDouble(header.cost());
        for (ResultTable table : ResultTable.values()) {
            bytes.putLong(header.tableBytes().getOrDefault(table, 0L));
        }
        bytes.asFloatBuffer().put(cells);
        return bytes.array();
    }

    /** The size of a digest with this many cells, which is also where the next cell would start. */
    public static long size(int cells) {
        return HEADER_BYTES + (long) cells * Float.BYTES;
    }

    public static Header readHeader(Path file) throws IOException {
        ByteBuffer bytes = read(file, 0, HEADER_BYTES);
        double cost = bytes.getDouble();
        Map<ResultTable, Long> tableBytes = new EnumMap<>(ResultTable.class);
        for (ResultTable table : ResultTable.values()) {
            tableBytes.put(table, bytes.getLong());
        }
        return new Header(cost, tableBytes);
    }

    static float[] readCells(Path file, int first, int count) throws IOException {
        float[] cells = new float[count];
        read(file, size(first), count * Float.BYTES).asFloatBuffer().get(cells);
        return cells;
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
