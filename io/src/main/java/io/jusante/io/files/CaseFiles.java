package io.jusante.io.files;

import com.fasterxml.jackson.databind.node.MissingNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.jusante.io.findings.Findings;
import io.jusante.io.findings.Place;
import io.jusante.io.options.Dialect;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;

/** The files of one case, by their names relative to its directory. Not for several threads. */
public final class CaseFiles {
    private static final String PARQUET = ".parquet";
    private static final String CSV = ".csv";

    private final Path root;
    private final Findings findings;
    private final Map<String, JsonDocument> documents = new LinkedHashMap<>();
    private final Map<String, Consumer<ObjectNode>> edits = new HashMap<>();
    private final UnknownNames unknownNames = new UnknownNames();
    private Dialect dialect = Dialect.CLASSIC;

    private interface Reading<T> {
        Optional<T> from(Path path) throws IOException, BadValue;
    }

    public CaseFiles(Path root, Findings findings) {
        this.root = root;
        this.findings = findings;
    }

    public Path root() {
        return root;
    }

    public Findings findings() {
        return findings;
    }

    /** A link that leads nowhere counts, so that it is reported rather than taken for "no entries". */
    public boolean exists(String name) {
        return Files.exists(root.resolve(name), LinkOption.NOFOLLOW_LINKS);
    }

    /** Whether NAME.parquet or NAME.csv exists. */
    public boolean hasTable(String name) {
        return exists(name + PARQUET) || exists(name + CSV);
    }

    /** A table's file, in the form that the case has it; the Parquet one if it has neither. */
    public Place placeOfTable(String name) {
        return Place.of(name + (exists(name + CSV) ? CSV : PARQUET));
    }

    /** Has a JSON file's tree changed before anyone reads it. */
    public void edit(String name, Consumer<ObjectNode> change) {
        if (documents.containsKey(name)) {
            throw new IllegalStateException(name + " has been read already");
        }
        edits.merge(name, change, Consumer::andThen);
    }

    /** The current format makes unknown keys and columns errors instead of warnings, in files read before this call too. */
    public void readAs(Dialect format) {
        dialect = format;
    }

    Dialect dialect() {
        return dialect;
    }

    /**
     * The root of a JSON file, which is parsed once. If the file is missing or broken the root is absent, and nothing
     * asked of it adds a finding; a broken file's root is not sound.
     */
    public JsonValue json(JsonFile file) {
        JsonValue root =
                documents.computeIfAbsent(file.name(), this::parse).root().declaredAs(JsonTypes.object(file.keys()));
        if (file.isRequired() && !exists(file.name())) {
            root.fail(new BadValue("missing-file", "this required file is missing"));
        }
        return root;
    }

    public Table table(String name, Column... columns) {
        return table(name, List.of(columns));
    }

    /** Reads NAME.parquet or NAME.csv. With neither, the table is empty. */
    public Table table(String name, List<Column> columns) {
        boolean csv = exists(name + CSV);
        Place place = placeOfTable(name);
        TableBuilder builder = new TableBuilder(place, columns, findings, unknownNames);
        if (!hasTable(name)) {
            return builder.absent();
        }
        if (csv && exists(name + PARQUET)) {
            findings.error(
                    "two-forms", place, "both this file and " + name + PARQUET + " exist", "keep one of the two");
            return builder.unreadable();
        }
        return read(place, path -> {
                    FileLimits.checkBytes(Files.size(path), FileLimits.TABLE_BYTES);
                    return Optional.of(csv ? CsvTables.read(path, builder) : ParquetTables.read(path, builder));
                })
                .orElseGet(builder::unreadable);
    }

    /** Reports the keys and columns that no reader asked for. Call it once, when everything has been read. */
    public void reportUnreadKeys() {
        documents.values().forEach(document -> document.reportUnreadKeys(unknownNames));
        unknownNames.report(findings, dialect.isCurrent());
    }

    /** The keys that readers have asked of a JSON file, as paths like {@code hydros[].reservoir}. */
    public Set<String> knownPaths(String name) {
        JsonDocument document = documents.get(name);
        return document == null ? Set.of() : document.knownPaths();
    }

    private JsonDocument parse(String name) {
        if (!exists(name)) {
            return new JsonDocument(name, this, MissingNode.getInstance());
        }
        Place place = Place.of(name);
        Optional<ObjectNode> tree = read(place, path -> JsonFiles.read(path, place, findings));
        if (tree.isEmpty()) {
            JsonDocument broken = new JsonDocument(name, this, MissingNode.getInstance());
            broken.root().silence();
            return broken;
        }
        tree.ifPresent(edits.getOrDefault(name, _ -> {}));
        return new JsonDocument(name, this, tree.get());
    }

    private <T> Optional<T> read(Place place, Reading<T> reading) {
        Path path = root.resolve(place.file());
        try {
            if (Files.isRegularFile(path)) {
                return reading.from(path);
            }
            String kind = Files.isDirectory(path) ? "a directory" : "a broken link or a device";
            findings.error("unreadable-file", place, "this is " + kind + ", but must be a file");
        } catch (BadValue fault) {
            fault.report(findings, place);
        } catch (AccessDeniedException e) {
            findings.error("unreadable-file", place, "permission to read the file is denied");
        } catch (IOException e) {
            findings.error("unreadable-file", place, "cannot be read: " + e.getMessage());
        }
        return Optional.empty();
    }
}
