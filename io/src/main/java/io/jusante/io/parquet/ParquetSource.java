package io.jusante.io.parquet;

import java.io.ByteArrayInputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.ObjIntConsumer;
import java.util.function.ToDoubleFunction;
import org.apache.parquet.column.ColumnDescriptor;
import org.apache.parquet.column.ColumnReader;
import org.apache.parquet.column.impl.ColumnReaderImpl;
import org.apache.parquet.format.ColumnMetaData;
import org.apache.parquet.format.FileMetaData;
import org.apache.parquet.format.RowGroup;
import org.apache.parquet.format.SchemaElement;
import org.apache.parquet.format.Util;
import org.apache.parquet.io.api.PrimitiveConverter;
import org.jspecify.annotations.Nullable;

/**
 * Reads whole columns of a Parquet file. It walks the pages itself, because the library's file reader loads Hadoop and
 * allocates whatever a file declares. Any damage comes out as an IOException fit to show. Not for several threads.
 */
public final class ParquetSource implements Closeable {
    private static final String MAGIC = "PAR1";
    private static final int TAIL_BYTES = 8;
    /** One page, column chunk or column of values may take this much. */
    private static final long MOST_BYTES =
            Math.min(1L << 30, Runtime.getRuntime().maxMemory() / 6);

    private final FileChannel file;
    private final List<RowGroup> rowGroups = new ArrayList<>();
    private final List<Leaf> leaves = new ArrayList<>();
    private final List<StoredColumn> columns = new ArrayList<>();
    private long rowCount;

    private ParquetSource(FileChannel file) throws IOException {
        this.file = file;
        byte[] footer = footer();
        try {
            FileMetaData metadata = Util.readFileMetaData(new ByteArrayInputStream(footer), footer.length);
            rowGroups.addAll(Objects.requireNonNull(metadata.row_groups));
            for (RowGroup group : rowGroups) {
                rowCount = Math.addExact(rowCount, Objects.checkIndex(group.num_rows, Long.MAX_VALUE));
            }
            listColumns(metadata.schema);
        } catch (IOException | RuntimeException | OutOfMemoryError | StackOverflowError e) {
            throw new IOException("the Parquet file is damaged: its footer cannot be decoded", e);
        }
    }

    public static ParquetSource open(Path path) throws IOException {
        FileChannel file = FileChannel.open(path);
        try {
            return new ParquetSource(file);
        } catch (IOException e) {
            file.close();
            throw e;
        }
    }

    public long rowCount() {
        return rowCount;
    }

    public List<StoredColumn> columns() {
        return List.copyOf(columns);
    }

    public StoredColumn column(String name) throws IOException {
        return columns.stream()
                .filter(column -> column.name().equals(name))
                .findFirst()
                .orElseThrow(() -> new IOException("there is no column " + name));
    }

    public double[] numbers(String name) throws IOException {
        return numbers(column(name));
    }

    /** NaN stands for null. */
    public double[] numbers(StoredColumn column) throws IOException {
        if (column.kind() == StoredColumn.Kind.TEXT || column.kind() == StoredColumn.Kind.OTHER) {
            throw new IOException("column " + column.name() + " does not hold numbers");
        }
        double[] numbers = new double[rowsThatFit()];
        Arrays.fill(numbers, Double.NaN);
        ToDoubleFunction<ColumnReader> reader = leaves.get(column.position()).numberReader();
        forEachValue(column, (values, row) -> numbers[row] = reader.applyAsDouble(values));
        return numbers;
    }

    public List<@Nullable String> texts(String name) throws IOException {
        return texts(column(name));
    }

    public List<@Nullable String> texts(StoredColumn column) throws IOException {
        if (column.kind() != StoredColumn.Kind.TEXT) {
            throw new IOException("column " + column.name() + " does not hold text");
        }
        DistinctTexts texts = new DistinctTexts(rowsThatFit());
        forEachValue(column, (values, row) -> texts.set(row, values.getBinary().toStringUsingUTF8()));
        return texts.toList();
    }

    @Override
    public void close() throws IOException {
        file.close();
    }

    static void checkRoom(long bytes) throws IOException {
        if (bytes < 0 || bytes > MOST_BYTES) {
            throw new IOException("it is too large: one piece takes " + (bytes >> 20) + " MiB, and the limit is "
                    + (MOST_BYTES >> 20) + " MiB");
        }
    }

