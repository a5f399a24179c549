package io.jusante.cli;

import static io.jusante.cli.Invocation.jusante;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ResultCommandsTest {
    @TempDir
    static Path output;

    private static Invocation run;

    @TempDir
    Path scratch;

    @BeforeAll
    static void runAnExample() {
        run = jusante(
                "run",
                Invocation.example("first-cascade"),
                "--output",
                output,
                "--max-iterations",
                2,
                "--set",
                "simulation.num_scenarios=3");
        assertThat(run.exitCode()).as(run.err()).isZero();
    }

    @Test
    void summaryRepeatsTheEndOfTheRun() {
        Invocation summary = jusante("summary", output);

        assertThat(summary.out()).contains("2 iterations", "Lower bound", "3 scenarios", "Expected cost");
        assertThat(run.err()).contains(summary.out().lines().toList());
    }

    @Test
    void reportPrintsBothMetadataFilesAsJson() throws IOException {
        JsonNode report = new ObjectMapper().readTree(jusante("report", output).out());

        assertThat(report.fieldNames())
                .toIterable()
                .containsExactly("output_directory", "status", "training", "simulation");
        assertThat(report.path("status").asText()).isEqualTo("complete");
        assertThat(report.at("/training/iterations/completed").asInt()).isEqualTo(2);
        assertThat(report.at("/simulation/effort/solves").asInt()).isEqualTo(3 * 12);
    }

    @Test
    void plotDrawsThePageOfTheRunFromItsDirectoryAlone() {
        Path page = scratch.resolve("again.html");

        assertThat(jusante("plot", output, "--output", page).out()).isEqualToIgnoringNewLines(page.toString());
        assertThat(page).hasSameBinaryContentAs(output.resolve("report.html"));
    }

    @Test
    void compareWritesItsPageAndTableOnlyIfEveryRunCanBeRead() {
        Path page = scratch.resolve("comparison.html");

        assertThat(jusante("compare", output, "--output", page).exitCode()).isEqualTo(2);
        assertThat(jusante("compare", output, scratch.resolve("nowhere"), "--output", page)
                        .err())
                .contains("nowhere: no such output directory");
        assertThat(page).doesNotExist();
        assertThat(jusante("compare", output, output, "--output", page).out())
                .contains("Expected cost", "(+0.0%)", page.toString());
        assertThat(page).isNotEmptyFile();
    }

    @ParameterizedTest
    @ValueSource(strings = {"summary", "report", "plot"})
    void aDirectoryWithoutResultsIsAnErrorThatSaysWhereToLook(String command) {
        Invocation missing = jusante(command, scratch.resolve("nowhere"));
        Invocation aCase = jusante(command, Invocation.example("first-cascade"));

        assertThat(List.of(missing.exitCode(), aCase.exitCode())).containsOnly(2);
        assertThat(missing.err()).contains("nowhere: no such output directory");
        assertThat(aCase.err()).contains("holds no results", "It looks like a case");
    }
}
