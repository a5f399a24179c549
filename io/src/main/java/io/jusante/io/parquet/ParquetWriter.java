package io.jusante.io.parquet;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.apache.parquet.column.ColumnDescriptor;
import org.apache.parquet.hadoop.ParquetFileWriter;
import org.apache.parquet.io.LocalOutputFile;
import org.apache.parquet.schema.MessageType;
import org.apache.parquet.schema.Type;

/** Writes flat tables with ZSTD. Any number of threads may write different files at once. */
public final class ParquetWriter {
    static final int ROW_GROUP_ROWS = 100_000;
    private static final int LONGEST_STATISTIC = 64;

    private ParquetWriter() {}

    public static void write(Path path, int rowCount, ColumnData... columns) throws IOException {
        write(path, rowCount, List.of(columns));
    }

    /** Writes the first rows of the columns. The file appears whole or not at all; its directory is made if need be. */
    public static void write(Path path, int rowCount, List<ColumnData> columns) throws IOException {
        WholeFiles.write(path, aside -> writeTo(aside, rowCount, columns));
    }

    private static void writeTo(Path path, int rowCount, List<ColumnData> columns) throws IOException {
        MessageType schema = new MessageType(
                "schema", columns.stream().<Type>map(ColumnData::type).toList());
        List<ColumnDescriptor> descriptors = schema.getColumns();
        try (ParquetFileWriter file = new ParquetFileWriter(
                        new LocalOutputFile(path),
                        schema,
                        ParquetFileWriter.Mode.OVERWRITE,
                        Long.MAX_VALUE,
                        0,
                        LONGEST_STATISTIC,
                        LONGEST_STATISTIC,
                        false);
                ChunkWriter chunks = new ChunkWriter(file, Math.min(rowCount, ROW_GROUP_ROWS))) {
            file.start();
            for (int firstRow = 0; firstRow < rowCount; firstRow += ROW_GROUP_ROWS) {
                int rows = Math.min(ROW_GROUP_ROWS, rowCount - firstRow);
                file.startBlock(rows);
                for (int column = 0; column < columns.size(); column++) {
                    chunks.write(columns.get(column), descriptors.get(column), firstRow, rows);
                }
                file.endBlock();
            }
            file.end(Map.of());
        }
    }
}
