package io.jusante.io.system;

import static io.jusante.io.input.TestCase.INITIAL;
import static io.jusante.io.input.TestCase.THERMAL;
import static org.assertj.core.api.Assertions.assertThat;

import io.jusante.engine.equipment.thermal.Thermal;
import io.jusante.engine.model.InitialConditions.Pipeline;
import io.jusante.io.input.CaseTest;
import io.jusante.io.input.TestCase;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PipelinesTest extends CaseTest {

    private static final String PIPELINE = INITIAL + "/gnl_pipeline";
    private static final String PAST = INITIAL + "/past_anticipated_commitments";

    @Test
    void aStageWithoutAnEntryIsCommittedToItsMinimum() {
        TestCase files = gnl(entry(0, 40))
                .table("constraints/thermal_bounds", "thermal_id,stage_id,min_generation_mw", "4,1,25");

        assertThat(pipeline(files)).isEqualTo(new Pipeline(List.of(40.0, 25.0), null));
    }

    @Test
    void anEntryAtTheLagFixesTheFirstOrder() {
        assertThat(pipeline(gnl(entry(2, 70)).set(THERMAL + "/entry_stage_id", "1")))
                .isEqualTo(new Pipeline(List.of(0.0, 10.0), 70.0));
    }

    @Test
    void aPipelineNeedsAGnlPlant() {
        gnl(entry(0, 40))
                .remove(THERMAL + "/gnl_config")
                .assertError("not-anticipated", "thermal 4 (Gas)", "gnl_config");
    }

    @ParameterizedTest
    @ValueSource(ints = {-1, 3})
    void anOffsetLiesWithinTheLag(int offset) {
        gnl(entry(offset, 40)).assertError("offset-out-of-range", "is " + offset);
    }

    @Test
    void anOffsetIsGivenOnce() {
        gnl(entry(1, 40), entry(1, 50)).assertError("repeated-entry", "offset 1");
    }

    @Test
    void aCommitmentLiesWithinTheLimitsOfItsDeliveryStage() {
        gnl(entry(1, 100))
                .table("constraints/thermal_bounds", "thermal_id,stage_id,max_generation_mw", "4,1,90")
                .assertError("commitment-out-of-range", "100", "10 and 90");
    }

    @Test
    void nothingIsCommittedWhileOutOfService() {
        gnl(entry(0, 40)).set(THERMAL + "/entry_stage_id", "1").assertError("commitment-out-of-range", "must be 0");
    }

    @Test
    void aFixedFirstOrderCannotLieInACycle() {
        gnl(entry(2, 40)).cyclingBackTo(1).assertClean();
        gnl(entry(2, 40)).cyclingBackTo(0).assertError("fixed-order-in-cycle", "thermal 4");
    }

    @Test
    void deliveriesFollowTheWrapOfACycle() {
        TestCase files = gnl().set(THERMAL + "/gnl_config/lag_stages", "4")
                .cyclingBackTo(1)
                .table("constraints/thermal_bounds", "thermal_id,stage_id,min_generation_mw", "4,1,25");

        assertThat(pipeline(files).committedMw()).containsExactly(10.0, 25.0, 10.0, 25.0);
    }

    @Test
    void aListOfValuesIsReadAsAPipelineWhoseFuelIsPaidFor() {
        TestCase files = classic()
                .set(THERMAL + "/anticipated_config", "{lead_stages: 2}")
                .set(PAST, "[{thermal_id: 4, values_mw: [30, 60]}]");

        assertThat(pipeline(files).committedMw()).containsExactly(30.0, 60.0);
        assertThat(files.system()
                        .all(Thermal.class)
                        .getFirst()
                        .stages()
                        .getFirst()
                        .costPerMwh())
                .isEqualTo(50);
    }

    @Test
    void aListOfValuesHasOnePerLeadStage() {
        gnl().set(PAST, "[{thermal_id: 4, values_mw: [30]}]").assertError("commitment-count", "1 values", "2 lead");
    }

    @Test
    void aWindowCommitsEveryStageThatItCoversAndThatFuelIsFree() {
        TestCase files = windows(window("01-01", "03-01"));

        assertThat(pipeline(files).committedMw()).containsExactly(30.0, 30.0);
        assertThat(files.system().all(Thermal.class).getFirst().stages())
                .extracting(Thermal.AtStage::costPerMwh)
                .containsExactly(0.0, 0.0, 50.0);
    }

    @Test
    void everyLeadStageNeedsAWindow() {
        windows(window("01-01", "02-01")).assertError("missing-commitment", "thermal 4", "stage 1");
    }

    @Test
    void windowsDoNotOverlap() {
        windows(window("01-01", "03-01"), window("02-01", "03-01")).assertError("repeated-entry", "offset 1");
    }

    @Test
    void aWindowRunsForwards() {
        windows(window("03-01", "01-01")).assertError("ends-before-start", "end_date");
    }

    @Test
    void aWindowDoesNotSplitAStage() {
        windows(window("01-01", "02-15")).assertError("window-splits-stage", "stage 1");
    }

    @Test
    void aWindowEndsWithTheLeadStages() {
        windows(window("01-01", "04-01")).assertError("window-past-lead", "stage 2");
    }

    @Test
    void aCommitmentPastTheHorizonNeedsStagesThere() {
        windows(window("01-01", "03-01"), window("04-01", "05-01"))
                .assertError("window-past-calendar", "2030-05-01", "post_study_stages.json");
    }

    @Test
    void theCurrentFormatHasNoPipeline() {
        windows().set(PIPELINE, "[" + entry(0, 40) + "]").assertError("retired-name", "past_anticipated_commitments");
    }

    @Test
    void theCurrentFormatHasNoListOfValues() {
        windows("{thermal_id: 4, values_mw: [30, 60]}").assertError("retired-name", "start_date");
    }

    private TestCase gnl(String... entries) {
        return classic().set(THERMAL + "/gnl_config", "{lag_stages: 2}").set(PIPELINE, Arrays.toString(entries));
    }

    private TestCase windows(String... entries) {
        return current()
                .set(THERMAL + "/anticipated_config", "{lead_stages: 2}")
                .set(PAST, Arrays.toString(entries));
    }

    private static String entry(int offset, int mw) {
        return "{thermal_id: 4, stage_offset: " + offset + ", committed_mw: " + mw + "}";
    }

    private static String window(String start, String end) {
        return "{thermal_id: 4, start_date: '2030-" + start + "', end_date: '2030-" + end + "', value_mw: 30}";
    }

    private static Pipeline pipeline(TestCase files) {
        return files.study().initial().pipelines().getFirst();
    }
}
