package io.jusante.io.policy;

import static io.jusante.io.options.PolicyMode.FRESH;
import static io.jusante.io.options.PolicyMode.RESUME;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.jusante.io.options.PolicyMode;
import io.jusante.policy.IterationRecord;
import io.jusante.policy.PolicyDigest;
import io.jusante.policy.directory.Disk;
import io.jusante.policy.directory.StoredPolicy;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

class RunPolicyTest extends SmallCaseTest {
    private static final String EVERY_ITERATION = "policy.checkpointing.interval_iterations=1";

    private String[] boundaryFrom(SmallCase source, int stage) {
        return new String[] {"policy.boundary.path=" + source.policy(), "policy.boundary.source_stage=" + stage};
    }

    private void deleteTheLease() throws IOException {
        try (DirectoryStream<Path> leases = Files.newDirectoryStream(study.policy(), ".lock-*")) {
            Files.delete(leases.iterator().next());
        }
    }

    private int savesIn(int iterations, String... overrides) {
        AtomicInteger saves = new AtomicInteger();
        study.disk = new Disk((operation, path) -> {
            if (operation.equals("rename") && path.endsWith("checkpoint.partial")) {
                saves.incrementAndGet();
            }
        });
        study.train(FRESH, iterations, overrides);
        return saves.get();
    }

    @Test
    void freshMovesTheOldPolicyAsideAndNoStaleFileMixesIn() throws IOException {
        study.train(FRESH, 3);
        List<String> old = cutsOf(study.policy(), 0);
        Files.writeString(study.policy().resolve("cuts/stage_044.bin"), "stale");
        SmallCase clean = another("clean");
        clean.train(FRESH, 1);

        study.train(FRESH, 1);

        Path aside = study.output().resolve("policy.previous-1");
        assertThat(study.notices)
                .extracting(Notice::text)
                .singleElement()
                .asString()
                .contains("moved to " + aside);
        assertThat(cutsOf(aside, 0)).isEqualTo(old);
        assertThat(aside.resolve("cuts/stage_044.bin")).hasContent("stale");
        assertThat(study.stageFiles()).isEqualTo(clean.stageFiles());
    }

    @Test
    void theCheckpointingKeysDecideHowOftenTheRunSaves() {
        // One more merges what the others appended.
        assertThat(savesIn(4, EVERY_ITERATION)).isEqualTo(4 + 1);
        assertThat(savesIn(4, EVERY_ITERATION, "policy.checkpointing.initial_iteration=3"))
                .isEqualTo(2 + 1);
        assertThat(savesIn(4, EVERY_ITERATION, "policy.checkpointing.enabled=false"))
                .isOne();
    }

    @Test
    void compressedFilesAreSmallerAndNamedForWhatTheyAre() throws IOException {
        study.train(FRESH, 10);
        long plain = Files.size(study.policy().resolve("cuts/stage_000.bin"));

        study.train(RESUME, 10, "policy.checkpointing.compress=true");

        assertThat(study.stageFiles().keySet()).allMatch(name -> name.endsWith(".bin.zst"));
        assertThat(Files.size(study.policy().resolve("cuts/stage_000.bin.zst"))).isLessThan(plain);
    }

    @Test
    void aFullDiskIsAWarningDuringTrainingAndAnErrorAtItsEnd() throws IOException {
        study.train(FRESH, 2);
        Map<String, String> before = study.stageFiles();
        study.disk = new Disk((operation, _) -> {
            if (operation.equals("write")) {
                throw new IOException("No space left on device");
            }
        });

        assertThatThrownBy(() -> study.train(RESUME, 4, EVERY_ITERATION))
                .hasMessageContainingAll(
                        "iteration 4", "No space left", "previous checkpoint, of iteration 2, is kept");
        assertThat(study.warnings()).hasSize(2);
        assertThat(study.stageFiles()).isEqualTo(before);
    }

    @Test
    void aResumedRunThatAddsNoIterationWritesNothing() {
        study.train(FRESH, 2);
        List<String> operations = new ArrayList<>();
        study.disk = new Disk((operation, _) -> operations.add(operation));

        study.train(RESUME, 2);

        assertThat(operations).isEmpty();
    }

