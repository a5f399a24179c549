package io.jusante.io.calendar;

import static io.jusante.io.input.TestCase.STAGES;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.jusante.engine.model.RiskAversion;
import io.jusante.engine.model.Stage;
import io.jusante.engine.model.Study;
import io.jusante.io.input.CaseTest;
import io.jusante.io.input.TestCase;
import org.junit.jupiter.api.Test;

class StagesReaderTest extends CaseTest {
    private static final String GRAPH = STAGES + "/policy_graph";
    private static final String FIRST = STAGES + "/stages/0";
    private static final String SECOND = STAGES + "/stages/1";
    private static final String SEASONS = STAGES + "/season_definitions";
    private static final String THREE_MONTHS = """
            {cycle_type: 'monthly', seasons: [{id: 0, label: 'Jan', month_start: 1},
              {id: 1, label: 'Feb', month_start: 2}, {id: 2, label: 'Mar', month_start: 3}]}""";

    @Test
    void stagesAndBlocksAreSortedById() {
        TestCase files =
                classic().set(FIRST + "/blocks", "[{id: 1, name: 'b', hours: 5}, {id: 0, name: 'a', hours: 7}]");
        String first = files.get(FIRST);

        Study study = files.remove(FIRST).set(STAGES + "/stages/2", first).study();

        assertThat(study.horizon().stages()).extracting(Stage::id).containsExactly(0, 1, 2);
        assertThat(study.stage(0).blocks()).containsExactly(new Stage.Block("a", 7), new Stage.Block("b", 5));
    }

    @Test
    void aStagesOwnRateBeatsItsTransitionsWhichBeatsTheGraphs() {
        Study study = classic()
                .set(GRAPH + "/annual_discount_rate", "0.1")
                .set(GRAPH + "/transitions", """
                        [{source_id: 0, target_id: 1, probability: 1, annual_discount_rate_override: 0.2},
                         {source_id: 1, target_id: 2, probability: 1, annual_discount_rate_override: 0.2}]""")
                .set(SECOND + "/annual_discount_rate_override", "0.3")
                .study();

        assertThat(study.stage(0).discount()).isCloseTo(Math.pow(1.2, -31 / 365.25), within(1e-15));
        assertThat(study.stage(1).discount()).isCloseTo(Math.pow(1.3, -28 / 365.25), within(1e-15));
        assertThat(study.stage(2).discount()).isCloseTo(Math.pow(1.1, -31 / 365.25), within(1e-15));
    }

    @Test
    void riskAndBlockModeAreEachStagesOwn() {
        Study study = classic()
                .set(FIRST + "/risk_measure", "{cvar: {alpha: 0.25, lambda: 0.5}}")
                .set(SECOND + "/risk_measure", "'expectation'")
                .set(SECOND + "/block_mode", "'chronological'")
                .study();

        assertThat(study.stage(0).risk()).isEqualTo(new RiskAversion(0.25, 0.5));
        assertThat(study.stage(1).risk()).isEqualTo(RiskAversion.NEUTRAL);
        assertThat(study.horizon().stages()).extracting(Stage::chronological).containsExactly(false, true, false);
    }

    @Test
    void theLastTransitionClosesACycle() {
        assertThat(classic().cyclingBackTo(1).study().horizon().cycleStart()).isEqualTo(1);
    }

    @Test
    void onlyTheCurrentFormatTakesASeasonFromTheStartDate() {
        assertThat(current()
                        .set(SEASONS, THREE_MONTHS)
                        .remove(SECOND + "/season_id")
                        .study()
                        .stage(1)
                        .season())
                .isEqualTo(1);
        assertThat(classic()
                        .set(SEASONS, THREE_MONTHS)
                        .remove(SECOND + "/season_id")
                        .study()
                        .stage(1)
                        .season())
                .isNull();
    }

    @Test
    void theClassicFormatTakesEitherNameForTheOpenings() {
        Study study = classic()
                .remove(FIRST + "/num_scenarios")
                .set(FIRST + "/num_openings", "5")
                .study();

        assertThat(study.uncertainty().stages().getFirst().openings()).hasSize(5);
    }

    @Test
    void theCurrentFormatRefusesTheOldNameForTheOpenings() {
        current()
                .remove(FIRST + "/num_openings")
                .set(FIRST + "/num_scenarios", "2")
                .assertError("retired-name", "stage 0, num_scenarios", "num_openings");
    }

    @Test
    void aScenarioSourceIsSentToTheConfig() {
        classic().set(STAGES + "/scenario_source", "{seed: 1}").assertError("retired-name", "config.json");
    }

    @Test
    void thereMustBeStagesAndBlocks() {
        classic().set(STAGES + "/stages", "[]").assertError("empty-list", "no stages");
        classic().set(SECOND + "/blocks", "[]").assertError("empty-list", "stage 1", "no blocks");
    }

    @Test
    void stageIdsAreUniqueAndOfTheRightSign() {
        classic().set(SECOND + "/id", "0").assertError("repeated-id", "id 0");
        classic().set(SECOND + "/id", "-1").assertError("out-of-range", "-1");
        classic()
                .set(STAGES + "/pre_study_stages", "[{id: 4, start_date: '2029-12-01', end_date: '2030-01-01'}]")
                .assertError("out-of-range", "pre_study_stages", "at most -1");
    }

    @Test
    void aStageEndsAfterItStarts() {
        classic().set(SECOND + "/end_date", "'2030-02-01'").assertError("ends-before-start", "stage 1", "2030-02-01");
    }

