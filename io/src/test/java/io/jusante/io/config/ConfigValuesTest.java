package io.jusante.io.config;

import static io.jusante.io.input.TestCase.CONFIG;
import static org.assertj.core.api.Assertions.assertThat;

import io.jusante.engine.model.NegativeInflows;
import io.jusante.engine.settings.CutSelectionSettings;
import io.jusante.engine.settings.CutSelectionSettings.Lazy;
import io.jusante.engine.settings.CutSelectionSettings.Method;
import io.jusante.engine.settings.Stopping;
import io.jusante.engine.stochastic.ScenarioSource;
import io.jusante.io.input.CaseTest;
import io.jusante.io.input.TestCase;
import io.jusante.io.options.LoadOptions;
import io.jusante.io.options.PolicyMode;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ConfigValuesTest extends CaseTest {

    private static final String CUTS = CONFIG + "/training/cut_selection";

    @Test
    void highsGetsEverySolveOnlyIfAsked() {
        assertThat(classic().loaded().config().training().retries().highsOnly()).isFalse();
        Config config = classic()
                .set(CONFIG + "/training/solver", "{backend: 'highs'}")
                .loaded()
                .config();

        assertThat(config.training().retries().highsOnly()).isTrue();
    }

    @Test
    void whatIsLeftOutTakesItsDefault() {
        Config config = classic().loaded().config();

        assertThat(config.training().cutSelection()).isEqualTo(CutSelectionSettings.OFF);
        assertThat(config.training().innerBound()).isNull();
        assertThat(config.scenarios().treeSeed()).isEqualTo(42);
        assertThat(config.scenarios().negativeInflows()).isEqualTo(NegativeInflows.PENALTY);
        assertThat(config.policy().checkpointing())
                .isEqualTo(new PolicySettings.Checkpointing(true, null, null, true, false));
        assertThat(config.simulation()).isEqualTo(SimulationSettings.DEFAULT);
    }

    @Test
    void everyStoppingRuleKeepsItsFields() {
        TestCase files = classic()
                .set(CONFIG + "/training/stopping_mode", "'all'")
                .set(CONFIG + "/training/stopping_rules", """
                        [{type: 'iteration_limit', limit: 4294967295}, {type: 'time_limit', seconds: 1.5},
                         {type: 'bound_stalling', iterations: 3, tolerance: 0.25, min_iterations: 8},
                         {type: 'simulation', replications: 4, period: 5, bound_window: 6, distance_tol: 7, bound_tol: 8}]""");

        Stopping stopping = files.loaded().config().training().stopping();

        assertThat(stopping.requireAll()).isTrue();
        assertThat(stopping.rules())
                .containsExactly(
                        new Stopping.IterationLimit(Integer.MAX_VALUE),
                        new Stopping.TimeLimit(1.5),
                        new Stopping.BoundStalling(3, 0.25, 8),
                        new Stopping.SettledSimulation(4, 5, 6, 7, 8));
    }

    @Test
    void cutSelectionIsTheSameInEitherSpelling() {
        CutSelectionSettings expected = new CutSelectionSettings(Method.DOMINATION, 3, 0.5, 0.25, 40, Lazy.DEFAULT);
        TestCase flat = classic().set(CUTS, """
                {enabled: true, method: 'domination', check_frequency: 3, domination_epsilon: 0.5,
                 cut_activity_tolerance: 0.25, max_active_per_stage: 40}""");
        TestCase nested = current().set(CUTS, """
                {selection: {method: 'domination', check_frequency: 3, domination_tolerance: 0.5},
                 row_activity_tolerance: 0.25, max_active_per_stage: 40}""");

        assertThat(flat.loaded().config().training().cutSelection()).isEqualTo(expected);
        assertThat(nested.loaded().config().training().cutSelection()).isEqualTo(expected);
    }

    @Test
    void theDynamicMethodOnlyTunesLazyCuts() {
        TestCase files = classic().set(CUTS, "{enabled: true, method: 'dynamic', nadic: 4, candidate_window: 9}");

        CutSelectionSettings settings = files.loaded().config().training().cutSelection();

        assertThat(settings.method()).isEqualTo(Method.NONE);
        assertThat(settings.lazy()).isEqualTo(new Lazy(4, 1e-10, 9, 2));
    }

    @Test
    void aSimulationSourceReplacesThatOfTrainingWhole() {
        TestCase files =
                classic().set(CONFIG + "/training/scenario_source", "{inflow: {scheme: 'out_of_sample'}, seed: 7}");
        ScenarioSettings inherited = files.loaded().config().scenarios();
        ScenarioSettings own = files.set(CONFIG + "/simulation/scenario_source", "{}")
                .loaded()
                .config()
                .scenarios();

        assertThat(inherited.simulation().inflow()).isEqualTo(ScenarioSource.Scheme.OUT_OF_SAMPLE);
        assertThat(own.simulation()).isEqualTo(ScenarioSource.IN_SAMPLE);
    }

    @Test
    void theSignOfTheTreeSeedIsDropped() {
        assertThat(classic()
                        .set(CONFIG + "/training/tree_seed", "-7")
                        .loaded()
                        .config()
                        .scenarios()
                        .treeSeed())
                .isEqualTo(7);
    }

    @ParameterizedTest
    @ValueSource(strings = {"training.forward_passes=8", "training.selection.forward_passes=8"})
    void eitherSpellingOfAnOverrideWorksInBothFormats(String override) {
        assertThat(classic().overriding(override).loaded().config().training().forwardPasses())
                .isEqualTo(8);
        assertThat(current().overriding(override).loaded().config().training().forwardPasses())
                .isEqualTo(8);
    }

    @Test
    void anOverrideIsJsonOrElseTextAndMayReachIntoAList() {
        Config config = classic()
                .overriding(
                        "simulation.enabled=true",
                        "policy.mode=auto",
                        "policy.path=2030",
                        "training.stopping_rules[0].limit=3")
                .loaded()
                .config();

        assertThat(config.simulation().enabled()).isTrue();
        assertThat(config.policy().mode()).isEqualTo(PolicyMode.AUTO);
        assertThat(config.policy().path()).isEqualTo("2030");
        assertThat(config.training().stopping().iterationCap()).isEqualTo(3);
    }

    @Test
    void aMisspeltOverrideIsAnError() {
        classic()
                .overriding("training.foward_passes=8")
                .assertError("bad-override", "--set", "training.forward_passes");
    }

    @Test
    void anOverrideNeedsAValue() {
        classic().overriding("simulation.enabled").assertError("bad-override", "KEY.PATH=VALUE");
    }

    @Test
    void anOverrideCannotReachPastAList() {
        classic().overriding("training.stopping_rules.4.limit=1").assertError("bad-override", "no such");
    }

    @Test
    void theCallersLimitAndModeReplaceThoseOfTheCase() {
        LoadOptions options = new LoadOptions(List.of(), false, 4, PolicyMode.RESUME);

        for (TestCase files : List.of(classic(), current())) {
            Config config = files.options(options).loaded().config();

            assertThat(config.training().stopping().rules()).containsExactly(new Stopping.IterationLimit(4));
            assertThat(config.policy().mode()).isEqualTo(PolicyMode.RESUME);
        }
    }

    @Test
    void theCallersLimitIsPositive() {
        classic().options(new LoadOptions(List.of(), false, 0, null)).assertError("bad-override", "--max-iterations");
    }
}
