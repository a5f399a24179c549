package io.jusante.io.output.digest;

import com.fasterxml.jackson.annotation.JsonProperty;
import io.jusante.engine.simulation.ScenarioTables;
import io.jusante.engine.simulation.table.ResultTable;
import java.io.EOFException;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.CRC32C;
import java.util.zip.CheckedInputStream;

/**
 * The file of one scenario's digest: a checksum of the rest, its costs, the seal of each of its tables' files, and then
 * the cells, all little-endian. It is written after the tables, so that it also says that they are complete. Forcing
 * every file to the disk would be slow, so it is the checksums that find what a power failure has torn.
 */
public record DigestFile(Format format, int cells) {
    private static final int CHECKSUM_BYTES = Integer.BYTES;

    /**
     * What the header holds.
     *
     * @param tables how many of the result tables, from the first on, have a seal
     */
    public record Format(
            @JsonProperty("tables") int tables,
            @JsonProperty("has_reported_cost") boolean hasReportedCost) {
        public static final Format CURRENT = new Format(ScenarioTables.ALL.size(), true);
    }

    /**
     * What comes before the cells.
     *
     * @param horizonCost the scenario's discounted cost over all stages
     * @param reportedCost that of the reported stages alone
     * @param seals see {@link #seal}; a table without a file has 0 or is left out
     */
    public record Header(double horizonCost, double reportedCost, Map<ResultTable, Long> seals) {}

    public byte[] encode(Header header, float[] values) {
        ByteBuffer bytes = ByteBuffer.allocate(Math.toIntExact(size(cells)));
        bytes.order(ByteOrder.LITTLE_ENDIAN).position(CHECKSUM_BYTES).putDouble(header.horizonCost());
        if (format.hasReportedCost()) {
            bytes.putDouble(header.reportedCost());
        }
        for (ResultTable table : sealedTables()) {
            bytes.putLong(header.seals().getOrDefault(table, 0L));
        }
        bytes.asFloatBuffer().put(values);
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

    /** Whether the file is a digest of this shape, just as it was written. */
    public boolean isSound(Path file) throws IOException {
        if (file.toFile().length() != size(cells)) {
            return false;
        }
        ByteBuffer bytes = read(file, 0, Math.toIntExact(size(cells)));
        return bytes.getInt() == checksum(bytes);
    }

    /** The size of a digest with this many cells, which is also where the next cell would start. */
    private long size(int count) {
        return CHECKSUM_BYTES + headerBytes() + (long) count * Float.BYTES;
    }

    private int headerBytes() {
        return (format.hasReportedCost() ? 2 : 1) * Double.BYTES + format.tables() * Long.BYTES;
    }

    private List<ResultTable> sealedTables() {
        return ScenarioTables.ALL.stream().limit(format.tables()).toList();
    }

    public Header readHeader(Path file) throws IOException {
        ByteBuffer bytes = read(file, CHECKSUM_BYTES, headerBytes());
        double horizonCost = bytes.getDouble();
        double reportedCost = format.hasReportedCost() ? bytes.getDouble() : horizonCost;
        Map<ResultTable, Long> seals = new HashMap<>();
        for (ResultTable table : sealedTables()) {
            seals.put(table, bytes.getLong());
        }
        return new Header(horizonCost, reportedCost, seals);
    }

    float[] readCells(Path file, int first, int count) throws IOException {
        float[] values = new float[count];
        read(file, size(first), count * Float.BYTES).asFloatBuffer().get(values);
        return values;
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
