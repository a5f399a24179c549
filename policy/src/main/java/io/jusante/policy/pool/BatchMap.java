package io.jusante.policy.pool;

import io.jusante.policy.TemporaryDirectory;
import java.io.IOException;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.stream.IntStream;
import net.openhft.chronicle.core.analytics.AnalyticsFacade;
import net.openhft.chronicle.hash.Data;
import net.openhft.chronicle.map.ChronicleMap;
import net.openhft.chronicle.map.ChronicleMapBuilder;
import net.openhft.chronicle.map.ExternalMapQueryContext;
import net.openhft.chronicle.map.MapAbsentEntry;
import net.openhft.posix.PosixAPI;

/** One Chronicle Map of fixed capacity. Entries are never replaced or removed, so their addresses hold until it closes. */
final class BatchMap implements AutoCloseable {
    private static final int CHUNK_BYTES = 64;
    private static final int ENTRY_OVERHEAD_BYTES = 2 * CHUNK_BYTES;
    private static final int CAPACITY_BYTES_PER_ENTRY = 4096;
    private static final int WARM_UP_BYTES = 64 << 10;

    static {
        TemporaryDirectory.forNativeLibraries();
        System.setProperty("chronicle.analytics.disable", "true");
        // The shared lock only holds off a recovery, which is never run, and ranks within one JVM cannot all take it.
        System.setProperty("chronicle.map.disable.locking", "shared");
        if (AnalyticsFacade.isEnabled()) {
            throw new IllegalStateException("Chronicle's analytics must be off");
        }
    }

    private final Path file;
    private final ChronicleMap<Long, byte[]> map;
    private final Arena lifetime = Arena.ofShared();
    private long bytesLeft;
    private long entriesLeft;

    BatchMap(Path file, int capacityBytes, Sharing sharing) throws IOException {
        this.file = file;
        bytesLeft = capacityBytes;
        entriesLeft = capacityBytes / CAPACITY_BYTES_PER_ENTRY;
        map = open(file, capacityBytes);
        signIn(sharing);
    }

    /** Loads Chronicle's classes and native libraries, on a map without a file. */
    static synchronized void warmUp() {
        try (ChronicleMap<Long, byte[]> scratch = builder(WARM_UP_BYTES).create()) {
            scratch.put(0L, new byte[1]);
        }
        PosixAPI.posix();
    }

    /** Waits for {@link #warmUp}: two threads that initialise Chronicle's classes at once might deadlock. */
    private static synchronized ChronicleMap<Long, byte[]> open(Path file, int capacityBytes) throws IOException {
        return builder(capacityBytes).createPersistedTo(file.toFile());
    }

    /** Sized for twice what this process will put in, in case the ranks that share the map disagree. */
    private static ChronicleMapBuilder<Long, byte[]> builder(int capacityBytes) {
        int entries = 2 * (capacityBytes / CAPACITY_BYTES_PER_ENTRY);
        int chunks = 2 * (capacityBytes / CHUNK_BYTES);
        return ChronicleMap.of(Long.class, byte[].class)
                .entries(entries)
                .averageValueSize(CAPACITY_BYTES_PER_ENTRY)
                .actualSegments(1)
                .entriesPerSegment(entries)
                .actualChunkSize(CHUNK_BYTES)
                .actualChunksPerSegmentTier(chunks)
                .maxChunksPerEntry(chunks)
                .entryAndValueOffsetAlignment(Double.BYTES)
                .checksumEntries(false)
                .sparseFile(true)
                .skipCloseOnExitHook(true); // solver threads may still be reading when the JVM exits
    }

    /** Counts a batch against the capacity. Every rank counts alike, and so moves on to the next map at the same batch. */
    boolean reserve(int bytes) {
        entriesLeft--;
        bytesLeft -= bytes + ENTRY_OVERHEAD_BYTES;
        return entriesLeft >= 0 && bytesLeft >= 0;
    }

    /** Where the key's value lies: the given one, unless another was there first. Keys are not negative. */
    MemorySegment putIfAbsent(long key, byte[] value) {
        try (ExternalMapQueryContext<Long, byte[], ?> query = map.queryContext(key)) {
            query.updateLock().lock();
            MapAbsentEntry<Long, byte[]> absent = query.absentEntry();
            if (absent != null) {
                query.insert(absent, query.wrapValueAsData(value));
            }
            Data<byte[]> stored = Objects.requireNonNull(query.entry()).value();
            return MemorySegment.ofAddress(stored.bytes().addressForRead(stored.offset()))
                    .reinterpret(stored.size(), lifetime, null)
                    .asReadOnly();
        }
    }

    /** The last rank to open the file unlinks it, so that even a kill leaves nothing behind. */
    private void signIn(Sharing sharing) throws IOException {
        map.put(~(long) sharing.member(), new byte[1]);
        if (IntStream.range(0, sharing.members()).allMatch(member -> map.containsKey(~(long) member))) {
            Files.deleteIfExists(file);
        }
    }

    @Override
    public void close() {
        lifetime.close();
        map.close();
        file.toFile().delete();
    }
}
