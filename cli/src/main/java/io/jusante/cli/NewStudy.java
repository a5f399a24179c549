package io.jusante.cli;

import io.jusante.cli.terminal.Terminal;
import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** The directory that a new study is written to. Nothing in it is overwritten unasked, and nothing is deleted. */
final class NewStudy {
    private static final List<String> INPUT_FOLDERS = List.of("system", "scenarios", "constraints");

    private final Path directory;

    private NewStudy(Path directory) {
        this.directory = directory;
    }

    static NewStudy in(Path directory, boolean force) throws IOException {
        if (Files.exists(directory) && !Files.isDirectory(directory)) {
            throw new FileAlreadyExistsException(directory.toString());
        }
        if (!force && !entriesOf(directory).isEmpty()) {
            throw new CommandFailure(
                    ExitCode.IO_OR_USAGE,
                    directory + " is not empty; choose another directory, or overwrite with --force");
        }
        return new NewStudy(directory);
    }

    /** Also points out inputs of an earlier study, which would become part of this one. */
    void announce(List<Path> written, Terminal terminal) throws IOException {
        for (String folder : INPUT_FOLDERS) {
            for (Path file : entriesOf(directory.resolve(folder))) {
                if (!written.contains(file)) {
                    terminal.warning(file + " was there before; remove it unless it belongs to the new study");
                }
            }
        }
        terminal.err().println("Wrote " + written.size() + " files to " + directory + ". Train it with 'jusante run'.");
    }

    private static List<Path> entriesOf(Path folder) throws IOException {
        if (!Files.isDirectory(folder)) {
            return List.of();
        }
        try (Stream<Path> entries = Files.list(folder)) {
            return entries.sorted().toList();
        }
    }
}
