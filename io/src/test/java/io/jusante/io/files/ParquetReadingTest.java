package io.jusante.io.files;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import org.apache.parquet.format.FileMetaData;
import org.apache.parquet.format.Util;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The fixtures come from pyarrow, by the script beside them. */
class ParquetReadingTest {
    private final ScratchCase scratch;

    ParquetReadingTest(@TempDir Path directory) {
        scratch = new ScratchCase(directory);
    }

    private static byte[] fixture(String name) throws IOException {
        try (InputStream in = ParquetReadingTest.class.getResourceAsStream(name + ".parquet")) {
            return in.readAllBytes();
        }
    }

    private Table read(byte[] bytes, Column... columns) {
        scratch.write("t.parquet", bytes);
        return scratch.files().table("t", columns);
    }

    private Table readIdsAndValues(byte[] bytes) {
        return read(bytes, Column.integer("id"), Column.number("value").optional());
    }

    @ParameterizedTest
    @ValueSource(strings = {"none", "snappy", "gzip", "brotli", "lz4", "zstd", "small-pages", "checksums", "version-2"})
    void everyCodecAndEncodingGivesTheSameRows(String name) throws IOException {
        Table table = readIdsAndValues(fixture(name));

        assertThat(scratch.findings()).isEmpty();
        assertThat(table.size()).isEqualTo(40);
        for (int i = 0; i < table.size(); i++) {
            assertThat(table.row(i).integer("id")).isEqualTo(i);
            assertThat(table.row(i).numberOr("value", -1)).isEqualTo(i % 5 == 0 ? -1 : i / 4.0);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "int8,-12",
        "uint32,4e9",
        "uint64,1e19",
        "float16,-12.5",
        "float32,-12.3",
        "decimal9,-12.3",
        "decimal18,-12.3",
        "decimal38,-12.3",
        "digits,-12.3",
        "nulls,NaN",
        "no_flags,NaN"
    })
    void anyNumericTypeWillDo(String name, double value) throws IOException {
        Table table = read(fixture("types"), Column.number(name).optional());

        assertThat(table.rows().map(row -> row.number(name))).containsExactly(value, Double.NaN);
    }

    @ParameterizedTest
    @CsvSource({"types,date", "types,millis", "types,evening", "types,nanos", "types,west", "types,iso", "int96,day"})
    void datesMayBeTimestampsOrText(String file, String name) throws IOException {
        Table table = read(fixture(file), Column.date(name).optional());

        assertThat(table.row(0).date(name)).isEqualTo("1931-03-01");
        assertThat(table.row(1).has(name)).isFalse();
    }

    @ParameterizedTest
    @CsvSource({
        "east,true,time zone east of Greenwich",
        "int8,true,must hold dates",
        "date,false,must hold numbers",
        "flag,false,has the type BOOLEAN",
        "nested,false,list or structure"
    })
    void aColumnThatCannotMeanWhatIsAskedIsRefused(String name, boolean asDate, String complaint) throws IOException {
        Table table = read(fixture("types"), (asDate ? Column.date(name) : Column.number(name)).optional());

        assertThat(table.isSound()).isFalse();
        assertThat(scratch.findings().getFirst()).startsWith("error:").contains(complaint);
    }

    @Test
    void aFileCutShortIsNamedAsSuch() throws IOException {
        readIdsAndValues(Arrays.copyOf(fixture("zstd"), 300));

        assertThat(scratch.finding()).contains("t.parquet", "cut short");
    }

    @Test
    void aChangedValueFailsItsChecksum() throws IOException {
        byte[] bytes = fixture("checksums");
        bytes[150] ^= 1;
        readIdsAndValues(bytes);

        assertThat(scratch.finding()).contains("column id", "checksum");
    }

    @Test
    void aSmallFileThatDeclaresHugeSizesIsRefused() throws IOException {
        readIdsAndValues(withFooter(
                fixture("zstd"), footer -> footer.row_groups.getFirst().setNum_rows(1L << 40)));
        readIdsAndValues(withFooter(
                fixture("zstd"),
                footer -> footer.row_groups
                        .getFirst()
                        .columns
                        .getFirst()
                        .meta_data
                        .setTotal_compressed_size(1L << 30)));

        assertThat(scratch.findings())
                .satisfiesExactly(
                        rows -> assertThat(rows).contains("limit of 100,000,000 rows"),
                        bytes -> assertThat(bytes).contains("past its own end"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"none", "snappy", "version-2"})
    void damageAnywhereGivesRowsOrAnErrorButNoException(String name) throws IOException {
        byte[] sound = fixture(name);
        SplittableRandom random = new SplittableRandom(1);
        for (int trial = 0; trial < 150; trial++) {
            byte[] damaged = sound.clone();
            damaged[random.nextInt(damaged.length)] = (byte) random.nextInt();
            int errorsBefore = scratch.files().findings().errorCount();

            Table table = readIdsAndValues(damaged);

            assertThat(table.isSound()).isEqualTo(scratch.files().findings().errorCount() == errorsBefore);
        }
    }

    private static byte[] withFooter(byte[] file, Consumer<FileMetaData> change) throws IOException {
        int length = ByteBuffer.wrap(file).order(ByteOrder.LITTLE_ENDIAN).getInt(file.length - 8);
        int start = file.length - 8 - length;
        FileMetaData footer = Util.readFileMetaData(new ByteArrayInputStream(file, start, length));
        change.accept(footer);
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        out.write(file, 0, start);
        Util.writeFileMetaData(footer, out);
        out.writeBytes(ByteBuffer.allocate(4)
                .order(ByteOrder.LITTLE_ENDIAN)
                .putInt(out.size() - start)
                .array());
        out.write(file, 0, 4);
        return out.toByteArray();
    }
}
