package io.jusante.io.system;

import static io.jusante.io.input.TestCase.INITIAL;
import static io.jusante.io.input.TestCase.STAGES;
import static io.jusante.io.input.TestCase.THERMAL;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import io.jusante.engine.equipment.thermal.Commitment;
import io.jusante.engine.equipment.thermal.Thermal;
import io.jusante.engine.model.InitialConditions.FixedDelivery;
import io.jusante.engine.model.Study;
import io.jusante.io.input.CaseTest;
import io.jusante.io.input.TestCase;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The study has January to March, of 700 hours each. April and May follow it, with 720 and 744. */
class LeadTimesTest extends CaseTest {
    private static final String LEAD = THERMAL + "/anticipated_config";
    private static final String PAST = INITIAL + "/past_anticipated_commitments";
    private static final String POST = "post_study_stages.json";
    private static final String ROWS = POST + "/thermal_bounds";
    private static final String BOUNDARY = "config.json/policy/boundary";

    @Test
    void hoursDecideWhichStagesAreFixedAndFree() {
        TestCase files = current().set(LEAD, "{lead_time_hours: 1400}").set(PAST, list(window("01-01", "03-01", 30)));

        files.assertClean();
        Thermal thermal = files.system().all(Thermal.class).getFirst();
        assertThat(thermal.orderStages()).containsExactly(-1, -1, 0);
        assertThat(thermal.stages()).extracting(Thermal.AtStage::costPerMwh).containsExactly(0.0, 0.0, 50.0);
    }

    @Test
    void aClassicCaseTakesHoursAndOffsets() {
        TestCase files = classic()
                .set(THERMAL + "/gnl_config", "{lead_time_hours: 1000}")
                .set(INITIAL + "/gnl_pipeline", "[{thermal_id: 4, stage_offset: 1, committed_mw: 40}]");

        assertThat(files.study().initial().pipelines().getFirst().firstOrderMw())
                .isEqualTo(40);
        files.set(INITIAL + "/gnl_pipeline/0/stage_offset", "2").assertError("offset-out-of-range", "is 2");
    }

    @Test
    void aLeadIsInStagesOrInHours() {
        current().set(LEAD, "{lead_stages: 1, lead_time_hours: 9}").assertError("two-leads", "thermal 4", "is 9");
        current().set(LEAD, "{}").assertError("missing-value", "thermal 4", "lead_stages or lead_time_hours");
        current().set(LEAD, "{lead_time_hours: 0}").assertError("out-of-range", "thermal 4", "0");
    }

    @Test
    void aFileWithoutStagesChangesNothing() {
        current().set(POST, "{stages: []}").assertClean();
    }

    @Test
    void aCycleHasNeitherHoursNorAnEnd() {
        classic().cyclingBackTo(0).set(LEAD, "{lead_time_hours: 700}").assertError("lead-hours-in-cycle", "is 700");
        classic().cyclingBackTo(0).set(POST, calendar()).assertError("post-study-in-cycle", POST);
    }

    @Test
    void aStageLongerThanTheLeadDecidesForItself() {
        current()
                .set(LEAD, "{lead_time_hours: 600}")
                .assertWarning("lead-within-stage", "is 600", "stage 0 and 2 more");
    }

    @Test
    void aStageOrdersForOneOtherAtMost() {
        ordering()
                .set(POST + "/stages", "[" + stage("04-01", 24) + ", " + stage("04-02", 24) + "]")
                .set(LEAD, "{lead_time_hours: 700}")
                .assertError("two-orders-at-once", "is 700", "stage 2", "post-study stage 0 and post-study stage 1");
    }

    @Test
    void aLeadLongerThanTheStudyMustDecideAStageAfterIt() {
        TestCase files = current().set(PAST, list(window("01-01", "04-01", 30)));
        files.set(LEAD, "{lead_time_hours: 2100}").assertClean();
        files.set(LEAD, "{lead_time_hours: 2101}").assertError("lead-past-calendar", "is 2101", "2100 hours");
        files.set(LEAD, "{lead_stages: 4}").assertWarning("lead-past-calendar", "is 4", "3 stages");
    }

    @Test
    void postStudyStagesFollowWithoutAGap() {
        ordering()
                .set(POST + "/stages", list(stage("04-02", 720)))
                .assertError("post-study-gap", "stages[0]", "2030-04-02", "2030-04-01");
        ordering()
                .set(POST + "/stages/0/duration_hours", "733")
                .assertError("post-study-gap", "stages[1]", "2030-05-02");
        ordering().set(POST + "/stages/0/duration_hours", "0").assertError("out-of-range", "duration_hours", "0");
    }

    @Test
    void eachOrderNeedsARowUnlessThePlantHasLeft() {
        TestCase files = ordering().remove(ROWS);
        files.assertError("missing-post-study-bounds", POST, "thermal 4", "post_study_stage_index 0", "stage 2");
        files.set(THERMAL + "/exit_stage_id", "3").assertClean();
    }

