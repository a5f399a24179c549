package io.jusante.io.policy;

import static org.assertj.core.api.Assertions.assertThat;

import io.jusante.io.options.PolicyMode;
import io.jusante.policy.IterationRecord;
import io.jusante.policy.directory.StoredPolicy;
import io.jusante.policy.directory.Survey;
import java.util.List;
import org.junit.jupiter.api.Test;

/**
 * Every release must open, and resume, the policy that the first one wrote. If this fails, mend the code: the fixture
 * stands for users' checkpoints, and is never written anew.
 */
class FormatVersionOneTest extends SmallCaseTest {

    @Test
    void theKeptPolicyIsIntact() {
        Survey survey = Survey.of(SmallCase.FIXTURE.resolve("policy"));

        assertThat(survey.policy().checkpoint().orElseThrow().formatVersion()).isOne();
        assertThat(survey.pools()).extracting(Survey.PoolCount::bases).containsExactly(2, 2, 2);
        assertThat(survey.pools().getFirst().cuts()).isPositive();
        assertThat(survey.policy().readSelections()).isNotEmpty();
    }

    @Test
    void theKeptPolicyResumes() {
        SmallCase.copy(SmallCase.FIXTURE.resolve("policy"), study.policy());
        double stored = StoredPolicy.open(study.policy()).summary().finalLowerBound();

        List<IterationRecord> history = study.train(PolicyMode.RESUME, 6);

        assertThat(history).extracting(IterationRecord::iteration).containsExactly(1, 2, 3, 4, 5, 6);
        assertThat(history.get(3).lowerBound()).isEqualTo(stored);
        assertThat(history.get(3).innerUpperBound()).isGreaterThan(stored);
        assertThat(history.getLast().lowerBound()).isGreaterThanOrEqualTo(stored);
        assertThat(study.warnings()).isEmpty();
    }
}
