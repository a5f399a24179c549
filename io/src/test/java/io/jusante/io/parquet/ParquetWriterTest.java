package io.jusante.io.parquet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ParquetWriterTest {
    private static final double NULL = Double.NaN;

    @TempDir
    Path directory;

    @Test
    void everyTypeComesBackAsWritten() throws IOException {
        Path file = directory.resolve("new/table.parquet");
        ParquetWriter.write(
                file,
                3,
                ColumnData.i8("code", new int[] {-1, 0, 7, 99}),
                ColumnData.i32("block", new int[] {4, -1, 5}).nullWhere(-1),
                ColumnData.u32("index", new int[] {0, 1, -1}),
                ColumnData.i64("count", new long[] {1L << 40, -2, 0}).nullable(new boolean[] {false, false, true}),
                ColumnData.f64("flow", new double[] {0.1, NULL, -3}).nullable(),
                ColumnData.bool("binding", new boolean[] {true, false, true}),
                ColumnData.string("name", new String[] {"Três Marias", null, ""})
                        .nullable(),
                ColumnData.date("day", new int[] {0, 365, -1}));

        try (ParquetSource source = ParquetSource.open(file)) {
            assertThat(source.numbers("code")).containsExactly(-1, 0, 7);
            assertThat(source.numbers("block")).containsExactly(4, NULL, 5);
            assertThat(source.numbers("index")).containsExactly(0, 1, 4_294_967_295.0);
            assertThat(source.numbers("count")).containsExactly(0x1p40, -2, NULL);
            assertThat(source.numbers("flow")).containsExactly(0.1, NULL, -3);
            assertThat(source.numbers("binding")).containsExactly(1, 0, 1);
            assertThat(source.texts("name")).containsExactly("Três Marias", null, "");
            assertThat(source.numbers("day")).containsExactly(0, 365, -1);
            assertThat(source.column("day").kind()).isEqualTo(StoredColumn.Kind.DATE);
            assertThat(source.column("code").typeName()).isEqualTo("INT32 (INT_8)");
        }
        assertThat(file.getParent().toFile().list()).containsExactly("table.parquet");
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 256, 257, 20_000, 70_000, Integer.MAX_VALUE})
    void valuesSurviveRowGroupsWhateverTheirVariety(int distinct) throws IOException {
        int rows = ParquetWriter.ROW_GROUP_ROWS + 13;
        SplittableRandom random = new SplittableRandom(distinct);
        double[] full = random.ints(rows, 0, distinct).mapToDouble(i -> i / 7.0).toArray();
        double[] holed =
                Arrays.stream(full).map(x -> random.nextInt(9) == 0 ? NULL : x).toArray();
        String[] names = Arrays.stream(full).mapToObj(Double::toString).toArray(String[]::new);
        Path file = directory.resolve("table.parquet");

        ParquetWriter.write(
                file,
                rows,
                ColumnData.f64("full", full),
                ColumnData.f64("holed", holed).nullable(),
                ColumnData.string("name", names));

        try (ParquetSource source = ParquetSource.open(file)) {
            assertThat(source.numbers("full")).isEqualTo(full);
            assertThat(source.numbers("holed")).isEqualTo(holed);
            assertThat(source.texts("name")).isEqualTo(List.of(names));
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 9})
    void columnsMayHoldNothingButNulls(int rows) throws IOException {
        double[] nulls = new double[rows];
        Arrays.fill(nulls, NULL);
        Path file = directory.resolve("table.parquet");

        ParquetWriter.write(
                file,
                rows,
                ColumnData.f64("flow", nulls).nullable(),
                ColumnData.string("name", new String[rows]).nullable());

        try (ParquetSource source = ParquetSource.open(file)) {
            assertThat(source.numbers("flow")).isEqualTo(nulls);
            assertThat(source.texts("name")).isEqualTo(Collections.nCopies(rows, null));
        }
    }

    @Test
    void aFailedWriteLeavesTheOldFileAndNothingElse() throws IOException {
        Path file = directory.resolve("table.parquet");
        ParquetWriter.write(file, 1, ColumnData.i32("id", new int[] {8}));

        assertThatThrownBy(() -> ParquetWriter.write(file, 2, ColumnData.i32("id", new int[] {9})))
                .isInstanceOf(IndexOutOfBoundsException.class);

        assertThat(directory.toFile().list()).containsExactly("table.parquet");
        try (ParquetSource source = ParquetSource.open(file)) {
            assertThat(source.numbers("id")).containsExactly(8);
        }
    }
}
