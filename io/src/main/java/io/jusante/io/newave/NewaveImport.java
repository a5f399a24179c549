package io.jusante.io.newave;

import io.jusante.io.findings.Finding;
import io.jusante.io.findings.Findings;
import io.jusante.io.newave.convert.Conversion;
import io.jusante.io.newave.deck.Deck;
import io.jusante.io.newave.deck.Notes;
import io.jusante.io.newave.text.DeckFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What came of importing a deck. Nothing has been written yet.
 *
 * @param imported null if there are findings, which are all errors
 */
public record NewaveImport(List<Finding> findings, @Nullable ImportedCase imported) {
    private static final List<String> TELLING_FILES = List.of(DeckFiles.ENTRY_FILE, "arquivos.dat", "dger.dat");

    /** Whether a path that should hold a study holds a deck, and not a case. */
    public static boolean isDeck(Path path) {
        if (!Files.isDirectory(path)) {
            return Files.isRegularFile(path)
                    && path.toString().toLowerCase(Locale.ROOT).endsWith(".zip");
        }
        String[] names = Objects.requireNonNullElse(path.toFile().list(), new String[0]);
        return !Files.exists(path.resolve("config.json"))
                && Stream.of(names).anyMatch(name -> TELLING_FILES.contains(name.toLowerCase(Locale.ROOT)));
    }

    /** Throws if nothing can be read at the path. */
    public static NewaveImport of(Path deck, ImportOptions options) throws IOException {
        Findings findings = new Findings();
        try (DeckFiles files = DeckFiles.open(deck, findings).orElse(null)) {
            ImportedCase imported =
                    files == null ? null : convert(files, options).orElse(null);
            // A field that is read for several plants has its fault found as often.
            return new NewaveImport(findings.all().stream().distinct().toList(), imported);
        }
    }

    private static Optional<ImportedCase> convert(DeckFiles files, ImportOptions options) {
        Notes notes = new Notes();
        return Deck.read(files, options.postStudyYears(), options.fpha(), notes)
                .flatMap(deck -> Conversion.of(deck, options.fpha(), notes, files.findings())
                        .map(content -> new ImportedCase(
                                content, new ImportRecord(deck.title(), options, files.digests(), notes.all()))));
    }
}
