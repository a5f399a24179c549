package io.jusante.io.output;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import io.jusante.engine.model.Study;
import io.jusante.engine.testing.RandomStudies;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SimulationOutputTest {
    private static final int SCENARIOS = 12;

    /** One with enough openings for its scenarios to differ. */
    private final Study study = Stream.iterate(0, seed -> seed + 1)
            .map(RandomStudies::study)
            .filter(random -> random.stageCount() == 4)
            .filter(random -> random.uncertainty().stages().stream()
                    .allMatch(stage -> stage.openings().size() > 1))
            .findFirst()
            .orElseThrow();

    @TempDir
    Path scratch;

    private Path output;
    private Path simulation;
    private StudyRun run;

    @BeforeEach
    void train() throws IOException {
        output = scratch.resolve("output");
        simulation = output.resolve("simulation");
        run = new StudyRun(study, output).scenarios(SCENARIOS).train(2);
    }

    @AfterEach
    void close() {
        run.close();
    }

    @Test
    void threeThreadsWritingInBatchesGiveTheBytesOfOne() throws IOException {
        run.threads(3).batched().simulate();

        assertThat(WrittenTable.bytesUnder(simulation)).isEqualTo(unbroken(2, SCENARIOS));
    }

    @Test
    void scenariosThatAKillOrAnAccidentLeftIncompleteAreSimulatedAgain() throws IOException {
        run.simulate();
        Files.delete(simulation.resolve("_digests/0000.bin"));
        Files.write(simulation.resolve("_digests/0004.bin"), new byte[9]);
        Files.write(simulation.resolve("hydros/scenario_id=0007/data.parquet"), new byte[0]);
        Files.delete(simulation.resolve("buses/scenario_id=0011/data.parquet"));

        run.run(2);

        assertThat(metadata().at("/scenarios/reused").asInt()).isEqualTo(SCENARIOS - 4);
        assertThat(WrittenTable.bytesUnder(simulation)).isEqualTo(unbroken(2, SCENARIOS));
    }

    @Test
    void filesThatAPowerFailureLeftFullOfZerosAreSimulatedAgain() throws IOException {
        run.simulate();
        zeroFrom(0, "_digests/0002.bin");
        zeroFrom(200, "_digests/0003.bin");
        zeroFrom(100, "hydros/scenario_id=0005/data.parquet");

        run.run(2);

        assertThat(metadata().at("/scenarios/reused").asInt()).isEqualTo(SCENARIOS - 3);
        assertThat(WrittenTable.bytesUnder(simulation)).isEqualTo(unbroken(2, SCENARIOS));
    }

    @Test
    void aSimulationWithoutChecksumsIsNotDrawnButSimulatedAnew() throws IOException {
        run.simulate();
        Path manifest = simulation.resolve("_digests/manifest.json");
        Files.writeString(manifest, Files.readString(manifest).replace("\"format_version\":4", "\"format_version\":1"));

        assertThatThrownBy(() -> StoredSimulation.read(new SimulationDirectory(simulation)))
                .hasMessageContaining("--mode resume");
        run.simulate();
        assertThat(metadata().at("/scenarios/reused").asInt()).isZero();
    }

    @Test
    void scenariosOfAnotherPolicyOrSettingAreNeverKept() throws IOException {
        run.simulate();

        run.run(3);
        assertThat(metadata().at("/scenarios/reused").asInt()).isZero();

        run.scenarios(5).run(3);
        assertThat(metadata().at("/scenarios/reused").asInt()).isZero();
        assertThat(WrittenTable.bytesUnder(simulation)).isEqualTo(unbroken(3, 5));

        run.seed(99).run(3);
        assertThat(metadata().at("/scenarios/reused").asInt()).isZero();
    }

    @Test
    void furtherTrainingRemovesTheOldSimulationButNoFileOfTheUser() throws IOException {
        run.simulate();
        Path notes = Files.writeString(simulation.resolve("hydros/scenario_id=0001/notes.txt"), "mine");

        run.withoutSimulation().run(3);

        try (Stream<Path> left = Files.walk(simulation)) {
            assertThat(left.filter(Files::isRegularFile)).containsExactly(notes);
        }
    }

    @Test
    void aRunThatLeavesThePolicyAloneLeavesItsSimulationToo() throws IOException {
        run.simulate();

        run.withoutSimulation().run(2);

        assertThat(simulation.resolve("_SUCCESS")).exists();
        assertThat(WrittenTable.bytesUnder(simulation)).isEqualTo(unbroken(2, SCENARIOS));
    }

    @Test
    void aFailedWriteNamesTheFileAndKeepsWhatWasWritten() throws IOException {
        Path obstacle = simulation.resolve("buses/scenario_id=0008");

        assertThatThrownBy(() -> run.simulate(() -> block(obstacle)))
                .isInstanceOf(UncheckedIOException.class)
                .hasMessageContainingAll("cannot write", "scenario_id=0008", "--mode resume");

        assertThat(simulation.resolve("_SUCCESS")).doesNotExist();
        Files.delete(obstacle);
        run.run(2);
        assertThat(metadata().at("/scenarios/reused").asInt()).isEqualTo(8);
    }

    @Test
    void simulationsOfOnePolicyStandSideBySideUnderTheirOutputPaths() throws IOException {
        run.simulate();

        run.outputPath("studies/short").scenarios(3).run(2);

        assertThat(WrittenTable.bytesUnder(output.resolve("studies/short"))).isEqualTo(unbroken(2, 3));
        assertThat(simulation.resolve("_SUCCESS")).exists();
        assertThat(StoredResults.read(output).scenarios().orElseThrow().digests())
                .hasSize(3);
    }

    @ParameterizedTest
    @ValueSource(strings = {".", "..", "training", "policy/x", "mine"})
    void anOutputPathThatHoldsOtherFilesIsRefused(String path) throws IOException {
        Path mine =
                Files.writeString(Files.createDirectory(output.resolve("mine")).resolve("metadata.json"), "{}");

        assertThatThrownBy(() -> run.outputPath(path).run(2)).hasMessageContaining("simulation.output_path");

        assertThat(mine).hasContent("{}");
        assertThat(output.resolve("training/_SUCCESS")).exists();
    }

    private Map<String, String> unbroken(int iterations, int scenarios) throws IOException {
        Path other = Files.createTempDirectory(scratch, "unbroken");
        try (StudyRun reference = new StudyRun(study, other)) {
            reference.scenarios(scenarios).run(iterations);
        }
        Map<String, String> files = WrittenTable.bytesUnder(other.resolve("simulation"));
        assertThat(new HashSet<>(files.values())).hasSizeGreaterThan(scenarios);
        return files;
    }

    private JsonNode metadata() throws IOException {
        return OutputFiles.readJson(simulation.resolve("metadata.json"));
    }

    private void zeroFrom(int position, String file) throws IOException {
        byte[] content = Files.readAllBytes(simulation.resolve(file));
        Arrays.fill(content, position, content.length, (byte) 0);
        Files.write(simulation.resolve(file), content);
    }

    private static void block(Path directory) {
        try {
            Files.createDirectories(directory.getParent());
            Files.writeString(directory, "a file where a directory must go");
        } catch (IOException failure) {
            throw new AssertionError(failure);
        }
    }
}
