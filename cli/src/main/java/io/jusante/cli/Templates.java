package io.jusante.cli;

import java.io.Closeable;
import java.io.IOException;
import java.net.URI;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The bundled examples, which the build puts on the class path. */
final class Templates implements Closeable {
    private static final String FOLDER = "/io/jusante/examples";

    private final @Nullable FileSystem jar;
    private final Path root;

    Templates() throws IOException {
        URI location = URI.create(Objects.requireNonNull(Templates.class.getResource(FOLDER), FOLDER)
                .toString());
        jar = location.getScheme().equals("jar") ? FileSystems.newFileSystem(location, Map.of()) : null;
        root = Path.of(location);
    }

    List<String> names() throws IOException {
        try (Stream<Path> folders = Files.list(root)) {
            return folders.map(folder -> folder.getFileName().toString())
                    .sorted()
                    .toList();
        }
    }

    /** The heading of the template's README. */
    String title(String name) throws IOException {
        return Files.readAllLines(root.resolve(name).resolve("README.md"))
                .getFirst()
                .replaceFirst("^# ", "");
    }

    /** Gives the files that it wrote. */
    List<Path> copy(String name, Path target) throws IOException {
        Path template = root.resolve(name);
        List<Path> written = new ArrayList<>();
        try (Stream<Path> files = Files.walk(template)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                Path copy = target.resolve(template.relativize(file).toString());
                Files.createDirectories(copy.toAbsolutePath().getParent());
                written.add(Files.write(copy, Files.readAllBytes(file)));
            }
        }
        return written;
    }

    @Override
    public void close() throws IOException {
        if (jar != null) {
            jar.close();
        }
    }
}
