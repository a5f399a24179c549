package io.jusante.io.newave.text;

import io.jusante.io.findings.Findings;
import io.jusante.io.findings.Place;
import io.jusante.io.findings.Wording;
import io.jusante.policy.Sha256;
import io.jusante.policy.directory.Reasons;
import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.zip.ZipException;

/** The files of a deck, found by name in any letter case. Faults go to the findings. */
public final class DeckFiles implements Closeable {
    public static final String ENTRY_FILE = "caso.dat";
    private static final String ABSENT = "absent";

    private final DeckSource source;
    private final Findings findings;
    private final SortedMap<String, String> digests = new TreeMap<>();

    private DeckFiles(DeckSource source, Findings findings) {
        this.source = source;
        this.findings = findings;
    }

    /** Empty after an error. Throws if nothing can be read at the path. */
    public static Optional<DeckFiles> open(Path deck, Findings findings) throws IOException {
        if (!Files.isRegularFile(deck)) {
            return Optional.of(new DeckFiles(DirectorySource.of(deck), findings));
        }
        try {
            return Optional.of(new DeckFiles(ZipSource.of(deck), findings));
        } catch (ZipException | EOFException refusal) {
            findings.error(
                    "bad-zip",
                    Place.of(String.valueOf(deck.getFileName())),
                    "cannot be read as the zip of a deck: "
                            + Objects.requireNonNullElse(refusal.getMessage(), "it is cut short"),
                    "give a zip of one deck's input files, or the directory that holds them");
            return Optional.empty();
        }
    }

    public Findings findings() {
        return findings;
    }

    /** For a file that a deck may lack. */
    public boolean has(String name) {
        if (matches(name).isEmpty()) {
            digests.put(name.toLowerCase(Locale.ROOT), ABSENT);
            return false;
        }
        return true;
    }

    /** As the deck spells it. */
    public String spelling(String name) {
        return matches(name).stream().findFirst().orElse(name);
    }

    /** After an error it has no lines, and reports nothing more. */
    public TextFile text(String name) {
        return bytes(name)
                .map(content -> TextFile.of(spelling(name), content, findings))
                .orElseGet(() -> TextFile.unread(name));
    }

    /** Empty after an error. */
    public Optional<byte[]> bytes(String name) {
        List<String> matches = matches(name);
        Place place = Place.of(spelling(name));
        if (!has(name)) {
            findings.error("missing-file", place, "the deck needs this file, and does not have it");
        } else if (matches.size() > 1) {
            findings.error(
                    "repeated-file", place, "the deck has it more than once: " + Wording.list(matches), "keep one");
        } else {
            return read(matches.getFirst(), place);
        }
        return Optional.empty();
    }

    /** The SHA-256 of each file that has been asked for, by its name in lower case. */
    public SortedMap<String, String> digests() {
        return new TreeMap<>(digests);
    }

    @Override
    public void close() throws IOException {
        source.close();
    }

    private Optional<byte[]> read(String name, Place place) {
        try {
            byte[] content = source.read(name);
            if (content.length <= DeckSource.LARGEST_FILE_BYTES) {
                digests.put(name.toLowerCase(Locale.ROOT), Sha256.of(ByteBuffer.wrap(content)));
                return Optional.of(content);
            }
            findings.error(
                    "file-too-large",
                    place,
                    "is too large: the limit for a file of a deck is "
                            + Wording.mebibytes(DeckSource.LARGEST_FILE_BYTES));
        } catch (IOException failure) {
            findings.error("unreadable-file", place, "cannot be read: " + Reasons.of(failure));
        }
        return Optional.empty();
    }

    private List<String> matches(String name) {
        return source.names().stream().filter(name::equalsIgnoreCase).toList();
    }
}
