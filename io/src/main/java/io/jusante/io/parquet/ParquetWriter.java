package io.jusante.io.parquet;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.apache.parquet.column.ColumnDescriptor;
import org.apache.parquet.hadoop.ParquetFileWriter;
import org.apache.parquet.io.LocalOutputFile;
import org.apache.parquet.schema.MessageType;
import org.apache.parquet.schema.Type;

/** Writes flat tables with ZSTD. Any number of threads may write different files at once. */
public final class ParquetWriter {
    static final int ROW_GROUP_ROWS = 100_000;
    private static final int LONGEST_STATISTIC = 64;

    /** Consecutive rows of a table: the first ones of these columns. */
    public record Part(int rowCount, List<ColumnData> columns) {}

    private ParquetWriter() {}

    public static void write(Path path, int rowCount, ColumnData... columns) throws IOException {
        write(path, rowCount, List.of(columns));
    }

    /** Writes the first rows of the columns. The file appears whole or not at all; its directory is made if need be. */
    public static void write(Path path, int rowCount, List<ColumnData> columns) throws IOException {
        writeInParts(path, 1, _ -> new Part(rowCount, columns));
    }

    /** For a table too large to hold. There is at least one part, and all have the same columns. */
    public static void writeInParts(Path path, int parts, IntFunction<Part> partAt) throws IOException {
        WholeFiles.write(path, aside -> writeTo(aside, parts, partAt));
    }

    private static void writeTo(Path path, int parts, IntFunction<Part> partAt) throws IOException {
        Part first = partAt.apply(0);
        MessageType schema = new MessageType(
                "schema", first.columns.stream().<Type>map(ColumnData::type).toList());

        try (ParquetFileWriter file = new ParquetFileWriter(
                new LocalOutputFile(path),
                schema,
                ParquetFileWriter.Mode.OVERWRITE,
                Long.MAX_VALUE,
                0,
                LONGEST_STATISTIC,
                LONGEST_STATISTIC,
                false)) {
            file.start();
            for (int part = 0; part < parts; part++) {
                append(file, schema.getColumns(), part == 0 ? first : partAt.apply(part));
            }
            file.end(Map.of());
        }
    }

    private static void append(ParquetFileWriter file, List<ColumnDescriptor> descriptors, Part part)
            throws IOException {
        try (ChunkWriter chunks = new ChunkWriter(file, Math.min(part.rowCount, ROW_GROUP_ROWS))) {
            for (int firstRow = 0; firstRow < part.rowCount; firstRow += ROW_GROUP_ROWS) {
                int rows = Math.min(ROW_GROUP_ROWS, part.rowCount - firstRow);
                file.startBlock(rows);
                for (int column = 0; column < descriptors.size(); column++) {
                    chunks.write(part.columns.get(column), descriptors.get(column), firstRow, rows);
                }
                file.endBlock();
            }
        }
    }
}