    private int rowsThatFit() throws IOException {
        checkRoom(Math.min(rowCount, Integer.MAX_VALUE) * Double.BYTES);
        return (int) rowCount;
    }

    private void forEachValue(StoredColumn column, ObjIntConsumer<ColumnReader> action) throws IOException {
        String damaged = "column " + column.name() + " of the Parquet file cannot be decoded";
        try {
            int firstRow = 0;
            for (RowGroup group : rowGroups) {
                if (group.num_rows > 0) {
                    readChunk(leaves.get(column.position()), group, firstRow, action);
                }
                firstRow += (int) group.num_rows;
            }
        } catch (UncheckedIOException e) {
            throw new IOException(
                    damaged + ": " + Objects.requireNonNull(e.getCause()).getMessage(), e);
        } catch (RuntimeException | OutOfMemoryError e) {
            // The decoders size arrays by counts inside a page. A damaged count fails one allocation and harms nothing.
            throw new IOException(damaged + ": the file is damaged", e);
        }
    }

    private void readChunk(Leaf leaf, RowGroup group, int firstRow, ObjIntConsumer<ColumnReader> action)
            throws IOException {
        ColumnMetaData chunk = group.columns.get(leaf.chunk()).meta_data;
        if (chunk == null || chunk.num_values != group.num_rows) {
            throw new IOException("the Parquet file is damaged: its columns differ in length");
        }
        boolean dictionaryFirst = chunk.dictionary_page_offset > 0
                && (chunk.dictionary_page_offset < chunk.data_page_offset || chunk.data_page_offset == 0);
        byte[] bytes = read(
                dictionaryFirst ? chunk.dictionary_page_offset : chunk.data_page_offset, chunk.total_compressed_size);
        ColumnDescriptor descriptor = leaf.descriptor();
        ColumnReader values =
                new ColumnReaderImpl(descriptor, new ChunkPages(chunk, bytes), new PrimitiveConverter() {}, null);
        for (int row = 0; row < group.num_rows; row++) {
            if (values.getCurrentDefinitionLevel() == descriptor.getMaxDefinitionLevel()) {
                action.accept(values, firstRow + row);
            }
            values.consume();
        }
    }

    /** The schema is a tree laid out depth first, and only its leaves have chunks. */
    private void listColumns(List<SchemaElement> schema) {
        int chunk = 0;
        long nestedLeft = 0;
        for (SchemaElement element : schema.subList(1, schema.size())) {
            if (nestedLeft == 0) {
                Leaf leaf = new Leaf(element, chunk);
                columns.add(new StoredColumn(element.name, leaf.kind(), leaf.typeName(), leaves.size()));
                leaves.add(leaf);
            } else {
                nestedLeft--;
            }
            nestedLeft += element.num_children;
            chunk += element.num_children == 0 && element.isSetType() ? 1 : 0;
        }
    }

    private byte[] footer() throws IOException {
        long size = file.size();
        if (size < MAGIC.length() + TAIL_BYTES
                || !magicAt(size - MAGIC.length()).equals(MAGIC)) {
            throw new IOException(
                    switch (size < MAGIC.length() ? "" : magicAt(0)) {
                        case MAGIC -> "the Parquet file is cut short";
                        case "PARE" -> "the Parquet file is encrypted";
                        default ->
                            size == 0
                                    ? "the file is empty"
                                    : "this is not a Parquet file; a CSV table must be named .csv";
                    });
        }
        int length = ByteBuffer.wrap(read(size - TAIL_BYTES, Integer.BYTES))
                .order(ByteOrder.LITTLE_ENDIAN)
                .getInt();
        return read(size - TAIL_BYTES - length, length);
    }

    private String magicAt(long position) throws IOException {
        return new String(read(position, MAGIC.length()), StandardCharsets.ISO_8859_1);
    }

    private byte[] read(long position, long length) throws IOException {
        if (position < 0 || length < 0 || length > file.size() - position) {
            throw new IOException("the Parquet file is damaged: it points past its own end");
        }
        checkRoom(length);
        return Channels.newInputStream(file.position(position)).readNBytes((int) length);
    }
}
