package io.jusante.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.jusante.testing.CaseCopy;
import io.jusante.testing.Command;
import io.jusante.testing.Finished;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs that really fill their output disk: a small tmpfs, in a mount namespace that only the run sees. */
class FullDiskIT {
    /** Moves the output onto a disk with some kilobytes to spare, runs the command, and moves the output back. */
    private static final String ON_A_SMALL_DISK = """
            set -e
            cd "$1"
            mount -t tmpfs tmpfs disk
            cp -a output/. disk
            mount -o remount,size=$(($(du -sk disk | cut -f1) + $2))k tmpfs disk
            status=0
            "${@:3}" || status=$?
            rm -r output
            cp -a disk output
            exit $status
            """;

    @TempDir
    Path scratch;

    private CaseCopy dry;

    @BeforeEach
    void trainFiveIterations() throws IOException {
        dry = CaseCopy.twoDryMonths(scratch.resolve("dry"));
        Path disk = Files.createDirectory(dry.directory().resolve("disk"));
        Command mount = Command.of("sh", "-c", "unshare -rm mount -t tmpfs tmpfs \"$0\"", disk);
        assumeTrue(mount.run().exitCode() == 0, "needs a mount namespace (unshare -rm)");
        dry.jusante("run").assertExit(0);
        // The next run would remove it, and have its room.
        Files.delete(dry.output().resolve("report.html"));
    }

    @Test
    void aCheckpointThatDoesNotFitLeavesThePreviousOne() throws IOException {
        Finished run =
                resumeWithRoomFor(40, "--max-iterations=200", "--set=policy.checkpointing={\"initial_iteration\":199}");

        assertThat(run.assertExit(2).stderr())
                .contains("warning: cannot save iteration 199", "error: cannot save iteration 200")
                .contains("No space left on device", "of iteration 5, is kept");
        assertThat(dry.policy().get("completed_iterations").asInt()).isEqualTo(5);
        assertThat(dry.jusante("run", "--mode=resume", "--max-iterations=6")
                        .assertExit(0)
                        .err())
                .contains("resuming after iteration 5");
    }

    @Test
    void aSimulationThatFillsTheDiskGoesOnFromWhatItWrote() throws IOException {
        String simulate = "--set=simulation={\"enabled\":true,\"num_scenarios\":20}";

        Finished run = resumeWithRoomFor(100, simulate);

        assertThat(run.assertExit(2).stderr()).contains("cannot write scenario", "No space left on device");
        assertThat(dry.output().resolve("simulation/_SUCCESS")).doesNotExist();
        dry.jusante("run", "--mode=resume", simulate).assertExit(0);
        assertThat(dry.json("output/simulation/metadata.json")
                        .at("/scenarios/reused")
                        .asInt())
                .isBetween(1, 19);
    }

    private Finished resumeWithRoomFor(int kilobytes, Object... options) {
        return Command.jusante("run", ".", "--output=disk", "--mode=resume", "--quiet")
                .with(options)
                .under("unshare", "-rm", "bash", "-c", ON_A_SMALL_DISK, "bash", dry.directory(), kilobytes)
                .run();
    }
}
