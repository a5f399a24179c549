package io.jusante.policy.pool;

import java.io.IOException;
import java.lang.foreign.MemorySegment;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Holds batches of slopes in as many maps as it takes, each larger than the last. Safe on any thread. */
final class SlopeStore implements AutoCloseable {
    private static final int FIRST_MAP_BYTES = 16 << 20;
    private static final int LARGEST_MAP_BYTES = 512 << 20;
    private static final int STAGE_SHIFT = 44;
    private static final int SLOT_SHIFT = 13;

    private final PoolFiles files;
    private final Sharing sharing;
    private final List<BatchMap> maps = new ArrayList<>();
    private int nextMapBytes = FIRST_MAP_BYTES;

    SlopeStore(Path directory, Sharing sharing) {
        this.files = new PoolFiles(directory, sharing.name());
        this.sharing = sharing;
        files.sweep();
    }

    /** Stores the batch, or finds the copy that another rank has stored. */
    synchronized MemorySegment store(int stage, int firstSlot, byte[] batch) {
        try {
            while (maps.isEmpty() || !maps.getLast().reserve(batch.length)) {
                addMap();
            }
            files.requireRoom(batch.length);
            // A batch that was truncated away still holds its key, so go on to the next until the contents agree.
            for (long key = (long) stage << STAGE_SHIFT | (long) firstSlot << SLOT_SHIFT; ; key++) {
                MemorySegment stored = maps.getLast().putIfAbsent(key, batch);
                if (stored.mismatch(MemorySegment.ofArray(batch)) < 0) {
                    return stored;
                }
            }
        } catch (IOException | InternalError failure) { // the latter is how the JVM reports a fault in mapped memory
            throw files.failure(failure);
        }
    }

    private void addMap() throws IOException {
        Path file = files.create(maps.size());
        try {
            files.requireRoom(nextMapBytes / 64); // the map's index
            maps.add(new BatchMap(file, nextMapBytes, sharing));
        } catch (IOException failure) {
            Files.deleteIfExists(file);
            throw failure;
        }
        nextMapBytes = (int) Math.min(4L * nextMapBytes, LARGEST_MAP_BYTES);
    }

    @Override
    public synchronized void close() {
        maps.forEach(BatchMap::close);
        maps.clear();
    }
}
