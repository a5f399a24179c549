package io.jusante.io.parquet;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.Objects;
import java.util.zip.CRC32;
import org.apache.parquet.bytes.BytesInput;
import org.apache.parquet.column.Encoding;
import org.apache.parquet.column.page.DataPage;
import org.apache.parquet.column.page.DataPageV1;
import org.apache.parquet.column.page.DataPageV2;
import org.apache.parquet.column.page.DictionaryPage;
import org.apache.parquet.column.page.PageReader;
import org.apache.parquet.format.ColumnMetaData;
import org.apache.parquet.format.DataPageHeader;
import org.apache.parquet.format.DataPageHeaderV2;
import org.apache.parquet.format.DictionaryPageHeader;
import org.apache.parquet.format.PageHeader;
import org.apache.parquet.format.PageType;
import org.apache.parquet.format.Util;
import org.jspecify.annotations.Nullable;

/** Hands the pages of one column chunk to Parquet's decoders, after checking the sizes that they declare. */
final class ChunkPages implements PageReader {
    private final ColumnMetaData chunk;
    private final ByteArrayInputStream bytes;

    ChunkPages(ColumnMetaData chunk, byte[] bytes) {
        this.chunk = chunk;
        this.bytes = new ByteArrayInputStream(bytes);
    }

    @Override
    public long getTotalValueCount() {
        return chunk.num_values;
    }

    @Override
    public @Nullable DictionaryPage readDictionaryPage() {
        try {
            PageHeader header = Util.readPageHeader(bytes);
            if (header.type != PageType.DICTIONARY_PAGE) {
                bytes.reset();
                return null;
            }
            DictionaryPageHeader page = Objects.requireNonNull(header.dictionary_page_header);
            if (page.num_values > header.uncompressed_page_size) {
                throw new IOException("a dictionary declares more entries than it has bytes");
            }
            return new DictionaryPage(
                    unpack(body(header), header.uncompressed_page_size), page.num_values, encoding(page.encoding));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public DataPage readPage() {
        try {
            while (true) {
                PageHeader header = Util.readPageHeader(bytes);
                byte[] body = body(header);
                if (header.type == PageType.DATA_PAGE && header.data_page_header.num_values > 0) {
                    return firstVersion(header, body);
                }
                if (header.type == PageType.DATA_PAGE_V2 && header.data_page_header_v2.num_values > 0) {
                    return secondVersion(header, body);
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private DataPage firstVersion(PageHeader header, byte[] body) throws IOException {
        DataPageHeader page = Objects.requireNonNull(header.data_page_header);
        return new DataPageV1(
                unpack(body, header.uncompressed_page_size),
                page.num_values,
                header.uncompressed_page_size,
                null,
                encoding(page.repetition_level_encoding),
                encoding(page.definition_level_encoding),
                encoding(page.encoding));
    }

    /** Here the levels come first and are never compressed. */
    private DataPage secondVersion(PageHeader header, byte[] body) throws IOException {
        DataPageHeaderV2 page = Objects.requireNonNull(header.data_page_header_v2);
        int levels = page.repetition_levels_byte_length + page.definition_levels_byte_length;
        byte[] values = Arrays.copyOfRange(body, levels, body.length);
        return DataPageV2.uncompressed(
                page.num_rows,
                page.num_nulls,
                page.num_values,
                BytesInput.empty(),
                BytesInput.from(body, page.repetition_levels_byte_length, page.definition_levels_byte_length),
                encoding(page.encoding),
                page.is_compressed ? unpack(values, header.uncompressed_page_size - levels) : BytesInput.from(values),
                null);
    }

    private byte[] body(PageHeader header) throws IOException {
        if (header.compressed_page_size > bytes.available()) {
            throw new IOException("a page runs past the end of its column");
        }
        byte[] body = bytes.readNBytes(header.compressed_page_size);
        if (header.isSetCrc()) {
            CRC32 checksum = new CRC32();
            checksum.update(body);
            if ((int) checksum.getValue() != header.crc) {
                throw new IOException("a page fails its checksum");
            }
        }
        return body;
    }

    private BytesInput unpack(byte[] packed, int size) throws IOException {
        ParquetSource.checkRoom(size);
        return BytesInput.from(Codecs.decompress(chunk.codec, packed, size));
    }

    private static Encoding encoding(org.apache.parquet.format.Encoding stored) {
        return Encoding.valueOf(stored.name());
    }
}
