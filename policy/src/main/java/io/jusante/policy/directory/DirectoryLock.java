package io.jusante.policy.directory;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Keeps other runs out. The operating system holds the lock, so it ends with the process, however that ends. Nothing
 * tells whether other nodes see that lock, so a {@link Lease} goes with it.
 */
public final class DirectoryLock implements AutoCloseable {
    /** Closing any channel to a file drops the process's lock on it, so a second one must never be opened. */
    private static final Set<Path> HELD = ConcurrentHashMap.newKeySet();

    private final Path file;
    private final FileChannel channel;
    private @Nullable Lease lease;

    private DirectoryLock(Path file, FileChannel channel) {
        this.file = file;
        this.channel = channel;
    }

    /** Throws if another run has the directory, unless both only read it, from different processes, and so share it. */
    public static DirectoryLock take(Path directory, boolean shared) throws IOException {
        Path file = directory.toRealPath().resolve(Layout.LOCK);
        if (!HELD.add(file)) {
            throw inUse(directory, "");
        }
        DirectoryLock lock;
        try {
            lock = new DirectoryLock(
                    file,
                    FileChannel.open(
                            file, StandardOpenOption.CREATE, StandardOpenOption.READ, StandardOpenOption.WRITE));
        } catch (IOException failure) {
            HELD.remove(file);
            throw failure;
        }
        try {
            lock.acquire(directory, shared);
        } catch (IOException failure) {
            lock.close();
            throw failure;
        }
        return lock;
    }

    /** Whether a run may lock the directory, which it cannot if the directory is missing or read-only. */
    public static boolean isPossible(Path directory) {
        Path file = directory.resolve(Layout.LOCK);
        return Files.isDirectory(directory) && Files.isWritable(Files.exists(file) ? file : directory);
    }

    /** Throws if this run was silent for so long, suspended or cut off, that another has taken the directory. */
    public void requireHeld() throws DirectoryInUseException {
        if (lease != null && lease.isLost()) {
            throw new DirectoryInUseException(
                    Objects.requireNonNull(file.getParent()),
                    "was taken over by another run while this one gave no sign of life, so this one ends without writing there");
        }
    }

    @Override
    public void close() throws IOException {
        if (channel.isOpen()) {
            try (channel) {
                if (lease != null) {
                    lease.close();
                }
            } finally {
                HELD.remove(file);
            }
        }
    }

    private void acquire(Path directory, boolean shared) throws IOException {
        if (!tryLock(shared)) {
            throw inUse(directory, "");
        }
        if (!Files.isWritable(directory)) {
            return; // nor can this run change it
        }
        lease = new Lease(directory, Holder.current(shared), Lease.USUAL_TERM);
        Holder rival = lease.findRival().orElse(null);
        if (rival != null) {
            throw inUse(directory, " (process " + rival.pid() + " on " + rival.host() + ")");
        }
    }

    private boolean tryLock(boolean shared) {
        try {
            return channel.tryLock(0, Long.MAX_VALUE, shared) != null;
        } catch (OverlappingFileLockException heldByAnotherClassLoader) {
            return false;
        } catch (IOException unsupported) {
            return true; // the lease does without
        }
    }

    private static DirectoryInUseException inUse(Path directory, String which) {
        return new DirectoryInUseException(
                directory, "is in use by another run" + which + ". Wait until that ends, or choose another --output");
    }
}
