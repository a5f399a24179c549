package io.jusante.io.policy;

import static io.jusante.io.options.PolicyMode.FRESH;
import static io.jusante.io.options.PolicyMode.RESUME;
import static io.jusante.io.options.PolicyMode.WARM_START;
import static org.assertj.core.api.Assertions.assertThat;

import io.jusante.engine.training.Termination;
import io.jusante.io.bounds.Caveat;
import io.jusante.io.bounds.Caveat.Kind;
import io.jusante.io.bounds.Figure;
import io.jusante.io.bounds.Premises;
import io.jusante.io.input.LoadedCase;
import io.jusante.io.options.PolicyMode;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;

class PremisesTest extends SmallCaseTest {
    private static final String TRUNCATION = "modeling.inflow_non_negativity.method=truncation";

    @Test
    void truncationVoidsTheBoundsOnlyWhereItCanActOnAnInflowWithLags() throws IOException {
        assertThat(caveats(TRUNCATION)).isEmpty();

        study.edit("scenarios/inflow_seasonal_stats.csv", "7,1,12,3", "7,1,12,3000");
        assertThat(caveats(TRUNCATION)).as("hydro 7 has no lags").isEmpty();

        study.edit("scenarios/inflow_seasonal_stats.csv", "3,1,50,14", "3,1,50,14000");
        assertThat(caveats()).isEmpty();
        assertThat(caveats(TRUNCATION)).containsExactly(Kind.TRUNCATION_WITH_LAGS);
    }

    @Test
    void aCapOnCutsKeepsTheBoundsButNotTheClaimOfConvergence() {
        Premises premises = premises(FRESH, "training.cut_selection.max_active_per_stage=5");

        assertThat(premises.hasGapTo(Figure.GUARANTEED_BOUND)).isTrue();
        assertThat(premises.hasConverged(Termination.BOUND_STALLING)).isFalse();
    }

    @Test
    void cutsOfAnotherSystemAreRememberedByResumesWarmStartsAndSimulations() throws IOException {
        study.train(FRESH, 1);
        study.train(WARM_START, 1);
        assertThat(premises(RESUME).holds(Figure.LOWER_BOUND)).isTrue();

        study.edit("scenarios/load_seasonal_stats.csv", "0,2,145", "0,2,100");
        study.train(WARM_START, 1);

        for (PolicyMode mode : List.of(RESUME, WARM_START)) {
            assertThat(premises(mode).holding())
                    .contains(Figure.GUARANTEED_BOUND)
                    .doesNotContain(Figure.LOWER_BOUND);
            assertThat(study.warnings()).containsExactly(Caveat.FOREIGN_CUTS.text());
        }
        assertThat(premises(RESUME, "training.enabled=false").holds(Figure.LOWER_BOUND))
                .isFalse();
        assertThat(premises(FRESH).holds(Figure.LOWER_BOUND)).isTrue();
    }

    @Test
    void aResumeWithOtherOpeningsForgetsTheGuaranteedBoundsOfTheEarlierOnes() {
        study.train(FRESH, 2);
        study.allowConfigChange = true;

        assertThat(study.train(RESUME, 3, "training.tree_seed=5"))
                .allMatch(iteration -> iteration.innerUpperBound() == null);
        assertThat(premises(RESUME, "training.tree_seed=5").holds(Figure.LOWER_BOUND))
                .isFalse();
    }

    private List<Kind> caveats(String... overrides) {
        return premises(FRESH, overrides).caveats().stream().map(Caveat::kind).toList();
    }

    private Premises premises(PolicyMode mode, String... overrides) {
        LoadedCase loaded = study.load(mode, 1, overrides);
        try (RunPolicy run = study.open(mode, overrides)) {
            return Premises.of(loaded.study(), loaded.config(), run.policy());
        }
    }
}
