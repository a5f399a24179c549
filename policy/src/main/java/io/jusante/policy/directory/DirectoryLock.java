package io.jusante.policy.directory;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** Keeps other runs out. The operating system holds the lock, so it ends with the process, however that ends. */
public final class DirectoryLock implements AutoCloseable {
    /** Closing any channel to a file drops the process's lock on it, so a second one must never be opened. */
    private static final Set<Path> HELD = ConcurrentHashMap.newKeySet();

    private final Path file;
    private final FileChannel channel;
    private boolean enforced = true;

    private DirectoryLock(Path file, FileChannel channel) {
        this.file = file;
        this.channel = channel;
    }

    /** Throws if another run has the directory, unless both only read it, from different processes, and so share it. */
    public static DirectoryLock take(Path directory, boolean shared) throws IOException {
        Path file = directory.toRealPath().resolve(Layout.LOCK);
        if (!HELD.add(file)) {
            throw inUse(directory);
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
        if (!lock.tryLock(shared)) {
            lock.close();
            throw inUse(directory);
        }
        return lock;
    }

    /** Whether a run may lock the directory, which it cannot if the directory is missing or read-only. */
    public static boolean isPossible(Path directory) {
        Path file = directory.resolve(Layout.LOCK);
        return Files.isDirectory(directory) && Files.isWritable(Files.exists(file) ? file : directory);
    }

    /** False on a file system without locks, as some of clusters are. */
    public boolean isEnforced() {
        return enforced;
    }

    @Override
    public void close() throws IOException {
        if (channel.isOpen()) {
            try {
                channel.close();
            } finally {
                HELD.remove(file);
            }
        }
    }

    private boolean tryLock(boolean shared) {
        try {
            return channel.tryLock(0, Long.MAX_VALUE, shared) != null;
        } catch (OverlappingFileLockException heldByAnotherClassLoader) {
            return false;
        } catch (IOException unsupported) {
            enforced = false;
            return true;
        }
    }

    private static IOException inUse(Path directory) {
        return new IOException("the directory " + directory
                + " is in use by another run. Wait until that ends, or choose another --output");
    }
}
