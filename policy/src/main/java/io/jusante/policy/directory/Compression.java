package io.jusante.policy.directory;

import com.github.luben.zstd.Zstd;
import com.github.luben.zstd.ZstdException;
import io.jusante.policy.TemporaryDirectory;
import io.jusante.policy.format.Buffers;
import io.jusante.policy.format.MalformedFileException;
import java.lang.foreign.Arena;
import java.nio.ByteBuffer;

/** One Zstandard frame for a file, off the heap. */
final class Compression {
    private static final int FASTEST_LEVEL = 1;

    /** A block of 4 bytes expands to at most 128 KiB. */
    private static final long LARGEST_RATIO = 1 << 15;

    static {
        TemporaryDirectory.forNativeLibraries(); // for zstd
    }

    private Compression() {}

    static ByteBuffer compress(Arena arena, ByteBuffer plain) {
        long bound = Math.min(Zstd.compressBound(plain.remaining()), Buffers.LARGEST_FILE_BYTES);
        ByteBuffer packed = arena.allocate(bound).asByteBuffer();
        Zstd.compress(packed, plain, FASTEST_LEVEL);
        return packed.flip();
    }

    static ByteBuffer expand(Arena arena, ByteBuffer packed) {
        long size = Zstd.getFrameContentSize(packed);
        if (size < 0 || size > Math.min(Buffers.LARGEST_FILE_BYTES, LARGEST_RATIO * packed.remaining())) {
            throw new MalformedFileException("it states no possible size for its content");
        }
        ByteBuffer plain = arena.allocate(size, Long.BYTES).asByteBuffer();
        try {
            Zstd.decompress(plain, packed);
        } catch (ZstdException failure) {
            throw new MalformedFileException("it cannot be decompressed");
        }
        return plain.flip();
    }
}
