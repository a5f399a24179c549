package io.jusante.io.schema;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.jusante.io.findings.Wording;
import io.jusante.io.options.Dialect;
import io.jusante.io.parquet.WholeFiles;
import io.jusante.io.system.SystemReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** The schemas, in JSON Schema draft 7, which most editors know. */
public final class Schemas {
    private Schemas() {}

    /** By the name of the case file that each describes. */
    public static Map<String, ObjectNode> of(Dialect dialect) {
        Map<String, ObjectNode> schemas = new TreeMap<>();
        shapes(dialect).forEach((file, shape) -> {
            ObjectNode schema = JsonNodeFactory.instance
                    .objectNode()
                    .put("$schema", "http://json-schema.org/draft-07/schema#")
                    .put("title", file + " of a Jusante case, in the " + Wording.key(dialect) + " format")
                    .setAll(shape.schema(dialect));
            io.jusante.io.schema.Key.optional("$schema", Shapes.TEXT, "Where an editor finds this schema.")
                    .addTo(schema, dialect);
            schemas.put(file, schema);
        });
        SystemReader.FILES.stream()
                .filter(file -> !(file.isClassicOnly() && dialect.isCurrent()))
                .forEach(file -> schemas.put(file.name(), file.schema(dialect)));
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

    private static Map<String, Shape> shapes(Dialect dialect) {
        Map<String, Shape> shapes = new HashMap<>();
        shapes.put("config.json", ConfigShape.config());

        shapes.put("stages.json", StudyShapes.stages());

        shapes.put("scenarios/correlation.json", ScenarioShapes.correlation());
        shapes.put("scenarios/load_factors.json", ScenarioShapes.loadFactors());
        shapes.put("scenarios/non_controllable_factors.json", ScenarioShapes.availabilityFactors());
        shapes.put("constraints/generic_constraints.json", ConstraintShapes.constraints());
        shapes.put("constraints/generic_parameters.json", ConstraintShapes.parameters());
        if (!dialect.isCurrent()) {

            shapes.put("system/scalar_parameters.json", ConstraintShapes.parameters());
        }
        return shapes;
    }
}
