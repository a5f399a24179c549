package io.jusante.policy.directory;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.jusante.policy.metadata.Checkpoint;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PolicyDirectoryTest extends SampleDirectory {

    /** Counts down the operations, and then lets none through, as after a kill. */
    private static Disk killedAfter(int operations) {
        AtomicInteger left = new AtomicInteger(operations);
        return Disk.unflushed((_, _) -> {
            if (left.getAndDecrement() <= 0) {
                throw new IOException("killed");
            }
        });
    }

    private interface Work {
        void run() throws IOException;
    }

    private static boolean completes(Work work) {
        try {
            work.run();
            return true;
        } catch (IOException stopped) {
            assertThat(stopped).hasMessage("killed");
            return false;
        }
    }

    @ParameterizedTest(name = "appending: {0}")
    @ValueSource(booleans = {false, true})
    void aSaveStoppedAtAnyOperationLeavesTheOldCheckpointOrTheNew(boolean appending) throws IOException {
        PolicyDirectory first = resumed(root, Disk.PLAIN);
        Samples.grow(policy, random);
        first.append(policy, Samples.provenance(3), SaveOptions.DEFAULT);
        String before = Samples.textOf(policy);
        // Each stop needs a writer that knew the policy before it grew.
        List<PolicyDirectory> writers = IntStream.range(0, 200)
                .mapToObj(stop -> new PolicyDirectory(parent.resolve("stop-" + stop + "/policy"), killedAfter(stop)))
                .toList();
        Checkpoint stored = StoredPolicy.open(root).checkpoint().orElseThrow();
        writers.forEach(writer -> writer.holds(policy, stored));
        Samples.grow(policy, random);
        policy.pools().forEach(stage -> stage.bases().clear());
        List<String> outcomes = new ArrayList<>();
        boolean completed = false;
        while (!completed) {
            Path directory = copyOfRoot("stop-" + outcomes.size());
            // Compression changes every stage file's name, so that there are files to delete as well.
            SaveOptions options = new SaveOptions(true, true);
            PolicyDirectory writer = writers.get(outcomes.size());
            completed = completes(
                    appending
                            ? () -> writer.append(policy, Samples.provenance(3), options)
                            : () -> writer.save(policy, Samples.provenance(3), options));
            outcomes.add(textOfStored(directory));

            // The recovery is killed too, after each step that it makes.
            int steps = 1;
            while (!completes(new PolicyDirectory(directory, killedAfter(steps++))::recover)) {
                Survey.of(directory);
            }
            assertThat(textOfStored(directory)).isEqualTo(outcomes.getLast());
            assertThat(directory).isDirectoryNotContaining("glob:**/checkpoint.*");
            assertThat(Layout.policyFiles(directory))
                    .hasSize(StoredPolicy.open(directory)
                                    .checkpoint()
                                    .orElseThrow()
                                    .files()
                                    .size()
                            + 1);
        }
        int firstNew = outcomes.indexOf(Samples.textOf(policy));
        assertThat(outcomes.subList(0, firstNew)).hasSizeGreaterThan(30).containsOnly(before);
        assertThat(outcomes.subList(firstNew, outcomes.size()))
                .hasSizeGreaterThan(20)
                .containsOnly(Samples.textOf(policy));
    }

    @Test
    void aMoveAsideStoppedAtAnyOperationLeavesThePolicyWholeInOnePlace() throws IOException {
        boolean completed = false;
        for (int operations = 0; !completed; operations++) {
            Path directory = copyOfRoot("stop-" + operations);
            completed = completes(new PolicyDirectory(directory, killedAfter(operations))::moveAside);
            boolean stillThere = StoredPolicy.existsIn(directory);

            assertThat(textOfStored(stillThere ? directory : directory.resolveSibling("policy.previous-1")))
                    .isEqualTo(Samples.textOf(policy));
            new PolicyDirectory(directory, Disk.unflushed((_, _) -> {})).recover();
            assertThat(Layout.policyFiles(directory))
                    .hasSize(stillThere ? Layout.policyFiles(root).size() : 0);
            assertThat(completed && stillThere).isFalse();
        }
    }

    @Test
    void aFullDiskKeepsThePreviousCheckpointAndGivesTheRoomBack() {
        String before = Samples.textOf(policy);
        Samples.grow(policy, random);
        Disk full = new Disk((operation, path) -> {
            if (operation.equals("write") && path.endsWith("states/stage_001.bin")) {
                throw new IOException("No space left on device");
            }
        });

        assertThatThrownBy(() -> save(root, full, SaveOptions.DEFAULT)).hasMessageContaining("No space");

        assertThat(textOfStored(root)).isEqualTo(before);
        assertThat(root.resolve(Layout.PARTIAL)).doesNotExist();
    }

    @Test
    void everyFileIsSyncedBeforeTheRenameThatCommits() throws IOException {
        Set<Path> unsynced = new HashSet<>();
        List<Integer> unsyncedAtRenames = new ArrayList<>();
        Disk watched = new Disk((operation, path) -> {
            switch (operation) {
                case "write", "mkdir" -> unsynced.add(path);
                case "sync" -> unsynced.remove(path);
                case "rename" -> unsyncedAtRenames.add(unsynced.size());
                default -> {}
            }
        });

        save(root, watched, SaveOptions.DEFAULT);

        assertThat(unsyncedAtRenames).isNotEmpty().containsOnly(0);
    }

    @Test
    void otherFilesStayWhereTheyAreAndALinkStaysALink() throws IOException {
        Path link = Files.createSymbolicLink(parent.resolve("link"), root);
        List<Path> notes = List.of(root.resolve("notes.txt"), root.resolve("cuts/notes.txt"));
        for (Path note : notes) {
            Files.writeString(note, "mine");
        }

        save(link, Disk.PLAIN, new SaveOptions(false, true));
        new PolicyDirectory(link, Disk.PLAIN).moveAside();
        save(link, Disk.PLAIN, SaveOptions.DEFAULT);

        assertThat(link).isSymbolicLink();
        assertThat(notes).allSatisfy(note -> assertThat(note).hasContent("mine"));
        assertThat(textOfStored(root)).isEqualTo(Samples.textOf(policy));
    }

    @Test
    void aPolicySetAsideIsNotChangedByLaterSavesNorReplacedByTheNext() throws IOException {
        String first = Samples.textOf(policy);
        PolicyDirectory directory = new PolicyDirectory(root, Disk.PLAIN);
        Path aside = directory.copyAside().orElseThrow();
        Samples.grow(policy, random);
        save(root, Disk.PLAIN, SaveOptions.DEFAULT);

        assertThat(directory.moveAside()).contains(parent.resolve("policy.previous-2"));
        assertThat(directory.moveAside()).isEmpty();
        assertThat(textOfStored(aside)).isEqualTo(first);
    }

    @Test
    void aReaderStartsAgainWhenACheckpointIsSavedUnderIt() {
        int states = StoredPolicy.readSteadily(root, stored -> {
            if (policy.completedIterations() == 1) {
                Samples.grow(policy, random);
                assertThat(completes(() -> save(root, Disk.PLAIN, SaveOptions.DEFAULT)))
                        .isTrue();
            }
            return stored.readStates(0).size();
        });

        assertThat(states).isEqualTo(2);
    }

    @Test
    void theLockIsRefusedToASecondRunUntilTheFirstEnds() throws IOException {
        try (DirectoryLock first = DirectoryLock.take(root, false)) {
            first.requireHeld();
            assertThatThrownBy(() -> DirectoryLock.take(root, false)).hasMessageContaining("in use by another run");
        }
        DirectoryLock.take(root, false).close();
    }
}
