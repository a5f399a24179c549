package io.jusante.io.schema;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.networknt.schema.InputFormat;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaLocation;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import io.jusante.io.options.Dialect;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SchemasTest {
    private static final Path EXAMPLES = Path.of(System.getProperty("jusante.root"), "examples");
    private static final SchemaRegistry VALIDATORS = SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_7);

    private static List<?> faults(Dialect dialect, String file, String json) {
        JsonNode schema = Schemas.of(dialect).get(file);
        assertThat(schema).as("the schema of " + file).isNotNull();
        return VALIDATORS.getSchema(schema).validate(json, InputFormat.JSON);
    }

    @Test
    void everyJsonFileOfTheExamplesMeetsItsSchema() throws IOException {
        List<Path> files;
        try (Stream<Path> walk = Files.walk(EXAMPLES)) {
            files = walk.map(EXAMPLES::relativize)
                    .filter(file -> file.toString().endsWith(".json")
                            && !Set.of("output", "months")
                                    .contains(file.getName(1).toString()))
                    .toList();
        }
        assertThat(files).isNotEmpty();
        for (Path file : files) {
            String buses = Files.readString(EXAMPLES.resolve(file.getName(0)).resolve("system/buses.json"));
            Dialect dialect = buses.contains("operational_start_date") ? Dialect.CURRENT : Dialect.CLASSIC;
            String name = file.subpath(1, file.getNameCount()).toString();

            assertThat(faults(dialect, name, Files.readString(EXAMPLES.resolve(file))))
                    .as(file.toString())
                    .isEmpty();
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            CLASSIC | true  | "id": 1, "name": "N", "deficit_segments": null
            CLASSIC | false | "id": 1
            CLASSIC | false | "id": "1", "name": "N"
            CLASSIC | false | "id": 1, "name": "N", "deficit_segment": []
            CLASSIC | false | "id": 1, "name": "N", "deficit_segments": [{"cost": 0}]
            CURRENT | false | "id": 1, "name": "N"
            CURRENT | true  | "id": 1, "name": "N", "operational_start_date": "2020-01-01"
            """)
    void aSchemaMarksMissingMisspeltAndOutOfRangeKeys(Dialect dialect, boolean valid, String bus) {
        String json = "{\"$schema\": \"x\", \"buses\": [{" + bus + "}]}";

        assertThat(faults(dialect, "system/buses.json", json).isEmpty()).isEqualTo(valid);
    }

    @ParameterizedTest
    @CsvSource({"-1, false", "0, true"})
    void aPipelineCountsItsStagesFromZero(int offset, boolean valid) {
        String json = """
                {"storage": [], "filling_storage": [],
                 "gnl_pipeline": [{"thermal_id": 4, "stage_offset": %s, "committed_mw": 80}]}""".formatted(offset);

        assertThat(faults(Dialect.CLASSIC, "initial_conditions.json", json).isEmpty())
                .isEqualTo(valid);
    }

    @Test
    void evenAWeeklySeasonNeedsItsMonth() {
        String json = """
                {"policy_graph": {"type": "finite_horizon", "annual_discount_rate": 0}, "stages": [],
                 "season_definitions": {"cycle_type": "weekly", "seasons": [{"id": 0, "label": "W1"}]}}""";

        assertThat(faults(Dialect.CLASSIC, "stages.json", json))
                .singleElement()
                .asString()
                .contains("month_start");
    }

    @Test
    void theExportedFilesAreValidSchemas(@TempDir Path directory) throws IOException {
        // The validator carries this document; nothing is fetched.
        Schema draft = VALIDATORS.getSchema(SchemaLocation.of(SpecificationVersion.DRAFT_7.getDialectId()));

        List<Path> files = Schemas.export(directory);

        assertThat(files)
                .doesNotHaveDuplicates()
                .contains(
                        directory.resolve("classic/config.schema.json"),
                        directory.resolve("current/hydros.schema.json"));
        for (Path file : files) {
            assertThat(draft.validate(Files.readString(file), InputFormat.JSON))
                    .as(file.toString())
                    .isEmpty();
        }
    }
}
