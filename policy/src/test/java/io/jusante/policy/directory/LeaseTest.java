package io.jusante.policy.directory;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A lease without a lock is what a run sees of one on another node, where locks are local. */
class LeaseTest {
    private static final Duration SHORT_TERM = Duration.ofMillis(300);
    private static final Duration ENDLESS_TERM = Duration.ofDays(1);
    private static final Holder WRITER = new Holder(false, "abc", 77, "node-2.example");

    @TempDir
    Path directory;

    @Test
    void aRunOnAnotherNodeKeepsThisOneOutUntilItEnds() throws IOException {
        try (Lease _ = new Lease(directory, WRITER, SHORT_TERM)) {
            assertThatThrownBy(() -> DirectoryLock.take(directory, true))
                    .hasMessageContaining("in use by another run (process 77 on node-2.example)");
        }
        DirectoryLock.take(directory, false).close();
        assertThat(directory.toFile().list()).containsExactly(Layout.LOCK);
    }

    @Test
    void readersShare() throws IOException {
        try (Lease other = new Lease(directory, new Holder(true, "abc", 77, "node-2"), SHORT_TERM);
                DirectoryLock _ = DirectoryLock.take(directory, true)) {
            assertThat(other.isLost()).isFalse();
        }
    }

    @Test
    void aHolderThatIsSilentForATermLosesTheDirectoryAndLearnsOfIt() throws IOException {
        Files.createFile(directory.resolve(Layout.LOCK));
        try (Lease silent = new Lease(directory, WRITER, ENDLESS_TERM);
                Lease newcomer = new Lease(directory, Holder.current(false), SHORT_TERM)) {
            assertThat(newcomer.findRival()).isEmpty();
            assertThat(silent.isLost()).isTrue();
        }
    }

    @Test
    void anOldLeaseOrThatOfAnEndedProcessIsNotWaitedFor() throws IOException {
        Holder self = Holder.current(false);
        Holder ended = new Holder(false, self.node(), Integer.MAX_VALUE, self.host());
        Files.createFile(directory.resolve(ended.fileName()));
        Files.setLastModifiedTime(Files.createFile(directory.resolve(WRITER.fileName())), FileTime.fromMillis(0));
        try (Lease newcomer = new Lease(directory, self, ENDLESS_TERM)) {
            assertThat(newcomer.findRival()).isEmpty();
            assertThat(directory.toFile().list()).containsExactly(self.fileName());
        }
    }
}
