package io.jusante.cli;

import io.jusante.cli.terminal.Terminal;
import io.jusante.comm.Communicator;
import io.jusante.io.findings.Wording;
import io.jusante.io.newave.ImportRecord;
import io.jusante.io.newave.ImportedCase;
import io.jusante.io.options.LoadOptions;
import io.jusante.policy.directory.DirectoryLock;
import io.jusante.policy.directory.Reasons;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Keeps the case of a deck that is run in the output directory, and imports it only when it is not up to date. */
record DeckRun(Path deck, DeckOptions options, Terminal terminal, boolean quiet) {
    /** A zip cannot hold its output, so that goes beside it. */
    static Path defaultOutput(Path study) {
        return Files.isRegularFile(study)
                ? study.resolveSibling(String.valueOf(study.getFileName()).replaceFirst("(?i)\\.zip$", "") + "-output")
                : LoadOptions.defaultOutput(study);
    }

    /** Gives the directory of the case. Rank 0 writes it, and the others wait for that. */
    Path prepare(Path output, Communicator communicator) throws IOException {
        Path directory = output.resolve("case");
        if (communicator.rank() == 0) {
            update(output, directory).lines().stream()
                    .filter(line -> !quiet || line.startsWith("warning: "))
                    .forEach(terminal.err()::printLabelled);
        }
        var _ = communicator.allGather(new byte[0]);
        return directory;
    }

    private ImportRecord update(Path output, Path directory) throws IOException {
        Optional<ImportRecord> earlier = ImportRecord.in(directory);
        if (earlier.isPresent()) {
            List<String> changes = new ArrayList<>(earlier.get().changedFiles(deck));
            if (!earlier.get().options().equals(options.chosen())) {
                changes.add("the options --fpha or --post-study-years");
            }
            if (changes.isEmpty()) {
                say(deck + " is as it was when " + directory + " was imported.");
                return earlier.get();
            }
            terminal.warning("changed since " + directory + " was imported: " + Wording.list(changes));
        }
        ImportedCase imported = options.importOrFail(deck, terminal);
        try {
            Files.createDirectories(output);
        } catch (IOException failure) {
            throw new IOException(
                    "cannot make the output directory " + Reasons.of(failure) + "; choose another with --output",
                    failure);
        }
        try (DirectoryLock _ = DirectoryLock.take(output, false)) {
            setAside(directory);
            imported.writeTo(directory);
        }
        say("Imported " + deck + " to " + directory + ".");
        return imported.record();
    }

    /** The earlier case may hold a planner's edits, and is the one that the stored policy belongs to. */
    private void setAside(Path directory) throws IOException {
        if (Files.exists(directory)) {
            Path aside = IntStream.iterate(1, number -> number + 1)
                    .mapToObj(number -> directory.resolveSibling("case.previous-" + number))
                    .filter(path -> !Files.exists(path))
                    .findFirst()
                    .orElseThrow();
            Files.move(directory, aside);
            terminal.warning("the earlier case is kept as " + aside);
        }
    }

    private void say(String text) {
        if (!quiet) {
            terminal.err().println(text);
        }
    }
}