    @Test
    void aSecondRunIsRefusedBeforeItChangesAnything() throws IOException {
        study.train(FRESH, 1);
        Map<String, String> before = study.stageFiles();

        try (RunPolicy first = study.open(RESUME)) {
            assertThatThrownBy(() -> study.open(FRESH)).hasMessageContaining(first.directory() + " is in use");
        }
        assertThat(study.stageFiles()).isEqualTo(before);
    }

    @Test
    void boundaryCutsValueTheLastStageAndAreInstalledOnce() throws IOException {
        SmallCase source = another("source");
        double withoutBoundary = source.train(FRESH, 10).getLast().lowerBound();
        List<String> boundary = cutsOf(source.policy(), 0);
        study.train(FRESH, 2, boundaryFrom(source, 0));
        study.train(PolicyMode.WARM_START, 2, boundaryFrom(source, 0));
        source.deleteFromPolicy("");

        List<IterationRecord> history = study.train(RESUME, 10, boundaryFrom(source, 0));

        assertThat(cutsOf(study.policy(), 2)).isEqualTo(boundary);
        assertThat(history.getLast().lowerBound()).isGreaterThan(withoutBoundary);
    }

    @Test
    void aPolicyOfAnEarlierReleaseGetsItsDatesWithOneMoreIteration() {
        SmallCase.copy(SmallCase.FIXTURE.resolve("policy"), study.policy());
        StoredPolicy before = StoredPolicy.open(study.policy());
        assertThat(before.dates()).isEmpty();

        study.train(RESUME, before.summary().completedIterations() + 1);

        assertThat(StoredPolicy.open(study.policy()).dates().orElseThrow().stages())
                .hasSize(3);
    }

    @Test
    void aBoundaryThatDoesNotFitLeavesTheOldPolicyInPlace() throws IOException {
        SmallCase source = another("source");
        source.train(FRESH, 1);
        study.train(FRESH, 1);

        assertRefused(FRESH, boundaryFrom(source, 3)).hasMessageContainingAll("policy.boundary", "stages 0 to 2");
        orderGasAhead();
        assertRefused(FRESH, boundaryFrom(source, 0)).hasMessageContainingAll("policy.boundary", "state dimension");
        assertThat(study.stageFiles()).isEqualTo(source.stageFiles());
    }

    @Test
    void aPolicyLoadedForSimulationIsTheOneTrainedAndIsNeverWritten() throws IOException {
        assertRefused(FRESH, "training.enabled=false").hasMessageContaining("training is off");
        study.train(FRESH, 3);
        String trained;
        try (RunPolicy run = study.open(RESUME)) {
            trained = PolicyDigest.of(run.policy());
            run.policy()
                    .pool(0)
                    .cuts()
                    .setActive(0, !run.policy().pool(0).cuts().isActive(0));
            assertThat(PolicyDigest.of(run.policy())).isNotEqualTo(trained);
        }
        makeGasDearer();
        study.disk = new Disk((operation, _) -> {
            throw new IOException(operation);
        });

        try (RunPolicy run = study.open(FRESH, "training.enabled=false")) {
            run.save();
            assertThat(PolicyDigest.of(run.policy())).isEqualTo(trained);
        }
        assertThat(study.warnings()).singleElement().asString().contains("thermals");
    }

    @Test
    void aRunThatIsTakenOverInTheMiddleOfASaveCommitsNothing() throws IOException {
        study.train(FRESH, 1);
        study.disk = new Disk((operation, path) -> {
            if (operation.equals("rename") && path.endsWith("checkpoint.partial")) {
                deleteTheLease();
            }
        });

        assertThatThrownBy(() -> study.train(RESUME, 3, EVERY_ITERATION))
                .hasMessageContaining("taken over by another run");
        assertThat(StoredPolicy.open(study.policy()).summary().completedIterations())
                .isEqualTo(1);
    }

    @Test
    void aRunWhoseDirectoryWasTakenOverSavesNothing() throws IOException {
        try (RunPolicy run = study.open(FRESH)) {
            deleteTheLease();
            assertThatThrownBy(run::save).hasMessageContaining("taken over by another run");
        }
        assertThat(StoredPolicy.existsIn(study.policy())).isFalse();
    }
}
