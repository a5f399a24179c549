package io.jusante.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import io.jusante.cli.Invocation;
import io.jusante.policy.directory.StoredPolicy;
import io.jusante.testing.Command;
import io.jusante.testing.Finished;
import io.jusante.testing.Running;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** {@code jusante run --ranks N}. */
class LocalRanksIT {
    @TempDir
    Path scratch;

    @BeforeEach
    void needsMpj() {
        Prerequisites.assumeMpj();
    }

    @ParameterizedTest
    @CsvSource({"2,3", "5,1"})
    void ranksGiveTheBitsOfOneProcess(int ranks, int threads) throws IOException {
        SmallStudy study = SmallStudy.in(scratch);

        Finished run = onRanks(study, ranks).with("--threads", threads).run().assertSuccess();

        study.assertSameBitsAsOneProcess();
        assertThat(run.output().lines().filter(line -> !line.isBlank()))
                .as("only rank 0 prints")
                .doesNotHaveDuplicates();
        assertThat(run.output()).contains("waiting", "communicating");
        assertThat(study.distribution().path("backend").asText()).isEqualTo("mpi");
        assertThat(study.distribution().path("world_size").asInt()).isEqualTo(ranks);
    }

    @Test
    void aSignalToOneOfThreeRanksStopsAllAndTwoResumeToTheSameBitsWithEveryShortcut() throws IOException {
        SmallStudy study = SmallStudy.withShortcuts(scratch);
        try (Running run = onRanks(study, 3).with("--threads", 2).start()) {
            study.awaitCheckpoint(run);
            Running.signal(rank(run, 2), "TERM");
            run.await().assertExit(5);
        }
        study.allowTwoMoreIterations();

        onRanks(study, 2).with("--mode", "resume", "--threads", 1).run().assertSuccess();

        study.assertSameBitsAsOneProcess();
        StoredPolicy stored = StoredPolicy.open(study.output().resolve("policy"));
        assertThat(stored.checkpoint().orElseThrow().history().getLast().steeredPaths())
                .as("paths blended with the stored mean")
                .isPositive();
        stored.readCuts(
                0,
                cut -> assertThat(Arrays.stream(cut.cut().slopes()))
                        .anyMatch(slope -> slope != 0)
                        .allMatch(slope -> slope == slope.floatValue()));
    }

    @Test
    void aKilledRankIsNamedAndTheRunCanBeResumed() throws IOException {
        SmallStudy study = SmallStudy.endless(scratch);
        try (Running run = onRanks(study, 3).start()) {
            study.awaitCheckpoint(run);
            ProcessHandle survivor = rank(run, 1);
            rank(run, 2).destroyForcibly();

            assertThat(run.await().assertExit(4).stderr())
                    .containsPattern("error: rank 2 on \\S+ died")
                    .doesNotContain("\tat ");
            assertThat(survivor.isAlive()).isFalse();
        }
        study.allowTwoMoreIterations();

        assertThat(Invocation.jusante("run", study.directory(), "--output", study.output(), "--mode", "resume")
                        .exitCode())
                .isZero();
        study.assertSameBitsAsOneProcess();
    }

    @Test
    void aFrozenRankIsNamedAndEnded() throws IOException {
        SmallStudy study = SmallStudy.endless(scratch);
        try (Running run = onRanks(study, 2).with("--silence-limit", 3).start()) {
            study.awaitCheckpoint(run);
            ProcessHandle frozen = rank(run, 1);
            Running.signal(frozen, "STOP");

            assertThat(run.await().assertExit(4).stderr())
                    .containsPattern("rank 1 on \\S+ gave no sign of life for 3 s");
            assertThat(frozen.isAlive()).isFalse();
        }
    }

    @Test
    void killingTheLauncherLeavesNoOrphans() throws IOException {
        SmallStudy study = SmallStudy.endless(scratch);
        try (Running run = onRanks(study, 2).start()) {
            study.awaitCheckpoint(run);
            ProcessHandle child = rank(run, 1);
            run.signal("KILL");

            assertThat(child.onExit()).succeedsWithin(2, TimeUnit.MINUTES);
            assertThat(run.output()).containsPattern("rank 0 on \\S+ died");
        }
    }

    @Test
    void aStopEndsTheWaitForARankThatNeverArrives() throws IOException {
        try (ServerSocket silentRankZero = new ServerSocket(0, 1, InetAddress.getLoopbackAddress());
                Running run = onRanks(SmallStudy.in(scratch), 2)
                        .env("JUSANTE_RANK", 1)
                        .env("JUSANTE_RANKS", 2)
                        .env("JUSANTE_COORDINATOR", "127.0.0.1:" + silentRankZero.getLocalPort())
                        .start()) {
            silentRankZero.setSoTimeout(120_000);
            silentRankZero.accept().close();

            run.signal("TERM");

            assertThat(run.await().assertExit(5).stderr())
                    .contains("nothing has changed")
                    .doesNotContain("error");
        }
    }

    @Test
    void withoutMpjTheErrorSaysHowToGetIt() {
        Finished run =
                onRanks(SmallStudy.in(scratch), 2).env("MPJ_HOME", scratch).run();

        assertThat(run.assertExit(2).stderr()).containsOnlyOnce("apt-get install libmpj-java");
    }

    private static Command onRanks(SmallStudy study, int ranks) {
        return Command.jusante(study.run()).with("--ranks", ranks, "--startup-wait", 120);
    }

    private static ProcessHandle rank(Running launcher, int rank) throws IOException {
        for (ProcessHandle child : launcher.handle().children().toList()) {
            Path environment = Path.of("/proc", Long.toString(child.pid()), "environ");
            if (Files.readString(environment, StandardCharsets.ISO_8859_1).contains("JUSANTE_RANK=" + rank + "\0")) {
                return child;
            }
        }
        throw new AssertionError("no process has rank " + rank);
    }
}
