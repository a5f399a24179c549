package io.jusante.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.jusante.testing.Command;
import io.jusante.testing.Finished;
import io.jusante.testing.Running;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Real processes are killed or stopped, and the resumed run must end as the unbroken one does. */
class CrashIT {
    private static final int KILLED = 128 + 9;
    private static final int STOPPED = 5;

    @TempDir
    Path scratch;

    private Path output;
    private Path pools;

    @BeforeEach
    void nameTheDirectories() {
        output = scratch.resolve("output");
        pools = scratch.resolve("pools");
    }

    static IntStream seeds() {
        return IntStream.rangeClosed(1, 20);
    }

    private Running startEndlessRun(String checkpointing) {
        return Command.jusante("run", KeptStudy.CASE, "--output", output, "--max-iterations", 5000, "--threads", 2)
                .with("--set", "policy.checkpointing." + checkpointing)
                .env("JUSANTE_POOL_DIR", pools)
                .start();
    }

    private static void awaitIteration(Running run, int iteration) {
        run.awaitOutput("iteration " + iteration + " ");
    }

    private void assertResumesAsIfUnbroken() throws IOException {
        int saved = KeptStudy.savedIterations(output);
        Path unbroken = scratch.resolve("unbroken");
        KeptStudy.train(unbroken, "fresh", saved + 3);

        Invocation resumed = KeptStudy.train(output, "auto", saved + 3);

        assertThat(resumed.err().contains("resuming after iteration " + saved))
                .as(resumed.err())
                .isEqualTo(saved > 0);
        assertThat(KeptStudy.cuts(output)).isEqualTo(KeptStudy.cuts(unbroken));
        assertThat(KeptStudy.convergence(output)).isEqualTo(KeptStudy.convergence(unbroken));
    }

    /** With a checkpoint at every iteration, most of these moments fall within one. */
    @ParameterizedTest(name = "seed {0}")
    @MethodSource("seeds")
    void aRunKilledAtAnyMomentResumesToTheSameCuts(int seed) throws IOException, InterruptedException {
        SplittableRandom random = new SplittableRandom(seed);
        int iteration = random.nextInt(1, 7);
        try (Running run = startEndlessRun("interval_iterations=1")) {
            awaitIteration(run, iteration);
            Thread.sleep(random.nextInt(60));
            run.handle().destroyForcibly();
            run.await().assertExit(KILLED);
        }

        assertThat(KeptStudy.savedIterations(output)).isGreaterThanOrEqualTo(iteration - 1);
        assertThat(pools).isEmptyDirectory();
        assertResumesAsIfUnbroken();
    }

    @ParameterizedTest
    @ValueSource(strings = {"TERM", "INT", "USR1", "the file STOP"})
    void aRunThatIsAskedToStopSavesItsLastCompleteIteration(String request) throws IOException {
        try (Running run = startEndlessRun("enabled=false")) {
            awaitIteration(run, 2);
            if (request.endsWith("STOP")) {
                Files.createFile(output.resolve("STOP"));
            } else {
                run.signal(request);
            }
            Finished stopped = run.await().assertExit(STOPPED);

            int saved = KeptStudy.savedIterations(output);
            assertThat(stopped.output())
                    .contains("iteration " + saved + " ")
                    .doesNotContain("iteration " + (saved + 1) + " ");
        }
        assertResumesAsIfUnbroken();
    }

    @Test
    void aSecondProcessIsRefusedWhileThePolicyMayStillBeRead() {
        try (Running first = startEndlessRun("interval_iterations=2")) {
            awaitIteration(first, 3);
            first.signal("STOP");

            Invocation second = Invocation.jusante("run", KeptStudy.CASE, "--output", output);

            assertThat(second.exitCode()).isEqualTo(2);
            assertThat(second.err()).contains("in use by another run");
            assertThat(output.resolve("policy.previous-1")).doesNotExist();
            assertThat(Invocation.jusante("policy", "verify", output).out()).contains("is intact");
        }
    }
}
