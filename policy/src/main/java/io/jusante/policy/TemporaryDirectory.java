package io.jusante.policy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Where temporary files go. The JDK ignores {@code TMPDIR}, by which clusters point to a node's scratch disk. */
public final class TemporaryDirectory {
    private static final String JDK_DEFAULT = "/tmp";

    /** By which zstd, and Chronicle's JNA and JFFI, are told where to unpack themselves. */
    private static final List<String> UNPACKING_PROPERTIES =
            List.of("ZstdTempFolder", "jna.tmpdir", "jffi.extract.dir");

    private static @Nullable Path libraries;

    private TemporaryDirectory() {}

    /** A job inherits {@code TMPDIR} from the login node, so it may name a directory that this node lacks. */
    public static Path forFiles() {
        String property = System.getProperty("java.io.tmpdir");
        String variable = System.getenv().getOrDefault("TMPDIR", "");
        boolean usable =
                !variable.isBlank() && Files.isDirectory(Path.of(variable)) && Files.isWritable(Path.of(variable));
        return Path.of(usable && property.equals(JDK_DEFAULT) ? variable : property);
    }

    /** The first place that is not mounted {@code noexec}. Call it before a dependency loads its native library. */
    public static synchronized Path forNativeLibraries() {
        if (libraries == null) {
            Path chosen = Stream.of(
                            forFiles().toString(),
                            JDK_DEFAULT,
                            "/var/tmp",
                            "/dev/shm",
                            System.getenv("XDG_RUNTIME_DIR"),
                            System.getenv("HOME"))
                    .filter(Objects::nonNull)
                    .map(Path::of)
                    .filter(TemporaryDirectory::allowsExecution)
                    .findFirst()
                    .orElseGet(TemporaryDirectory::forFiles);
            UNPACKING_PROPERTIES.forEach(name -> System.getProperties().putIfAbsent(name, chosen.toString()));
            libraries = chosen;
        }
        return libraries;
    }

    private static boolean allowsExecution(Path directory) {
        try {
            Path probe = Files.createTempFile(directory, "jusante-probe", "");
            try {
                return probe.toFile().setExecutable(true) && Files.isExecutable(probe);
            } finally {
                Files.delete(probe);
            }
        } catch (IOException unusable) {
            return false;
        }
    }
}
