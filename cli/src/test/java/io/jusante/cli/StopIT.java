package io.jusante.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.jusante.testing.CaseCopy;
import io.jusante.testing.Command;
import io.jusante.testing.Finished;
import io.jusante.testing.Running;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StopIT {
    @TempDir
    Path scratch;

    @ParameterizedTest
    @ValueSource(strings = {"TERM", "INT", "USR1", "HUP", "STOP file"})
    void aStopSavesTheLastIterationThatWasLogged(String how) throws IOException {
        CaseCopy study = CaseCopy.of("first-cascade", scratch);
        // A build that runs in the background ignores SIGINT, and its children would inherit that.
        Command endless =
                Command.jusante("run", scratch, "--max-iterations", 10_000).under("env", "--default-signal=INT,HUP");

        try (Running run = endless.start()) {
            run.awaitOutput("iteration 3 ");
            if (how.equals("STOP file")) {
                study.write("output/STOP", "");
            } else {
                run.signal(how);
            }
            Finished stopped = run.await();

            stopped.assertExit(5);
            long logged = stopped.stderr()
                    .lines()
                    .filter(line -> line.startsWith("iteration "))
                    .count();
            assertThat(study.policy().get("completed_iterations").asLong()).isEqualTo(logged);
            assertThat(study.output().resolve("STOP")).doesNotExist();
            assertThat(study.output().resolve("training/_SUCCESS")).doesNotExist();
        }
    }

    @Test
    void aStopDuringSimulationKeepsTheTrainedPolicy() throws IOException {
        CaseCopy study = CaseCopy.of("first-cascade", scratch);

        try (Running run = Command.jusante(
                        "run", scratch, "--max-iterations=2", "--set=simulation.num_scenarios=100000")
                .start()) {
            run.awaitThat(
                    "a scenario is written", () -> Files.exists(study.output().resolve("simulation/costs")));
            run.signal("TERM");
            run.await().assertExit(5);
        }

        assertThat(study.policy().get("completed_iterations").asInt()).isEqualTo(2);
        assertThat(study.output().resolve("simulation/_SUCCESS")).doesNotExist();
    }
}
