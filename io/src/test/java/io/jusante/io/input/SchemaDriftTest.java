package io.jusante.io.input;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.jusante.io.files.ScratchCase;
import io.jusante.io.options.Dialect;
import io.jusante.io.options.LoadOptions;
import io.jusante.io.schema.Schemas;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Feeds the readers documents made from the schemas, with every key and every choice, and watches what they ask for. */
class SchemaDriftTest {
    private static final Path BASE = Path.of(System.getProperty("jusante.root"), "examples", "constraints-and-filling");
    private static final JsonNodeFactory NODES = JsonNodeFactory.instance;
    /** No schema has more alternatives than this in one place. */
    private static final int VARIANTS = 6;

    private static final Set<String> DISAGREEMENTS =
            Set.of("wrong-type", "unknown-choice", "out-of-range", "not-whole");

    private static final Set<String> RANGED_BY_OTHER_KEYS =
            Set.of("].limit", "simulation.num_scenarios", "selection.num_scenarios", "reference_volumes_hm3");

    /** Commitments are read only for such a plant. */
    private static final String ANTICIPATED_THERMAL = """
            {"thermals": [{"id": 1, "anticipated_config": {"lead_stages": 1}}]}""";

    @TempDir
    Path directory;

    static Set<String> files() {
        return Schemas.of(Dialect.CLASSIC).keySet();
    }

    @ParameterizedTest
    @MethodSource("files")
    void aSchemaAndItsReaderKnowTheSameKeysTypesAndChoices(String file) throws IOException {
        Set<String> described = new TreeSet<>();
        Set<String> read = new TreeSet<>();
        for (Dialect dialect : Dialect.values()) {
            JsonNode schema = Schemas.of(dialect).get(file);
            copyBase(dialect);
            Set<String> samples = new HashSet<>();
            for (int variant = 0; schema != null && variant < VARIANTS; variant++) {
                samples.add(sample(schema, "", variant, described).toString());
            }
            for (String sample : samples) {
                ScratchCase scratch = new ScratchCase(directory);
                scratch.write(file, sample);

                CaseLoader.read(scratch.files(), LoadOptions.DEFAULT);

                read.addAll(scratch.files().knownPaths(file));
                assertThat(scratch.files().findings().all())
                        .filteredOn(finding ->
                                finding.place().file().equals(file) && DISAGREEMENTS.contains(finding.rule()))
                        .filteredOn(finding -> RANGED_BY_OTHER_KEYS.stream()
                                .noneMatch(finding.place().within()::contains))
                        .isEmpty();
            }
        }
        described.remove("$schema");
        assertThat(described).containsExactlyInAnyOrderElementsOf(read);
    }

    /** A dated bus is what makes a case current. */
    private void copyBase(Dialect dialect) throws IOException {
        ScratchCase scratch = new ScratchCase(directory);
        try (Stream<Path> walk = Files.walk(BASE)) {
            for (Path path : walk.filter(Files::isRegularFile).toList()) {
                scratch.write(BASE.relativize(path).toString(), Files.readAllBytes(path));
            }
        }
        scratch.write("system/thermals.json", ANTICIPATED_THERMAL);
        if (dialect.isCurrent()) {
            String buses = Files.readString(BASE.resolve("system/buses.json"));
            scratch.write(
                    "system/buses.json",
                    buses.replace("\"name\"", "\"operational_start_date\": \"2000-01-01\", \"name\""));
        }
    }

    private static JsonNode sample(JsonNode schema, String path, int variant, Set<String> paths) {
        if (schema.has("anyOf")) {
            return sample(pick(schema.get("anyOf"), variant), path, variant, paths);
        }
        if (schema.has("enum")) {
            return pick(schema.get("enum"), variant);
        }
        return switch (schema.path("type").path(0).asText(schema.path("type").asText())) {
            case "object" -> object(schema, path, variant, paths);
            case "array" -> list(schema, path, variant, paths);
            case "integer", "number" -> NODES.numberNode(number(schema, variant));
            case "string" -> NODES.textNode(schema.has("pattern") ? "2030-01-01" : "text");
            case "boolean" -> NODES.booleanNode(variant % 2 == 0);
            default -> NODES.nullNode();
        };
    }

    private static JsonNode object(JsonNode schema, String path, int variant, Set<String> paths) {
        ObjectNode object = NODES.objectNode();
        Set<Map.Entry<String, JsonNode>> members =
                schema.get("additionalProperties").isObject()
                        ? Map.of("*", schema.get("additionalProperties")).entrySet()
                        : schema.path("properties").properties();
        for (Map.Entry<String, JsonNode> member : members) {
            String inner = path.isEmpty() ? member.getKey() : path + "." + member.getKey();
            paths.add(inner);
            if (!member.getValue().path("description").asText().startsWith("Same as")) {
                object.set(member.getKey(), sample(member.getValue(), inner, variant, paths));
            }
        }
        return object;
    }

    private static JsonNode list(JsonNode schema, String path, int variant, Set<String> paths) {
        ArrayNode list = NODES.arrayNode();
        while (list.size() < schema.path("minItems").asInt(1)) {
            list.add(sample(schema.get("items"), path + "[]", variant, paths));
        }
        return list;
    }

    /** An end of the range, so that a reader with a narrower one objects. */
    private static int number(JsonNode schema, int variant) {
        if (schema.has("maximum") && (variant % 2 == 0 || !schema.has("minimum"))) {
            return schema.get("maximum").asInt();
        }
        return schema.path("minimum").asInt(1);
    }

    private static JsonNode pick(JsonNode alternatives, int variant) {
        return alternatives.get(variant % alternatives.size());
    }
}
