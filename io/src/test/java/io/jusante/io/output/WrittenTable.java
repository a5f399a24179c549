package io.jusante.io.output;

import io.jusante.io.parquet.ParquetSource;
import io.jusante.io.parquet.StoredColumn;
import io.jusante.policy.Sha256;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;

/** The numbers of a Parquet file as a user would read it: by column name, with NaN for null. A missing file has no rows. */
record WrittenTable(List<String> columns, List<Entry> rows) {
    record Entry(Map<String, Double> cells) {
        double get(String column) {
            return Objects.requireNonNull(cells.get(column), column);
        }

        int integer(String column) {
            return (int) get(column);
        }
    }

    static WrittenTable of(Path output, String table, int scenario) throws IOException {
        return read(output.resolve("simulation/%s/scenario_id=%04d/data.parquet".formatted(table, scenario)));
    }

    static WrittenTable read(Path file) throws IOException {
        if (!Files.exists(file)) {
            return new WrittenTable(List.of(), List.of());
        }
        try (ParquetSource source = ParquetSource.open(file)) {
            List<String> columns = source.columns().stream()
                    .filter(column -> column.kind() != StoredColumn.Kind.TEXT)
                    .map(StoredColumn::name)
                    .toList();
            List<Entry> rows = Stream.generate(() -> new Entry(new HashMap<>()))
                    .limit(source.rowCount())
                    .toList();
            for (String column : columns) {
                double[] values = source.numbers(column);
                for (int row = 0; row < values.length; row++) {
                    rows.get(row).cells().put(column, values[row]);
                }
            }
            return new WrittenTable(columns, rows);
        }
    }

    WrittenTable where(String column, int value) {
        return new WrittenTable(
                columns, rows.stream().filter(row -> row.get(column) == value).toList());
    }

    double[] column(String name) {
        return rows.stream().mapToDouble(row -> row.get(name)).toArray();
    }

    double sum(String column) {
        return Arrays.stream(column(column)).sum();
    }

    /** Every Parquet file under a directory, by relative path, with the digest of its content. */
    static Map<String, String> bytesUnder(Path directory) throws IOException {
        Map<String, String> files = new TreeMap<>();
        try (Stream<Path> all = Files.walk(directory)) {
            for (Path file :
                    all.filter(path -> path.toString().endsWith(".parquet")).toList()) {
                files.put(
                        directory.relativize(file).toString(),
                        new Sha256()
                                .addBytes(ByteBuffer.wrap(Files.readAllBytes(file)))
                                .finish());
            }
        }
        return files;
    }
}
