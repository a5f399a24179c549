package io.jusante.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import io.jusante.testing.CaseCopy;
import io.jusante.testing.Command;
import io.jusante.testing.Running;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SimulationIT {
    private static final int SCENARIOS = 150;

    @TempDir
    Path scratch;

    @Test
    void aKilledSimulationGoesOnOverThreeRanksToTheBytesOfAnUnbrokenOne() throws IOException {
        Prerequisites.assumeMpj();
        CaseCopy study = CaseCopy.of("first-cascade", scratch);
        Path unbroken = scratch.resolve("unbroken");
        run().with("--output", unbroken).run().assertSuccess();

        try (Running doomed = run().start()) {
            doomed.awaitThat(
                    "a scenario is written",
                    () -> Files.exists(study.output().resolve("simulation/_digests/0000.bin")));
            doomed.signal("KILL");
            doomed.await();
        }
        run().with("--ranks=3").run().assertSuccess();

        assertThat(study.json("output/simulation/metadata.json")
                        .at("/scenarios/reused")
                        .asInt())
                .isPositive();
        try (Stream<Path> files = Files.walk(unbroken.resolve("simulation"))) {
            assertThat(files.filter(file -> file.endsWith("data.parquet")))
                    .hasSize(4 * SCENARIOS)
                    .allSatisfy(file -> assertThat(study.output().resolve(unbroken.relativize(file)))
                            .hasSameBinaryContentAs(file));
        }
    }

    private Command run() {
        return Command.jusante("run", scratch, "--max-iterations=3", "--mode=auto", "--threads=1")
                .with("--set=simulation.num_scenarios=" + SCENARIOS);
    }
}
