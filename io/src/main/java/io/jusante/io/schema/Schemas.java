package io.jusante.io.schema;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.jusante.io.files.JsonFile;
import io.jusante.io.findings.Wording;
import io.jusante.io.input.CaseLoader;
import io.jusante.io.options.Dialect;
import io.jusante.io.parquet.WholeFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** The schemas, in JSON Schema draft 7, which most editors know. */
public final class Schemas {
    private Schemas() {}

    /** By the name of the case file that each describes. */
    public static Map<String, ObjectNode> of(Dialect dialect) {
        Map<String, ObjectNode> schemas = new TreeMap<>();
        for (JsonFile file : CaseLoader.JSON_FILES) {
            if (!file.isClassicOnly() || !dialect.isCurrent()) {
                schemas.put(file.name(), file.schema(dialect));
            }
        }
        return schemas;
    }

    /** Writes FORMAT/NAME.schema.json for both formats, and returns the files. */
    public static List<Path> export(Path directory) throws IOException {
        List<Path> written = new ArrayList<>();
        for (Dialect dialect : Dialect.values()) {
            for (Map.Entry<String, ObjectNode> schema : of(dialect).entrySet()) {
                String name = Path.of(schema.getKey()).getFileName().toString().replace(".json", ".schema.json");
                Path file = directory.resolve(Wording.key(dialect)).resolve(name);
                WholeFiles.write(
                        file,
                        aside -> Files.writeString(aside, schema.getValue().toPrettyString() + "\n"));
                written.add(file);
            }
        }
        return written;
    }
}
