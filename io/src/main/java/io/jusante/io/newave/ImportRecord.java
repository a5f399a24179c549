package io.jusante.io.newave;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.jusante.io.findings.Findings;
import io.jusante.io.findings.FindingsText;
import io.jusante.io.findings.Wording;
import io.jusante.io.newave.convert.CaseContent;
import io.jusante.io.newave.deck.Notes;
import io.jusante.io.newave.text.DeckFiles;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * The case's {@code import.json}: what it was made from, and what it approximates or leaves out.
 *
 * @param files the SHA-256 of each file of the deck that the import looked for
 */
public record ImportRecord(
        String title, ImportOptions options, SortedMap<String, String> files, List<Notes.Note> notes) {
    public static final String FILE = "import.json";
    private static final int SHOWN_SUBJECTS = 3;
    private static final ObjectMapper MAPPER =
            new ObjectMapper().setPropertyNamingStrategy(PropertyNamingStrategies.SNAKE_CASE);

    /** Fails on a key that a stored record lacks. */
    public ImportRecord {
        Objects.requireNonNull(options);
        files = new TreeMap<>(files);
        notes = List.copyOf(notes);
    }

    /** Empty if the directory holds no imported case, or a damaged record. */
    public static Optional<ImportRecord> in(Path caseDirectory) {
        try {
            return Optional.ofNullable(
                    MAPPER.readValue(caseDirectory.resolve(FILE).toFile(), ImportRecord.class));
        } catch (IOException _) {
            return Optional.empty();
        }
    }

    /** The files whose content in this deck is not what was imported; all of them if the deck cannot be opened. */
    public List<String> changedFiles(Path deck) throws IOException {
        try (DeckFiles now = DeckFiles.open(deck, new Findings()).orElse(null)) {
            if (now == null) {
                return List.copyOf(files.keySet());
            }
            files.keySet().forEach(now::bytes);
            Map<String, String> digests = now.digests();
            return files.keySet().stream()
                    .filter(name -> !Objects.equals(files.get(name), digests.get(name)))
                    .toList();
        }
    }

    /** A line for each note. What the deck switches on in vain is a warning, and lists all its subjects. */
    public List<String> lines() {
        return notes.stream()
                .map(ImportRecord::line)
                .map(FindingsText::printable)
                .toList();
    }

    /** For scripts. */
    public JsonNode notesJson() {
        return MAPPER.valueToTree(notes);
    }

    void addTo(CaseContent content) {
        content.json(FILE).setAll(MAPPER.<ObjectNode>valueToTree(this));
    }

    private static String line(Notes.Note note) {
        String label = switch (note.kind()) {
            case UNSUPPORTED -> "warning: ";
            case LEFT_OUT -> "left out: ";
            case APPROXIMATED -> "approximated: ";
        };
        int shown = note.kind() == Notes.Kind.UNSUPPORTED ? 20 : SHOWN_SUBJECTS;
        return label + note.remark() + (note.subjects().isEmpty() ? "" : ": " + Wording.list(note.subjects(), shown));
    }
}
