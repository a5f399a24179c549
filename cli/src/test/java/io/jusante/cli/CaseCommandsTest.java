package io.jusante.cli;

import static io.jusante.cli.Invocation.jusante;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.jusante.testing.CaseCopy;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The commands that write or look at a case without training it. */
class CaseCommandsTest {
    @TempDir
    Path scratch;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "first-cascade",
                "constraints-and-filling",
                "history-to-report",
                "dry-season",
                "solar-and-battery",
                "wet-and-dry"
            })
    void everyExampleIsATemplateThatValidatesWithoutWarningsAndRuns(String name) {
        CaseCopy copy = CaseCopy.of(name, scratch);

        assertThat(jusante("init", "--list").out()).contains(name);
        assertThat(scratch.resolve("system/hydros.json"))
                .hasSameBinaryContentAs(Invocation.example(name).resolve("system/hydros.json"));
        assertThat(copy.jusante("validate").assertExit(0).out()).doesNotContain("warning");
        copy.jusante("run", "--max-iterations", 2, "--set", "simulation.num_scenarios=2")
                .assertExit(0);
    }

    @Test
    void initOverwritesOnlyWhenForcedAndPointsOutLeftovers() throws IOException {
        CaseCopy copy = CaseCopy.of("constraints-and-filling", scratch).write("config.json", "mine");

        copy.jusante("init").assertExit(2);
        assertThat(scratch.resolve("config.json")).hasContent("mine");
        assertThat(copy.jusante("init", "--force").assertExit(0).err()).contains("warning:", "energy_contracts.json");
        assertThat(scratch.resolve("config.json")).content().contains("training");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "--hydros=1 --thermals=0 --buses=1 --stages=1 --blocks=1 --lags=0 --openings=1",
                "--hydros=3 --buses=5 --stages=2 --lags=12 --cvar-lambda=0.5 --scenarios=2",
                "--hydros=26 --buses=3 --stages=14 --blocks=5 --lags=3 --openings=2 --forward-passes=1"
            })
    void generatedStudiesValidateWithoutWarningsAndRun(String size) {
        CaseCopy study = new CaseCopy(scratch);
        study.jusante("generate", (Object[]) size.split(" ")).assertExit(0);

        assertThat(study.jusante("validate").assertExit(0).out()).doesNotContain("warning");
        study.jusante("run", "--max-iterations", 2).assertExit(0);
    }

    @Test
    void theSeedDecidesTheGeneratedSystem() throws IOException {
        List<String> systems = new ArrayList<>();
        for (int seed : List.of(1, 1, 2)) {
            jusante("generate", scratch, "--force", "--seed", seed).assertExit(0);
            systems.add(Files.readString(scratch.resolve("system/hydros.json")));
        }

        assertThat(systems.get(0)).isEqualTo(systems.get(1)).isNotEqualTo(systems.get(2));
    }

    @Test
    void validateGivesScriptsTheSizeAsJson() throws IOException {
        Invocation valid = CaseCopy.twoDryMonths(scratch)
                .jusante("validate", "--format", "json")
                .assertExit(0);

        JsonNode size = new ObjectMapper().readTree(valid.out());
        assertThat(size.get("valid").asBoolean()).isTrue();
        assertThat(size.at("/counts/thermals").asInt()).isEqualTo(2);
        assertThat(size.at("/lp/rows").asInt())
                .as("one balance of water and one of power")
                .isEqualTo(2);
        assertThat(size.at("/memory/cut_bytes").asInt())
                .as("five cuts of one slope")
                .isEqualTo(5 * Double.BYTES);
    }

    @Test
    void theOutcomesOfManyOpeningsCountAsMemory() throws IOException {
        CaseCopy study = new CaseCopy(scratch);
        study.jusante("generate", "--stages=2", "--openings=2000", "--forward-passes=2000", "--iterations=1")
                .assertExit(0);

        JsonNode size = new ObjectMapper()
                .readTree(study.jusante("validate", "--format=json").out());

        assertThat(size.at("/memory/heap_bytes").asLong())
                .as("a dual for each of ten reservoirs, at each opening of each path")
                .isGreaterThan(2000L * 2000 * 10 * Double.BYTES);
    }

    @Test
    void validateReportsAllErrorsInOneGo() throws IOException {
        CaseCopy dry = CaseCopy.twoDryMonths(scratch)
                .edit(
                        "initial_conditions.json",
                        initial -> initial.withObject("/storage/0").put("value_hm3", 501))
                .edit(
                        "system/thermals.json",
                        thermals -> thermals.withObject("/thermals/1").put("bus_id", 9));

        String text = dry.jusante("validate").assertExit(1).out();
        JsonNode json = new ObjectMapper()
                .readTree(dry.jusante("validate", "--format=json").assertExit(1).out());

        assertThat(text).contains("error: initial_conditions.json", "error: system/thermals.json", "2 errors");
        assertThat(json.get("valid").asBoolean()).isFalse();
        assertThat(json.get("findings")).hasSize(2);
    }

    @Test
    void cobreCompatTurnsAMissingInitialStorageIntoAWarning() throws IOException {
        CaseCopy dry =
                CaseCopy.twoDryMonths(scratch).edit("initial_conditions.json", initial -> initial.putArray("storage"));

        dry.jusante("validate").assertExit(1);
        assertThat(dry.jusante("validate", "--cobre-compat").assertExit(0).out())
                .startsWith("warning:");
    }

    @Test
    void exportLpWritesAStageWithTheNamesOfTheCase() throws IOException {
        CaseCopy dry = CaseCopy.twoDryMonths(scratch.resolve("dry"));
        Path file = scratch.resolve("new/february.lp");

        String printed = dry.jusante("export-lp", "--stage", 1).assertExit(0).out();
        dry.jusante("export-lp", "--stage", 1, "--output", file).assertExit(0);

        assertThat(printed).contains("Lagoa", "Dear", String.valueOf(50 * 672));
        assertThat(file).hasContent(printed);
        assertThat(dry.jusante("export-lp", "--stage", 2).assertExit(2).err()).contains("from 0 to 1");
    }

    @Test
    void solveTreeGivesTheCostThatTrainingConvergesTo() throws IOException {
        CaseCopy tiny = new CaseCopy(scratch);
        tiny.jusante("generate", "--hydros=2", "--stages=3", "--openings=3", "--cvar-lambda=0.4")
                .assertExit(0);

        double exact = Double.parseDouble(
                tiny.jusante("solve-tree").assertExit(0).out().replace("optimal cost:", ""));
        tiny.jusante("run").assertExit(0);

        assertThat(tiny.policy().get("final_lower_bound").asDouble()).isCloseTo(exact, withinPercentage(1e-5));
    }

    @Test
    void solveTreeRefusesALargeTreeAndAMissingBoundary() throws IOException {
        String boundary = "--set=policy.boundary={\"path\":\"other\",\"source_stage\":1}";

        assertThat(jusante("solve-tree", Invocation.example("first-cascade"))
                        .assertExit(1)
                        .err())
                .contains("too large");
        assertThat(CaseCopy.twoDryMonths(scratch)
                        .jusante("solve-tree", boundary)
                        .assertExit(1)
                        .err())
                .contains("policy.boundary: there is no policy in");
    }
}
