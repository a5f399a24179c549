package io.jusante.io.policy;

import static io.jusante.io.options.PolicyMode.AUTO;
import static io.jusante.io.options.PolicyMode.FRESH;
import static io.jusante.io.options.PolicyMode.RESUME;
import static io.jusante.io.options.PolicyMode.WARM_START;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.jusante.policy.IterationRecord;
import io.jusante.policy.directory.Disk;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

class ReproducibilityTest extends SmallCaseTest {
    private static final int CONVERGED = 30;

    private static void assertSameApartFromTimes(List<IterationRecord> actual, List<IterationRecord> expected) {
        assertThat(actual)
                .usingRecursiveComparison()
                .ignoringFieldsMatchingRegexes(".*Millis")
                .isEqualTo(expected);
    }

    /** Leaves a tree of eight paths, which training soon covers. */
    private static SmallCase withTwoOpenings(SmallCase study) throws IOException {
        study.edit("stages.json", "\"num_scenarios\": 4", "\"num_scenarios\": 2");
        return study;
    }

    private void assertReachesTheOptimum(List<IterationRecord> history) throws IOException {
        double optimum = withTwoOpenings(another("unbroken"))
                .train(FRESH, CONVERGED)
                .getLast()
                .lowerBound();
        assertThat(history.getLast().lowerBound()).isCloseTo(optimum, withinPercentage(1e-6));
    }

    @Test
    void twoStraightRunsAreTheSameBitForBit() throws IOException {
        SmallCase twin = another("twin");

        assertSameApartFromTimes(study.train(FRESH, 6), twin.train(FRESH, 6));
        assertThat(study.stageFiles()).isEqualTo(twin.stageFiles());
    }

    @Test
    void aRunResumedWithBasesIsTheUnbrokenOneOnAnyThreadCount() throws IOException {
        SmallCase unbroken = another("unbroken");
        List<IterationRecord> expected = unbroken.train(FRESH, 9);

        study.train(AUTO, 1);
        study.threads = 3;
        study.train(AUTO, 4, "policy.checkpointing.compress=true");
        study.threads = 2;
        List<IterationRecord> history = study.train(RESUME, 9);

        assertSameApartFromTimes(history, expected);
        assertThat(study.stageFiles()).isEqualTo(unbroken.stageFiles()).containsKey("vertices/stage_000.bin");
        assertThat(study.warnings()).isEmpty();
    }

    @Test
    void aRunResumedWithoutBasesReachesTheSameOptimum() throws IOException {
        withTwoOpenings(study).train(FRESH, 2, "policy.checkpointing.store_basis=false");
        assertThat(study.policy().resolve("basis")).isEmptyDirectory();
        study.train(RESUME, 3);
        study.deleteFromPolicy("basis");

        assertReachesTheOptimum(study.train(RESUME, CONVERGED));
        assertThat(study.warnings()).singleElement().asString().contains("no bases");
    }

    @Test
    void aWarmStartIsAnotherRunThatReachesTheSameOptimum() throws IOException {
        List<IterationRecord> first = withTwoOpenings(study).train(FRESH, 2);

        List<IterationRecord> second = study.train(WARM_START, CONVERGED);

        assertThat(second).hasSize(CONVERGED);
        assertThat(second.getFirst().iteration()).isOne();
        assertThat(second.getFirst().upperBoundMean())
                .isNotEqualTo(first.getFirst().upperBoundMean());
        assertReachesTheOptimum(second);
    }

    @Test
    void aWriterKilledAtAnyOperationOfACheckpointResumesToTheSameFiles() throws IOException {
        SmallCase unbroken = another("unbroken");
        unbroken.train(FRESH, 4);
        study.train(FRESH, 2);
        int operations = 0;
        boolean killed = true;
        while (killed) {
            SmallCase victim = another("victim-" + operations);
            SmallCase.copy(study.policy(), victim.policy());
            killed = isKilledAfter(operations++, victim);

            victim.disk = Disk.PLAIN;
            victim.train(RESUME, 4);
            assertThat(victim.stageFiles())
                    .as("killed before operation %d", operations)
                    .isEqualTo(unbroken.stageFiles());
        }
        assertThat(operations).isGreaterThan(60);
    }

    /** Unlike an I/O error, this lets nothing tidy up. */
    private static final class Killed extends RuntimeException {
        private static final long serialVersionUID = 1;
    }

    private static boolean isKilledAfter(int operations, SmallCase victim) {
        AtomicInteger left = new AtomicInteger(operations);
        victim.disk = new Disk((_, _) -> {
            if (left.getAndDecrement() <= 0) {
                throw new Killed();
            }
        });
        try {
            victim.train(RESUME, 3);
            return false;
        } catch (Killed expected) {
            return true;
        }
    }
}
