package io.jusante.io.parquet;

import com.github.luben.zstd.Zstd;
import io.airlift.compress.Decompressor;
import io.airlift.compress.lz4.Lz4Decompressor;
import io.airlift.compress.lzo.LzoDecompressor;
import io.airlift.compress.snappy.SnappyDecompressor;
import io.jusante.policy.TemporaryDirectory;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.zip.GZIPInputStream;
import org.apache.parquet.format.CompressionCodec;
import org.brotli.dec.BrotliInputStream;

/** Unpacks pages of every codec that Parquet defines. */
final class Codecs {
    private static final int FRAME_HEADER_BYTES = 8;

    static {
        TemporaryDirectory.forNativeLibraries(); // for zstd
    }

    private Codecs() {}

    static byte[] decompress(CompressionCodec codec, byte[] packed, int size) throws IOException {
        if (size == 0) {
            return new byte[0];
        }
        byte[] page = switch (codec) {
            case UNCOMPRESSED -> packed;
            case ZSTD -> Zstd.decompress(packed, size);
            case SNAPPY -> block(new SnappyDecompressor(), packed, size);
            case LZ4_RAW -> block(new Lz4Decompressor(), packed, size);
            case LZ4 -> framedOrBlock(new Lz4Decompressor(), packed, size);
            case LZO -> framedOrBlock(new LzoDecompressor(), packed, size);
            case GZIP -> stream(new GZIPInputStream(new ByteArrayInputStream(packed)), size);
            case BROTLI -> stream(new BrotliInputStream(new ByteArrayInputStream(packed)), size);
        };
        if (page.length != size) {
            throw new IOException("a page is not of the size that it declares");
        }
        return page;
    }

    private static byte[] block(Decompressor decompressor, byte[] packed, int size) {
        byte[] page = new byte[size];
        int length = decompressor.decompress(packed, 0, packed.length, page, 0, size);
        return length == size ? page : Arrays.copyOf(page, length);
    }

    /** Writers of the old codecs differ: Hadoop's put two sizes before each block, and others write one bare block. */
    private static byte[] framedOrBlock(Decompressor decompressor, byte[] packed, int size) {
        ByteBuffer frames = ByteBuffer.wrap(packed);
        byte[] page = new byte[size];
        int filled = 0;
        while (frames.remaining() >= FRAME_HEADER_BYTES) {
            int unpacked = frames.getInt();
            int length = frames.getInt();
            if (unpacked <= 0 || unpacked > size - filled || length <= 0 || length > frames.remaining()) {
                break;
            }
            filled += decompressor.decompress(packed, frames.position(), length, page, filled, unpacked);
            frames.position(frames.position() + length);
        }
        return filled == size ? page : block(decompressor, packed, size);
    }

    private static byte[] stream(InputStream unpacking, int size) throws IOException {
        try (unpacking) {
            return unpacking.readNBytes(size + 1);
        }
    }
}
