package io.jusante.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.jusante.policy.directory.DirectoryLock;
import io.jusante.testing.CaseCopy;
import io.jusante.testing.Command;
import io.jusante.testing.Running;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Locks and temporary directories as clusters have them. */
class SharedMachineIT {
    @TempDir
    Path scratch;

    @Test
    void aRestartedJobWaitsForALockThatIsStillHeld() throws IOException {
        CaseCopy study = CaseCopy.twoDryMonths(scratch);
        Command restarted = Command.jusante("run", scratch, "--mode=auto").env("SLURM_RESTART_COUNT", 1);
        DirectoryLock stale =
                DirectoryLock.take(Files.createDirectories(study.output().resolve("policy")), false);
        try (stale;
                Running run = restarted.start()) {
            run.awaitOutput("policy is still locked");
            stale.close();
            run.await().assertExit(0);
        }
    }

    @Test
    void theCutsGoToTmpdirAndNativeLibrariesElsewhereIfItIsNoexec() throws IOException {
        CaseCopy study = CaseCopy.twoDryMonths(scratch.resolve("study"));
        Path temporary = Files.createDirectory(scratch.resolve("temporary"));
        String mount = "mount -t tmpfs -o noexec tmpfs \"$TMPDIR\" && exec \"$@\"";
        Command probe = Command.of("sh", "-c", "unshare -rm mount -t tmpfs tmpfs \"$0\"", temporary);
        assumeTrue(probe.run().exitCode() == 0, "needs a mount namespace (unshare -rm)");
        Command endless = Command.jusante("run", study.directory(), "--max-iterations=10000")
                .under("unshare", "-rm", "sh", "-c", mount, "sh")
                .env("TMPDIR", temporary);
        try (Running run = endless.start()) {
            run.awaitOutput("iteration 1 ");
            assertThat(Files.readString(Path.of("/proc/" + run.handle().pid() + "/maps")))
                    .contains(temporary + "/jusante-pool-");
            run.signal("TERM");
            run.await().assertExit(5);
        }
        assertThat(study.output().resolve("training/convergence.parquet")).exists();
    }
}
