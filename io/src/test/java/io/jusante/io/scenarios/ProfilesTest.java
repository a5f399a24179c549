package io.jusante.io.scenarios;

import static io.jusante.io.scenarios.Cases.LOADS;
import static io.jusante.io.scenarios.Cases.LOAD_COLUMNS;
import static io.jusante.io.scenarios.Cases.perStage;
import static org.assertj.core.api.Assertions.assertThat;

import io.jusante.engine.model.Profile;
import io.jusante.engine.model.StageUncertainty;
import io.jusante.engine.model.Study;
import io.jusante.io.input.CaseTest;
import io.jusante.io.input.TestCase;
import java.util.List;
import org.junit.jupiter.api.Test;

class ProfilesTest extends CaseTest {
    private static final String SHARES = "scenarios/non_controllable_stats";
    private static final String SHARE_COLUMNS = "ncs_id,stage_id,mean,std";
    private static final String BOUNDS = "constraints/ncs_bounds";
    private static final String BOUND_COLUMNS = "ncs_id,stage_id,available_generation_mw";
    private static final String FACTORS = "scenarios/load_factors.json/load_factors";
    private static final String WIND_FACTORS = "scenarios/non_controllable_factors.json/non_controllable_factors";
    private static final String DOUBLED = "stage_id: 0, block_factors: [{block_id: 1, factor: 2}]}";

    @Test
    void onlyARandomLoadIsHeldAboveZero() {
        StageUncertainty stage = first(classic()
                .table(LOADS, perStage(LOAD_COLUMNS, 3, "1,#,-60,0", "2,#,150,50"))
                .set(FACTORS, "[{bus_id: 2, " + DOUBLED + "]"));

        assertThat(stage.loads().get(0).mw(0, 0)).isEqualTo(-60);
        assertThat(stage.loads().get(1).mw(0, 1)).isEqualTo(200);
        assertThat(stage.loads().get(1).mw(1, 1)).isEqualTo(400);
        assertThat(stage.loads().get(1).mw(1, -4)).isZero();
        assertThat(stage.openings()).allSatisfy(opening -> {
            assertThat(opening.load()[0]).isZero();
            assertThat(opening.load()[1]).isNotZero();
        });
    }

    @Test
    void withoutTheFileThereIsNoLoad() {
        assertThat(first(classic().remove(LOADS + ".csv")).loads().get(1).mw(0, 1))
                .isZero();
    }

    @Test
    void anAvailabilityIsAClampedShareOfTheCapacityTimesItsFactor() {
        Profile wind = first(classic()
                        .table(SHARES, perStage(SHARE_COLUMNS, 3, "6,#,0.5,0.25"))
                        .set(WIND_FACTORS, "[{ncs_id: 6, " + DOUBLED + "]"))
                .availabilities()
                .getFirst();

        assertThat(List.of(wind.mw(0, 1), wind.mw(1, 9), wind.mw(0, -9))).containsExactly(22.5, 60.0, 0.0);
    }

    @Test
    void aBoundStandsInForTheCapacityOfASourceWithoutStatistics() {
        Study study = classic().table(BOUNDS, BOUND_COLUMNS, "6,1,12").study();

        assertThat(study.uncertainty().stages())
                .extracting(stage -> stage.availabilities().getFirst().mw(0, 0))
                .containsExactly(30.0, 12.0, 30.0);
    }

    @Test
    void boundsOnASourceWithStatisticsEarnAWarning() {
        TestCase files =
                classic().table(BOUNDS, BOUND_COLUMNS, "6,0,12").table(SHARES, perStage(SHARE_COLUMNS, 3, "6,#,1,0"));

        files.assertWarning("unused-bounds", "Wind");
        assertThat(first(files).availabilities().getFirst().mw(0, 0)).isEqualTo(30);
    }

    @Test
    void boundsNameEachSourceAndStudyStageOnce() {
        classic().table(BOUNDS, BOUND_COLUMNS, "61,1,12").assertError("unknown-id", "61");
        classic().table(BOUNDS, BOUND_COLUMNS, "6,9,12").assertError("unknown-stage", "9");
        classic().table(BOUNDS, BOUND_COLUMNS, "6,1,12", "6,1,13").assertError("repeated-row", "line 3");
        classic().table(BOUNDS, BOUND_COLUMNS, "6,1,-1").assertError("out-of-range", "available_generation_mw");
    }

    @Test
    void everyBusNeedsALoadAtEveryStage() {
        classic()
                .table(LOADS, perStage(LOAD_COLUMNS, 3, "1,#,60,0"))
                .assertError("missing-row", "South", "stages 0, 1, 2");
    }

    @Test
    void aSourceWithSomeStatisticsHasNothingWhereTheyAreMissing() {
        TestCase files = classic().table(SHARES, SHARE_COLUMNS, "6,1,0.5,0");

        files.assertWarning("missing-availability", "stages 0, 2");
        assertThat(first(files).availabilities().getFirst().mw(0, 0)).isZero();
    }

    @Test
    void aShareLiesBetweenZeroAndOne() {
        classic().table(SHARES, SHARE_COLUMNS, "6,0,1.5,0").assertError("out-of-range", "mean", "1.5");
    }

    @Test
    void rowsPastTheHorizonEarnOneWarning() {
        classic()
                .table(LOADS, perStage(LOAD_COLUMNS, 5, "1,#,60,0", "2,#,150,0"))
                .assertWarning("rows-outside-study", "stages 3, 4");
    }

    @Test
    void factorsNameEachBusStageAndBlockOnce() {
        String entry = "{bus_id: 2, " + DOUBLED;
        String first = FACTORS + "/0";
        classic().set(FACTORS, "[" + entry + "," + entry + "]").assertError("repeated-entry", "South", "stage 0");
        classic().set(first, entry).set(first + "/bus_id", "77").assertError("unknown-id", "77");
        classic().set(first, entry).set(first + "/stage_id", "9").assertError("unknown-stage", "9");
        classic()
                .set(first, entry)
                .set(first + "/block_factors/0/block_id", "2")
                .assertError("unknown-block", "0 to 1");
        classic().set(first, entry).set(first + "/block_factors/0/factor", "0").assertError("out-of-range", "factor");
        classic()
                .set(first, entry)
                .set(first + "/block_factors/1", "{block_id: 1, factor: 3}")
                .assertError("repeated-entry", "block 1");
    }

    private static StageUncertainty first(TestCase files) {
        return files.study().uncertainty().stages().getFirst();
    }
}