    @Test
    void datesThatRunBackwardsEarnAWarning() {
        classic().set(SECOND + "/start_date", "'2029-02-01'").assertWarning("stage-order", "stage 1", "2029-02-01");
    }

    @Test
    void blockIdsCountFromZeroAndHoursArePositive() {
        classic().set(FIRST + "/blocks/1/id", "2").assertError("id-sequence", "stage 0", "0 to 1");
        classic().set(FIRST + "/blocks/1/id", "0").assertError("id-sequence", "each once");
        classic().set(FIRST + "/blocks/1/hours", "0").assertError("out-of-range", "hours");
    }

    @Test
    void theRiskMeasureIsChecked() {
        classic().set(FIRST + "/risk_measure", "'cvar'").assertError("unknown-choice", "alpha");
        classic().set(FIRST + "/risk_measure", "{cvar: {alpha: 0, lambda: 1}}").assertError("out-of-range", "alpha");
        classic().set(FIRST + "/risk_measure", "{cvar: {alpha: 1, lambda: 2}}").assertError("out-of-range", "lambda");
    }

    @Test
    void sizesPastTheLimitsAreRefused() {
        classic().set(FIRST + "/num_scenarios", "0").assertError("out-of-range", "at least 1");
        classic().set(FIRST + "/num_scenarios", "2000000000").assertError("out-of-range", "100000");
        String many = "[" + "{},".repeat(10_000) + "{}]";
        classic().set(STAGES + "/stages", many).assertError("too-large", "10,001 stages", "10,000");
        classic().set(FIRST + "/blocks", many).assertError("too-large", "10,001 blocks");
    }

    @Test
    void sobolWantsAPowerOfTwo() {
        classic()
                .set(FIRST + "/sampling_method", "'qmc_sobol'")
                .set(FIRST + "/num_scenarios", "6")
                .assertWarning("sobol-count", "use 4 or 8");
    }

    @Test
    void transitionsJoinKnownStagesAndAddUpToOne() {
        classic()
                .set(GRAPH + "/transitions", "[{source_id: 0, target_id: 7, probability: 1}]")
                .assertError("unknown-stage", "target_id", "7");
        classic()
                .set(GRAPH + "/transitions", "[{source_id: 0, target_id: 1, probability: 0.5}]")
                .assertError("transition-probabilities", "stage 0", "0.5");
    }

    @Test
    void aTransitionOffTheChainEarnsAWarning() {
        classic()
                .set(GRAPH + "/transitions", "[{source_id: 0, target_id: 2, probability: 1}]")
                .assertWarning("transition-not-followed", "stage 0 does not lead to stage 2");
        classic()
                .cyclingBackTo(0)
                .set(GRAPH + "/type", "'finite_horizon'")
                .assertWarning("transition-not-followed", "cyclic");
    }

    @Test
    void aCycleNeedsAWayBackAndADiscount() {
        classic().cyclingBackTo(0).remove(GRAPH + "/transitions/2").assertError("cycle-transition", "exactly one");
        classic()
                .cyclingBackTo(0)
                .set(GRAPH + "/annual_discount_rate", "0")
                .assertError("cycle-undiscounted", "below 1");
    }

    @Test
    void currentCyclesAreRefusedByName() {
        current().set(GRAPH + "/type", "'cyclic'").assertError("unsupported-feature", "cyclic");
        current().set(GRAPH + "/nodes", "[]").assertClean();
    }

    @Test
    void seasonsAreDeclaredOnce() {
        classic().set(SEASONS, THREE_MONTHS).remove(SEASONS + "/seasons/2").assertError("unknown-season", "stage 2");
        classic()
                .set(SEASONS, THREE_MONTHS)
                .set(SEASONS + "/seasons/3", "{id: 2, label: 'Apr', month_start: 4}")
                .assertError("repeated-id", "season 2");
        classic()
                .set(SEASONS, THREE_MONTHS)
                .set(SEASONS + "/seasons/2/month_start", "2")
                .assertWarning("season-overlap", "season 1");
    }

    @Test
    void aSeasonsDatesMustExist() {
        classic()
                .set(SEASONS, THREE_MONTHS)
                .set(SEASONS + "/seasons/2/month_start", "13")
                .assertError("out-of-range", "12");
        classic()
                .set(SEASONS, THREE_MONTHS)
                .set(SEASONS + "/cycle_type", "'custom'")
                .set(SEASONS + "/seasons/1/day_start", "30")
                .assertError("out-of-range", "day_start", "29");
    }

    @Test
    void anUnusedSeasonEarnsAWarning() {
        classic().set(SEASONS, THREE_MONTHS).set(SECOND + "/season_id", "0").assertWarning("unused-season", "[1]");
    }

    @Test
    void theStagesOfASeasonHaveAboutTheSameLength() {
        classic()
                .set(SECOND + "/season_id", "0")
                .set(SECOND + "/end_date", "'2030-02-08'")
                .assertError("season-stage-lengths", "31 days", "stage 1 lasts 7");
    }

    @Test
    void anErrorInAStageDoesNotHideThoseOfOtherFiles() {
        TestCase files = classic()
                .set(FIRST + "/blocks/0/hours", "-1")
                .set(SECOND + "/end_date", "'soon'")
                .table("scenarios/load_seasonal_stats", "bus_id,stage_id,mean_mw,std_mw", "1,0,5,-1");

        assertThat(files.load().findings())
                .extracting(finding -> finding.place().file())
                .containsExactly(STAGES, STAGES, "scenarios/load_seasonal_stats.csv");
    }
}
