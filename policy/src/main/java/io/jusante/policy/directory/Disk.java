package io.jusante.policy.directory;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Comparator;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;

/** Every change to a policy directory goes through here, so that a test can stop the writer between any two. */
public final class Disk {
    public static final Disk PLAIN = new Disk((_, _) -> {});

    /** Hears of each operation before it is made, and may throw in its place. */
    @FunctionalInterface
    public interface Observer {
        void before(String operation, Path path) throws IOException;
    }

    private final Observer observer;
    private final boolean flushes;

    public Disk(Observer observer) {
        this(observer, true);
    }

    private Disk(Observer observer, boolean flushes) {
        this.observer = observer;
        this.flushes = flushes;
    }

    /** For tests that save hundreds of times: a sync is heard of, but does not wait for the device. */
    static Disk unflushed(Observer observer) {
        return new Disk(observer, false);
    }

    /** The same disk, but with a last word for the guard before each operation. */
    public Disk guardedBy(Observer guard) {
        return new Disk(
                (operation, path) -> {
                    observer.before(operation, path);
                    guard.before(operation, path);
                },
                flushes);
    }

    /** The same disk, but refusing to go on with a checkpoint once it is no longer wanted. */
    Disk abandoningWhen(BooleanSupplier unwanted) {
        return guardedBy((_, _) -> {
            if (unwanted.getAsBoolean()) {
                throw new InterruptedIOException("stopped");
            }
        });
    }

    void createDirectories(Path directory) throws IOException {
        if (!Files.isDirectory(directory)) {
            observer.before("mkdir", directory);
            Files.createDirectories(directory);
        }
    }

    void write(Path file, ByteBuffer content) throws IOException {
        try (NewFile target = create(file)) {
            target.write(content);
        }
    }

    /** Never opens an existing file, which may be linked into a policy that was set aside. */
    NewFile create(Path file) throws IOException {
        observer.before("create", file);
        return new NewFile(
                file, FileChannel.open(file, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE), observer);
    }

    /** A file that is written from start to end. */
    record NewFile(Path path, FileChannel channel, Observer observer) implements AutoCloseable {
        void write(ByteBuffer content) throws IOException {
            observer.before("write", path);
            while (content.hasRemaining()) {
                channel.write(content);
            }
        }

        @Override
        public void close() throws IOException {
            channel.close();
        }
    }

    /** Makes durable all the files and directories under a root. */
    void syncTree(Path root) throws IOException {
        for (Path path : innermostFirst(root)) {
            sync(path);
        }
    }

    void sync(Path path) throws IOException {
        observer.before("sync", path);
        try (FileChannel channel = FileChannel.open(path, StandardOpenOption.READ)) {
            if (flushes) {
                channel.force(true);
            }
        } catch (IOException failure) {
            if (!Files.isDirectory(path)) { // some network file systems cannot sync a directory
                throw failure;
            }
        }
    }

    void rename(Path from, Path to) throws IOException {
        observer.before("rename", from);
        Files.move(from, to, StandardCopyOption.ATOMIC_MOVE);
    }

    /** A hard link where the file system has them, which takes no room, and else a copy. */
    void duplicate(Path from, Path to) throws IOException {
        observer.before("link", from);
        try {
            Files.createLink(to, from.toRealPath());
        } catch (FileSystemException | UnsupportedOperationException noLinks) {
            Files.copy(from, to);
        }
    }

    void delete(Path path) throws IOException {
        observer.before("delete", path);
        Files.deleteIfExists(path);
    }

    void deleteTree(Path root) throws IOException {
        if (Files.exists(root)) {
            for (Path path : innermostFirst(root)) {
                delete(path);
            }
        }
    }

    private static List<Path> innermostFirst(Path root) throws IOException {
        try (Stream<Path> paths = Files.walk(root)) {
            return paths.sorted(Comparator.reverseOrder()).toList();
        }
    }
}
