package io.jusante.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import io.jusante.comm.SingleProcess;
import io.jusante.engine.parallel.WorkerPool;
import io.jusante.engine.settings.RetryLimits;
import io.jusante.io.input.CaseLoader;
import io.jusante.io.input.LoadedCase;
import io.jusante.io.options.LoadOptions;
import io.jusante.io.output.RunEnvironment;
import io.jusante.io.output.RunResults;
import io.jusante.io.policy.PolicySnapshot;
import io.jusante.policy.PolicyException;
import io.jusante.testing.CaseCopy;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SimulationPhaseTest {
    private static final int CHECKS_PAST_A_SCENARIO = 75;

    private CaseCopy study;

    @BeforeEach
    void train(@TempDir Path directory) {
        study = CaseCopy.of("first-cascade", directory);
        study.jusante("run", "--max-iterations=2", "--set=simulation.enabled=false")
                .assertExit(0);
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 3, CHECKS_PAST_A_SCENARIO})
    void aStoppedSimulationGoesOnToTheSameBytes(int checksBeforeTheStop, @TempDir Path unbroken) throws IOException {
        Path simulation = study.output().resolve("simulation");
        AtomicInteger checks = new AtomicInteger();

        boolean complete = simulate(
                study.output(),
                1,
                () -> checks.incrementAndGet() > checksBeforeTheStop,
                "simulation.output_mode=batched");

        int written = metadata().at("/scenarios/completed").asInt();
        assertThat(complete).isFalse();
        assertThat(simulation.resolve("_SUCCESS")).doesNotExist();
        assertThat(metadata().path("status").asText()).isEqualTo("partial");
        assertThat(written > 0).isEqualTo(checksBeforeTheStop == CHECKS_PAST_A_SCENARIO);

        simulate(study.output(), 2, () -> false);
        simulate(unbroken, 1, () -> false);

        assertThat(metadata().at("/scenarios/reused").asInt()).isEqualTo(written);
        assertThat(simulation.resolve("_SUCCESS")).exists();
        assertThat(bytesUnder(simulation)).isEqualTo(bytesUnder(unbroken.resolve("simulation")));
    }

    @Test
    void theInnerPolicyIsRefusedWithoutVertices() {
        assertThatThrownBy(() -> simulate(
                        study.output(), 1, () -> false, "training.enabled=false", "simulation.policy_type=inner"))
                .isInstanceOf(PolicyException.class)
                .hasMessageContaining("upper_bound_evaluation.enabled");
    }

    private boolean simulate(Path output, int threads, BooleanSupplier stop, String... overrides) throws IOException {
        List<String> settings = new ArrayList<>(List.of(overrides));
        settings.add("simulation.num_scenarios=12");
        LoadedCase loaded = CaseLoader.load(study.directory(), new LoadOptions(settings, false, null, null))
                .loaded();
        SingleProcess process = new SingleProcess();
        RunResults results =
                new RunResults(output, loaded, new RunEnvironment("1.2.3", "1.12.0", 1, process.topology(), threads));
        try (PolicySnapshot stored = PolicySnapshot.read(study.output().resolve("policy"));
                WorkerPool workers = new WorkerPool(process, threads, RetryLimits.DEFAULT, stop)) {
            return new SimulationPhase(loaded, stored.policy(), workers, results, RunListener.SILENT).run();
        }
    }

    private JsonNode metadata() throws IOException {
        return study.json("output/simulation/metadata.json");
    }

    /** Of every file but the metadata, which holds times. */
    private static Map<Path, ByteBuffer> bytesUnder(Path directory) throws IOException {
        Map<Path, ByteBuffer> files = new TreeMap<>();
        try (Stream<Path> paths = Files.walk(directory)) {
            for (Path file : paths.filter(Files::isRegularFile).toList()) {
                files.put(directory.relativize(file), ByteBuffer.wrap(Files.readAllBytes(file)));
            }
        }
        files.remove(Path.of("metadata.json"));
        assertThat(new HashSet<>(files.values())).hasSizeGreaterThan(12);
        return files;
    }
}
