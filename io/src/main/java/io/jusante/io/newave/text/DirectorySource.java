package io.jusante.io.newave.text;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** A deck that is a directory. */
record DirectorySource(Path directory, List<String> names) implements DeckSource {
    static DirectorySource of(Path directory) throws IOException {
        try (Stream<Path> entries = Files.list(directory)) {
            List<String> names = entries.filter(Files::isRegularFile)
                    .map(file -> String.valueOf(file.getFileName()))
                    .sorted()
                    .toList();
            return new DirectorySource(directory, names);
        }
    }

    @Override
    public byte[] read(String name) throws IOException {
        try (InputStream in = Files.newInputStream(directory.resolve(name))) {
            return in.readNBytes(LARGEST_FILE_BYTES + 1);
        }
    }

    @Override
    public void close() {}
}
