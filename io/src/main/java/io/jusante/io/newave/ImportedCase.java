package io.jusante.io.newave;

import io.jusante.io.newave.convert.CaseContent;
import io.jusante.io.parquet.WholeFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.function.Function;
import java.util.stream.Stream;

/** The case that a deck gives, in memory. */
public final class ImportedCase {
    private final ImportRecord record;
    private final SortedMap<String, String> texts;

    ImportedCase(CaseContent content, ImportRecord record) {
        this.record = record;
        record.addTo(content);
        texts = content.texts();
    }

    public ImportRecord record() {
        return record;
    }

    /**
     * Writes every file aside and then moves them in, so that a failure leaves the directory as it was. Every import
     * has the same files, and so replaces an earlier one whole.
     */
    public List<Path> writeTo(Path directory) throws IOException {
        Path target = directory.toAbsolutePath().normalize();
        boolean exists = Files.isDirectory(target);
        String partial = ".import-" + ProcessHandle.current().pid() + ".partial";
        Path aside = exists ? target.resolve(partial) : target.resolveSibling(partial);
        try {
            writeFiles(aside);
            if (exists) {
                moveFiles(aside, target);
            } else {
                Files.move(aside, target);
            }
        } finally {
            deleteTree(aside);
        }
        return texts.keySet().stream().map(directory::resolve).toList();
    }

    /** Lets a reader of cases see the files, in a temporary directory. */
    public <T> T read(Function<Path, T> reader) throws IOException {
        Path scratch = Files.createTempDirectory("jusante-import-");
        try {
            writeFiles(scratch);
            return reader.apply(scratch);
        } finally {
            deleteTree(scratch);
        }
    }

    private void writeFiles(Path directory) throws IOException {
        for (Map.Entry<String, String> file : texts.entrySet()) {
            WholeFiles.write(directory.resolve(file.getKey()), path -> Files.writeString(path, file.getValue()));
        }
    }

    /** Without its configuration, a mixture of two imports cannot be run. */
    private void moveFiles(Path from, Path to) throws IOException {
        String config = "config.json";
        Files.deleteIfExists(to.resolve(config));
        for (String name : texts.keySet().stream()
                .sorted(Comparator.comparing(config::equals))
                .toList()) {
            Files.createDirectories(to.resolve(name).resolveSibling(""));
            Files.move(from.resolve(name), to.resolve(name), StandardCopyOption.REPLACE_EXISTING);
        }
    }

    private static void deleteTree(Path directory) throws IOException {
        if (Files.exists(directory)) {
            try (Stream<Path> paths = Files.walk(directory)) {
                for (Path path : paths.sorted(Comparator.reverseOrder()).toList()) {
                    Files.delete(path);
                }
            }
        }
    }
}