    @Test
    void aRowIsOfAnAnticipatedPlantAndAListedStageAndIsGivenOnce() {
        ordering().remove(LEAD).remove(PAST).assertError("not-anticipated", POST, "thermal 4");
        ordering().set(ROWS + "/0/thermal_id", "99").assertError("unknown-id", POST, "99");
        ordering().set(ROWS + "/1", row(2)).assertError("unknown-stage", "thermal_bounds[1]", "is 2");
        ordering().set(ROWS + "/1", row(0)).assertError("repeated-entry", "thermal_bounds[1]", "index 0");
        ordering().set(ROWS + "/0/min_mw", "70").assertError("minimum-above-maximum", "70", "60");
        ordering().remove(ROWS + "/0/cost_per_mwh").assertError("missing-value", "cost_per_mwh");
        ordering()
                .set(ROWS + "/0/cost_per_mwh", "-2")
                .set(ROWS + "/0/max_mw", "1e20")
                .assertError("unlimited-value", "earns 2");
    }

    @Test
    void aRowThatNothingOrdersHasNoEffect() {
        ordering().set(ROWS + "/1", row(1)).assertWarning("no-effect", "thermal_bounds[1]", "after the study");
    }

    @Test
    void withoutABoundaryWhatComesAfterTheStudyIsWorthNothing() {
        ordering()
                .remove(BOUNDARY)
                .assertWarning("delivery-without-boundary", POST, "thermal 4", "2030-04-01", "min_mw, here 5");
        fixed(window("04-01", "06-01", 30))
                .remove(BOUNDARY)
                .assertWarning("delivery-without-boundary", INITIAL, "thermal 4", "30 MW");
    }

    @Test
    void aWindowAfterTheStudyIsKeptWholeAndOutOfTheState() {
        Study study = fixed(window("04-01", "06-01", 30)).study();

        assertThat(study.initial().fixedDeliveries())
                .containsExactly(new FixedDelivery(4, date("04-01"), date("06-01"), 30));
        assertThat(study.initial().pipelines().getFirst().committedMw()).containsExactly(20.0, 20.0, 20.0, 0.0, 0.0);
        assertThat(Commitment.leaving(study, 2)).isEmpty();
    }

    @Test
    void windowsCoverExactlyWhatIsDecidedBeforeTheStudy() {
        fixed(window("04-01", "05-01", 30)).assertError("missing-commitment", "thermal 4", "post-study stage 1");
        fixed(window("04-01", "05-01", 30)).set(THERMAL + "/exit_stage_id", "4").assertClean();
        fixed(window("04-01", "05-15", 30)).assertError("window-splits-stage", "post-study stage 1");
        fixed(window("04-01", "07-01", 30)).assertError("window-past-calendar", "2030-07-01", "2030-06-01");
        ordering().set(PAST + "/1", window("04-01", "05-01", 0)).assertError("window-past-lead", "post-study stage 0");
        fixed().set(PAST, list(window("01-01", "06-01", 30)))
                .assertError("window-crosses-horizon", "2030-06-01", "2030-04-01");
    }

    @Test
    void aWindowAfterTheStudyKeepsThePlantsOwnLimits() {
        fixed(window("04-01", "06-01", 500)).assertError("commitment-out-of-range", "500", "between 10 and");
        fixed(window("04-01", "06-01", 30))
                .set(THERMAL + "/exit_stage_id", "4")
                .assertError("commitment-out-of-range", "must be 0");
    }

    @Test
    void theStateSaysWhatItHoldsAndWhatIsStillToPay() {
        Study study = ordering()
                .set(STAGES + "/policy_graph/annual_discount_rate", "0.1")
                .set(LEAD, "{lead_stages: 2}")
                .set(PAST, list(window("01-01", "03-01", 20)))
                .set(ROWS + "/1", row(1))
                .study();

        List<Commitment> first = Commitment.leaving(study, 0);
        assertThat(first).extracting(it -> it.delivery().start()).containsExactly(date("02-01"), date("03-01"));
        assertThat(first.getLast().unpaidPerMw()).isCloseTo(50 * 700 * Math.pow(1.1, -28 / 365.25), within(1e-6));
        assertThat(Commitment.leaving(study, 2))
                .extracting(it -> it.delivery().end(), Commitment::unpaidPerMw)
                .containsExactly(tuple(date("05-01"), 0.0), tuple(date("06-01"), 0.0));
    }

    /** March orders for April. */
    private TestCase ordering() {
        return followed()
                .set(LEAD, "{lead_stages: 1}")
                .set(PAST, list(window("01-01", "02-01", 20)))
                .set(ROWS, list(row(0)));
    }

    /** All five months are decided before the study. */
    private TestCase fixed(String... afterStudy) {
        TestCase files = followed().set(LEAD, "{lead_stages: 5}").set(PAST, list(afterStudy));
        return files.set(PAST + "/" + afterStudy.length, window("01-01", "04-01", 20));
    }

    private TestCase followed() {
        return current().set(POST, calendar()).set(BOUNDARY, "{path: 'later'}");
    }

    private static String calendar() {
        return "{stages: " + list(stage("04-01", 720), stage("05-01", 744)) + "}";
    }

    private static String stage(String start, int hours) {
        return "{start_date: '" + date(start) + "', duration_hours: " + hours + "}";
    }

    private static String row(int stage) {
        return "{thermal_id: 4, post_study_stage_index: " + stage + ", cost_per_mwh: 80, min_mw: 5, max_mw: 60}";
    }

    private static String window(String start, String end, int mw) {
        return "{thermal_id: 4, start_date: '%s', end_date: '%s', value_mw: %d}".formatted(date(start), date(end), mw);
    }

    private static String list(String... entries) {
        return Arrays.toString(entries);
    }

    private static LocalDate date(String monthAndDay) {
        return LocalDate.parse("2030-" + monthAndDay);
    }
}
