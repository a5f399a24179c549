package io.jusante.io.parquet;

import com.github.luben.zstd.Zstd;
import com.github.luben.zstd.ZstdCompressCtx;
import io.jusante.policy.TemporaryDirectory;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntPredicate;
import org.apache.parquet.bytes.BytesInput;
import org.apache.parquet.column.ColumnDescriptor;
import org.apache.parquet.column.Encoding;
import org.apache.parquet.column.page.DictionaryPage;
import org.apache.parquet.column.statistics.Statistics;
import org.apache.parquet.hadoop.ParquetFileWriter;
import org.apache.parquet.hadoop.metadata.CompressionCodecName;
import org.apache.parquet.io.api.Binary;
import org.apache.parquet.schema.PrimitiveType.PrimitiveTypeName;
import org.jspecify.annotations.Nullable;

/** Writes the column chunks of one file, each as one data page and, where it pays, a dictionary. */
final class ChunkWriter implements AutoCloseable {
    private static final int ZSTD_LEVEL = 3;

    private final ParquetFileWriter file;
    private final ZstdCompressCtx compressor = new ZstdCompressCtx().setLevel(ZSTD_LEVEL);
    private final PageBuffer page = new PageBuffer();
    private final BitsDictionary dictionary;
    /** The chunk's rows that hold a value, their values and their places in the dictionary. */
    private final int[] rows;

    private final long[] bits;
    private final int[] indices;
    private byte[] packed = new byte[0];

    static {
        TemporaryDirectory.forNativeLibraries(); // for zstd
    }

    ChunkWriter(ParquetFileWriter file, int mostRows) {
        this.file = file;
        this.dictionary = new BitsDictionary(mostRows);
        this.rows = new int[mostRows];
        this.bits = new long[mostRows];
        this.indices = new int[mostRows];
    }

    void write(ColumnData column, ColumnDescriptor descriptor, int firstRow, int rowCount) throws IOException {
        PrimitiveTypeName type = column.type().getPrimitiveTypeName();
        int count = findValues(column.isNull(), firstRow, rowCount);
        Statistics<?> statistics = Statistics.createStats(column.type());
        statistics.incrementNumNulls(rowCount - count);
        file.startColumn(descriptor, rowCount, CompressionCodecName.ZSTD);

        page.clear();
        int entries = gather(column.values(), type, count, statistics);
        if (entries > 0) {
            file.writeDictionaryPage(new DictionaryPage(compressed(), page.size(), entries, Encoding.PLAIN));
        }

        page.clear();
        if (column.isNull() != null) {
            page.putLevels(rows, count, firstRow, rowCount);
        }
        if (entries > 0) {
            page.putIndices(indices, count, entries);
        } else {
            putPlain(type, bits, count, statistics);
        }
        Encoding encoding = entries > 0 ? Encoding.RLE_DICTIONARY : Encoding.PLAIN;
        file.writeDataPage(
                rowCount, page.size(), compressed(), statistics, rowCount, Encoding.RLE, Encoding.RLE, encoding);
        file.endColumn();
    }

    @Override
    public void close() {
        compressor.close();
    }

    private int findValues(@Nullable IntPredicate isNull, int firstRow, int rowCount) {
        int count = 0;
        for (int row = firstRow; row < firstRow + rowCount; row++) {
            if (isNull == null || !isNull.test(row)) {
                rows[count++] = row;
            }
        }
        return count;
    }

    /** Collects the values, lays out their dictionary, and returns its size: zero if there is to be none. */
    private int gather(ColumnData.Values values, PrimitiveTypeName type, int count, Statistics<?> statistics) {
        switch (values) {
            case ColumnData.Ints(int[] array) -> gatherInts(array, count);
            case ColumnData.Longs(long[] array) -> gatherLongs(array, count);
            case ColumnData.Doubles(double[] array) -> gatherDoubles(array, count);
            case ColumnData.Booleans(boolean[] array) -> gatherBooleans(array, count);
            case ColumnData.Strings strings -> {
                return gatherStrings(strings.array(), count, statistics);
            }
        }
        if (type == PrimitiveTypeName.BOOLEAN || !dictionary.index(bits, count, indices)) {
            return 0;
        }
        putPlain(type, dictionary.entries(), dictionary.size(), statistics);
        return dictionary.size();
    }

    private void gatherInts(int[] array, int count) {
        for (int i = 0; i < count; i++) {
            bits[i] = array[rows[i]];
        }
    }

    private void gatherLongs(long[] array, int count) {
        for (int i = 0; i < count; i++) {
            bits[i] = array[rows[i]];
        }
    }

    private void gatherDoubles(double[] array, int count) {
        for (int i = 0; i < count; i++) {
            bits[i] = Double.doubleToRawLongBits(array[rows[i]]);
        }
    }

    private void gatherBooleans(boolean[] array, int count) {
        for (int i = 0; i < count; i++) {
            bits[i] = array[rows[i]] ? 1 : 0;
        }
    }

    private int gatherStrings(@Nullable String[] array, int count, Statistics<?> statistics) {
        Map<String, Integer> entries = new HashMap<>();
        for (int i = 0; i < count; i++) {
            String text = Objects.requireNonNull(array[rows[i]], "a null in a column that is not nullable");
            Integer known = entries.putIfAbsent(text, entries.size());
            indices[i] = known == null ? entries.size() - 1 : known;
            if (known == null) {
                byte[] utf8 = text.getBytes(StandardCharsets.UTF_8);
                page.putText(utf8);
                statistics.updateStats(Binary.fromConstantByteArray(utf8));
            }
        }
        return entries.size();
    }

    private void putPlain(PrimitiveTypeName type, long[] values, int count, Statistics<?> statistics) {
        switch (type) {
            case INT32 -> page.putInts(values, count);
            case BOOLEAN -> page.putBooleans(values, count);
            default -> page.putLongs(values, count);
        }
        Extremes.record(type, values, count, statistics);
    }

    private BytesInput compressed() {
        int bound = (int) Zstd.compressBound(page.size());
        if (packed.length < bound) {
            packed = new byte[bound];
        }
        int length = compressor.compressByteArray(packed, 0, packed.length, page.array(), 0, page.size());
        return BytesInput.from(packed, 0, length);
    }
}
