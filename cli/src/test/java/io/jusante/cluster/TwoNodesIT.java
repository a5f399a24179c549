package io.jusante.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import io.jusante.testing.Command;
import io.jusante.testing.Running;
import java.io.IOException;
import java.nio.file.Path;
import java.util.function.Supplier;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Ranks that are started one by one, in two network namespaces. */
class TwoNodesIT {
    @TempDir
    Path scratch;

    @AutoClose
    private TwoNodes nodes;

    @BeforeEach
    void connectNodes() throws IOException {
        Prerequisites.assumeMpj();
        nodes = new TwoNodes(scratch);
    }

    @Test
    void ranksWithDifferentThreadCountsGiveTheBitsOfOneProcess() throws IOException {
        SmallStudy study = SmallStudy.in(scratch);
        try (Running last = rank(2, 3, study).with("--threads", 2).start();
                Running middle = rank(1, 3, study).with("--threads", 3).start()) {
            assertThat(rank(0, 3, study)
                            .with("--threads", 1)
                            .run()
                            .assertSuccess()
                            .stderr())
                    .contains("the ranks have no secret");

            assertThat(middle.await().assertSuccess().output()).isEmpty();
            assertThat(last.await().assertSuccess().output()).isEmpty();
        }
        study.assertSameBitsAsOneProcess();
        assertThat(study.distribution().path("num_nodes").asInt()).isEqualTo(2);
    }

    @Test
    void aCutCableEndsBothRanks() throws IOException {
        SmallStudy study = SmallStudy.endless(scratch);
        try (Running first = rank(0, 2, study).with("--silence-limit", 3).start();
                Running second = rank(1, 2, study).with("--silence-limit", 3).start()) {
            study.awaitCheckpoint(first);
            nodes.cutCable();

            assertThat(first.await().assertExit(4).stderr()).contains("rank 1 on node1 gave no sign of life");
            assertThat(second.await().assertExit(4).stderr()).contains("rank 0 on node0 gave no sign of life");
        }
    }

    @Test
    void aRankWithAnotherCaseIsRefused() {
        SmallStudy study = SmallStudy.in(scratch);
        try (Running other = rank(1, 2, study).with("--max-iterations", 9).start()) {
            assertThat(rank(0, 2, study).run().assertExit(1).stderr()).contains("rank 1 does not have the same case");
            other.await().assertExit(1);
        }
        assertThat(study.hasCheckpoint()).isFalse();
    }

    @Test
    void aFailureOnOneRankIsReportedByRankZero() {
        SmallStudy study = SmallStudy.in(scratch);
        try (Running other = rank(1, 2, new SmallStudy(scratch.resolve("not-mounted"), study.output()))
                .start()) {
            assertThat(rank(0, 2, study).run().assertExit(2).stderr()).contains("rank 1 failed", "not-mounted");
            other.await().assertExit(2);
        }
    }

    @Test
    void aRankThatNeverArrivesIsNamed() {
        Command alone = rank(0, 2, SmallStudy.in(scratch)).with("--startup-wait", 1);

        assertThat(alone.run().assertExit(4).stderr()).contains("rank 1 did not arrive within 1 s");
    }

    @Test
    void exchangesOfManyRoundsArriveWhole() {
        Path java = Path.of(System.getProperty("java.home"), "bin/java");
        Supplier<Command> probe =
                () -> Command.of(java, "-cp", System.getProperty("java.class.path"), LargeExchange.class.getName());
        try (Running other = asRank(1, 2, probe.get()).start()) {
            assertThat(asRank(0, 2, probe.get()).run().assertSuccess().stdout())
                    .contains("whole: true", "objects: false");
            assertThat(other.await().assertSuccess().stdout()).contains("whole: true", "objects: false");
        }
    }

    private Command rank(int rank, int size, SmallStudy study) {
        return asRank(rank, size, Command.jusante(study.run()));
    }

    private Command asRank(int rank, int size, Command command) {
        return nodes.on(rank % 2, command)
                .env("JUSANTE_RANK", rank)
                .env("JUSANTE_RANKS", size)
                .env("JUSANTE_COORDINATOR", "node0:7000");
    }
}
