package io.jusante.io.policy;

import static org.assertj.core.api.Assertions.assertThat;

import io.jusante.io.options.PolicyMode;
import io.jusante.policy.FeasibilityCut;
import io.jusante.policy.IterationRecord;
import io.jusante.policy.PolicyDigest;
import io.jusante.policy.StoredNode;
import io.jusante.policy.directory.StoredPolicy;
import io.jusante.policy.directory.Survey;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import org.junit.jupiter.api.Test;

/** As {@link FormatVersionOneTest}, for a policy with feasibility cuts, both whole and with an appended part. */
class FormatVersionTwoTest extends SmallCaseTest {
    private static final Path FIXTURE = SmallCase.FIXTURE.resolveSibling("policy-format-2");
    private static final Path FINISHED = FIXTURE.resolve("finished");
    private static final Path CUT_SHORT = FIXTURE.resolve("cut-short");
    private static final String NO_BOUGHT_WATER = "modeling.inflow_non_negativity.method=none";

    private SmallCase resumedToSix(Path kept) {
        SmallCase resumed = another(kept.getFileName().toString());
        SmallCase.copy(FIXTURE.resolve("constraints"), resumed.output().resolveSibling("constraints"));
        SmallCase.copy(kept, resumed.policy());
        double stored = StoredPolicy.open(kept).summary().finalLowerBound();

        List<IterationRecord> history = resumed.train(PolicyMode.RESUME, 6, NO_BOUGHT_WATER);

        assertThat(history).extracting(IterationRecord::iteration).containsExactly(1, 2, 3, 4, 5, 6);
        assertThat(history.get(3).lowerBound()).isEqualTo(stored);
        assertThat(history.getLast().lowerBound()).isGreaterThanOrEqualTo(stored * (1 - 1e-9));
        assertThat(resumed.warnings()).isEmpty();
        return resumed;
    }

    @Test
    void bothFormsAreIntactAndHoldTheSamePolicy() {
        Survey cutShort = Survey.of(CUT_SHORT);

        assertThat(cutShort.policy().checkpoint().orElseThrow().formatVersion()).isEqualTo(2);
        assertThat(cutShort.policy().appendedParts()).isOne();
        assertThat(cutShort.feasibilityCutCount()).isPositive();
        assertThat(cutShort.pools()).isEqualTo(Survey.of(FINISHED).pools());
        try (PolicySnapshot whole = PolicySnapshot.read(FINISHED);
                PolicySnapshot appended = PolicySnapshot.read(CUT_SHORT)) {
            assertThat(PolicyDigest.of(appended.policy())).isEqualTo(PolicyDigest.of(whole.policy()));
        }
    }

    @Test
    void bothFormsResumeToTheSameFiles() throws IOException {
        assertThat(resumedToSix(CUT_SHORT).stageFiles())
                .isEqualTo(resumedToSix(FINISHED).stageFiles());
    }

    @Test
    void aPolicyOfAGraphResumesWithItsNodes() throws IOException {
        Path kept = FIXTURE.resolve("graph");
        Path directory = study.output().getParent();
        for (String file : List.of("stages.json", "config.json", "scenarios/external_inflow_scenarios.csv")) {
            Files.copy(
                    kept.resolve("case").resolve(file), directory.resolve(file), StandardCopyOption.REPLACE_EXISTING);
        }
        SmallCase.copy(kept.resolve("policy"), study.policy());
        StoredPolicy stored = StoredPolicy.open(kept.resolve("policy"));

        List<IterationRecord> history = study.train(PolicyMode.RESUME, 6);

        assertThat(stored.graph().owners()).extracting(StoredNode::id).containsExactly(9, 2, 5, 1);
        assertThat(stored.graph().owners()).extracting(StoredNode::pool).containsExactly(2, 0, 1, 3);
        assertThat(history).hasSize(6);
        assertThat(history.get(3).lowerBound()).isEqualTo(stored.summary().finalLowerBound());
        assertThat(history.getLast().lowerBound())
                .isGreaterThanOrEqualTo(history.get(3).lowerBound() * (1 - 1e-9));
        assertThat(study.warnings()).isEmpty();
    }

    @Test
    void aStudyThatEndsWhereTheKeptPolicyHasLimitsKeepsThem() {
        study.train(
                PolicyMode.FRESH,
                4,
                NO_BOUGHT_WATER,
                "policy.boundary.path=" + FINISHED,
                "policy.boundary.source_stage=1");
        StoredPolicy trained = StoredPolicy.open(study.policy());
        List<FeasibilityCut> limits = trained.readFeasibilityCuts(2);

        assertThat(limits).hasSameSizeAs(StoredPolicy.open(FINISHED).readFeasibilityCuts(1));
        assertThat(trained.readFeasibilityCuts(1))
                .as("learnt from those limits")
                .isNotEmpty();
    }
}
