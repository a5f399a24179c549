package io.jusante.io.config;

import static io.jusante.io.input.TestCase.CONFIG;
import static org.assertj.core.api.Assertions.assertThat;

import io.jusante.io.findings.Finding;
import io.jusante.io.input.CaseTest;
import io.jusante.io.input.TestCase;
import io.jusante.io.policy.fingerprint.CaseFingerprint;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ConfigRulesTest extends CaseTest {

    private static final String TRAINING = CONFIG + "/training";
    private static final String RULES = TRAINING + "/stopping_rules";
    private static final String CUTS = TRAINING + "/cut_selection";
    private static final String SOURCE = TRAINING + "/scenario_source";

    @Test
    void trainingIsRequired() {
        classic().remove(TRAINING).assertError("missing-value", "config.json: training");
    }

    @Test
    void thereIsAtLeastOneForwardPass() {
        classic().set(TRAINING + "/forward_passes", "0").assertError("out-of-range", "forward_passes", "at least 1");
    }

    @Test
    void forwardPassesStandInOnePlace() {
        classic()
                .set(TRAINING + "/selection/forward_passes", "3")
                .assertError("repeated-key", "selection.forward_passes");
    }

    @Test
    void theCurrentFormatNamesTheSuccessorOfAnOldSpelling() {
        current()
                .remove(TRAINING + "/selection")
                .set(TRAINING + "/forward_passes", "3")
                .assertError("retired-name", "use selection.forward_passes");
        current().set(CUTS, "{cut_activity_tolerance: 1}").assertError("retired-name", "use row_activity_tolerance");
        current().set(CUTS, "{check_frequency: 1}").assertError("retired-name", "use selection.check_frequency");
    }

    @Test
    void aCyclicHorizonTakesNoBoundaryCuts() {
        classic()
                .cyclingBackTo(0)
                .set(CONFIG + "/policy/boundary", "{path: 'long', source_stage: 1}")
                .assertError("boundary-in-cycle", "policy.boundary");
    }

    @Test
    void aStoppingRuleNeedsAllItsFields() {
        classic()
                .set(RULES + "/1", "{type: 'bound_stalling', iterations: 5}")
                .assertError("missing-value", "stopping_rules[1].tolerance");
    }

    @Test
    void anUnknownStoppingRuleIsOneError() {
        classic().set(RULES + "/1", "{type: 'time_limt', seconds: 5}").assertError("unknown-choice", "time_limit");
    }

    @Test
    void withoutAnIterationLimitTheCapIsAnnounced() {
        classic().set(RULES, "[{type: 'time_limit', seconds: 60}]").assertWarning("missing-iteration-limit", "100");
    }

    @Test
    void theCurrentFormatRequiresAnIterationLimit() {
        current()
                .set(RULES, "[{type: 'time_limit', seconds: 60}]")
                .assertError("missing-iteration-limit", "config.json");
    }

    @Test
    void enabledCutSelectionNeedsAMethod() {
        classic().set(CUTS, "{enabled: true}").assertError("missing-value", "cut_selection.method");
    }

    @Test
    void theCheckFrequencyIsPositive() {
        classic().set(CUTS, "{check_frequency: 0}").assertError("out-of-range", "check_frequency");
    }

    @Test
    void theBasisWindowIsAtMost31() {
        classic().set(CUTS, "{basis_activity_window: 32}").assertError("out-of-range", "31");
    }

    @Test
    void aCapBelowTheForwardPassesIsSuspect() {
        classic().set(CUTS, "{max_active_per_stage: 1}").assertWarning("cap-below-forward-passes", "is 1", "2 cuts");
    }

    @Test
    void aSchemeOtherThanInSampleNeedsASeed() {
        classic().set(SOURCE, "{inflow: {scheme: 'out_of_sample'}}").assertError("missing-value", "seed");
    }

    @Test
    void onlyInflowsCanBeHistorical() {
        classic().set(SOURCE, "{load: {scheme: 'historical'}, seed: 1}").assertError("historical-not-inflow", "load");
    }

    @Test
    void yearsNeedTheHistoricalScheme() {
        classic().set(SOURCE, "{historical_years: [1990]}").assertError("years-without-history", "historical_years");
    }

    @Test
    void aRangeOfYearsRunsForwards() {
        TestCase files = classic()
                .set(SOURCE, "{inflow: {scheme: 'historical'}, seed: 1, historical_years: {from: 2001, to: 2000}}");

        assertThat(files.load().findings()).extracting(Finding::rule).contains("empty-list");
    }

    @Test
    void aBoundaryIsChosenByDateUnlessAClassicCaseNamesItsStage() {
        String boundary = CONFIG + "/policy/boundary";
        assertThat(classic()
                        .set(boundary, "{path: 'long'}")
                        .loaded()
                        .config()
                        .policy()
                        .boundary())
                .isEqualTo(new PolicySettings.Boundary("long", 0, true, false));
        classic()
                .set(boundary, "{path: 'long', source_stage: 1, strict: true}")
                .assertError("strict-by-stage", "policy.boundary.strict", "remove source_stage");
        current()
                .set(boundary, "{path: 'long', source_stage: 1}")
                .assertError("retired-name", "policy.boundary.source_stage", "ends when this study does");
        current().set(boundary, "{strict: true}").assertError("missing-value", "policy.boundary", "path");
        current().set(CONFIG + "/state_space/inflow_lag_depth", "3").assertError("retired-name", "delete state_space");
    }

    @Test
    void aPolicyPathIsNotBlank() {
        classic().set(CONFIG + "/policy/path", "''").assertError("bad-path", "policy.path");
    }

    @Test
    void simulatingTheInnerPolicyNeedsItsVertices() {
        classic()
                .set(CONFIG + "/simulation", "{enabled: true, policy_type: 'inner'}")
                .assertError("inner-without-vertices", "upper_bound_evaluation");
    }

    @Test
    void aLipschitzFactorBelowOneVoidsTheGuarantee() {
        classic()
                .set(CONFIG + "/upper_bound_evaluation", "{enabled: true, lipschitz: {scale_factor: 0.5}}")
                .assertWarning("weak-lipschitz", "scale_factor");
    }

    @Test
    void aRunWithNothingToDoIsSuspect() {
        classic().set(TRAINING + "/enabled", "false").assertWarning("nothing-to-do", "config.json");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            training/cut_formulation                     | 'multi'
            training/forward_pass/type                   | 'risk_adjusted'
            training/cut_selection/basis_activity_window | 5
            training/cut_selection/active_window         | 5
            modeling/inflow_non_negativity/penalty_cost  | 500""")
    void anOptionThatCannotHaveAnEffectSaysSo(String path, String value) {
        classic().set(CONFIG + "/" + path, value).assertWarning("no-effect", path.replace('/', '.'));
    }

    @Test
    void anOptionOfAnotherMethodHasNoEffect() {
        classic()
                .set(CUTS, "{enabled: true, method: 'level1', candidate_window: 3}")
                .assertWarning("no-effect", "dynamic");
    }

    @Test
    void oldKeysAreAcceptedInSilence() {
        classic()
                .set(CUTS, "{threshold: 1, memory_window: 4}")
                .set(CONFIG + "/exports", "{cuts: true, compression: 'zstd'}")
                .set(TRAINING + "/cut_formulation", "'single'")
                .assertClean();
    }

    @Test
    void tuningKeysOfTheCurrentFormatAreAcceptedInSilence() {
        current()
                .set(TRAINING + "/solver", "{forward: {presolve: 'on'}, backward: {}}")
                .set(TRAINING + "/parallelism", "{backward_scheduler: {method: 'by_node'}}")
                .set(CONFIG + "/simulation/solver", "{presolve: 'on'}")
                .set(CONFIG + "/modeling/cost_scale_factor", "1000")
                .set(CONFIG + "/exports/fpha_deviation_points", "true")
                .assertClean();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            training/cut_formulation                    | 'single'
            training/forward_pass                       | {type: 'default'}
            training/cut_selection/enabled              | false
            training/cut_selection/threshold            | 0
            modeling/inflow_non_negativity/penalty_cost | 500
            estimation/order_selection                  | 'fixed'
            policy/validate_compatibility               | true
            simulation/output_mode                      | 'batched'
            exports/cuts                                | true
            state_space/inflow_lag_depth                | 12""")
    void theCurrentFormatRejectsWhatItRemoved(String path, String value) {
        current().set(CONFIG + "/" + path, value).assertError("retired-name", path.replace('/', '.'));
    }

    @Test
    void aLookbackServesTheMethodsThatJudgeCutsAtStates() {
        String path = CONFIG + "/training/cut_selection/selection";
        TestCase files = current().set(path, "{method: 'level1', lookback_iterations: 3}");

        assertThat(files.loaded().config().training().cutSelection().lookbackIterations())
                .isEqualTo(3);
        files.assertWarning("inexact-selection", "lookback_iterations");
        files.set(path + "/method", "'dynamic'").assertWarning("no-effect", "lookback_iterations");
    }

    @Test
    void theCutSetOfASimulationIsInItsDigestUnlessVerticesReplaceTheCuts() {
        String path = CONFIG + "/simulation/cut_set";
        String usual = CaseFingerprint.ofSimulation(current().loaded());

        assertThat(CaseFingerprint.ofSimulation(current().set(path, "'active'").loaded()))
                .isEqualTo(usual);
        assertThat(CaseFingerprint.ofSimulation(current().set(path, "'all'").loaded()))
                .isNotEqualTo(usual);
        classic()
                .set(path, "'all'")
                .set(CONFIG + "/simulation/policy_type", "'inner'")
                .assertWarning("no-effect", "cut_set");
    }
}
