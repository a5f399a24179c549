package io.jusante.io.policy;

import static io.jusante.io.input.TestCase.INITIAL;
import static io.jusante.io.input.TestCase.THERMAL;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.jusante.io.input.TestCase;
import io.jusante.policy.Cut;
import io.jusante.policy.directory.StoredPolicy;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BoundaryCommitmentsTest {
    private static final String POST_STUDY = "post_study_stages.json";

    @TempDir
    Path scratch;

    /** Gas is ordered ahead, and stands at 70 MW until a date. */
    private DatedStudy study(String name, int lead, String fixedUntil, String... dates) {
        DatedStudy study = new DatedStudy(scratch.resolve(name), dates);
        study.files.set(THERMAL + "/anticipated_config/lead_stages", "" + lead);
        String end = dates[dates.length - 1];
        boolean pastEnd = fixedUntil.compareTo(end) > 0;
        String window = "{thermal_id: 4, start_date: '2030-%s', end_date: '2030-%s', value_mw: 70}";
        study.files.set(
                INITIAL + "/past_anticipated_commitments/0", window.formatted("01-01", pastEnd ? end : fixedUntil));
        if (pastEnd) {
            study.files.set(INITIAL + "/past_anticipated_commitments/1", window.formatted(end, fixedUntil));
        }
        return study;
    }

    private static void addPostStudy(DatedStudy study, int index, String start, int days, boolean ordered) {
        study.files.set(
                POST_STUDY + "/stages/" + index,
                "{start_date: '2030-%s', duration_hours: %s}".formatted(start, 24 * days));
        if (ordered) {
            int rows = study.files.get(POST_STUDY + "/thermal_bounds").split("thermal_id").length - 1;
            study.files.set(
                    POST_STUDY + "/thermal_bounds/" + rows,
                    "{thermal_id: 4, post_study_stage_index: %s, cost_per_mwh: 50, min_mw: 10, max_mw: 120}"
                            .formatted(index));
        }
    }

    /** February was fixed and is free. March is ordered in January, and paid for then here and on delivery there. */
    @Test
    void fuelIsPaidForOnceOnEitherSideOfTheBoundary() {
        DatedStudy whole =
                study("whole", 2, "03-01", "01-01", "02-01", "03-01", "04-01").trained(30);
        DatedStudy january = study("january", 2, "03-01", "01-01", "02-01").standingOn(whole);
        addPostStudy(january, 0, "02-01", 28, false);
        addPostStudy(january, 1, "03-01", 31, true);

        assertThat(january.optimum()).isCloseTo(whole.optimum(), withinPercentage(1e-5));
        assertThat(january.said()).contains("3 copied, 0 blended, 0 set to 0, 0 dropped");
    }

    @Test
    void aSourceStageCannotPriceDeliveriesAfterTheStudy() {
        TestCase.classic(scratch)
                .set(THERMAL + "/gnl_config/lag_stages", "1")
                .set(POST_STUDY, """
        {stages: [{start_date: '2030-04-01', duration_hours: 720}],
         thermal_bounds: [{thermal_id: 4, post_study_stage_index: 0, cost_per_mwh: 50, min_mw: 0, max_mw: 9}]}""")
                .set(TestCase.CONFIG + "/policy/boundary", "{path: 'long', source_stage: 2}")
                .assertError("delivery-by-stage", "policy.boundary.source_stage", "thermal 4 (Gas)");
    }

    /** The source has commitments for February and March alone, with fuel that is free. */
    @Test
    void aDeliveryTakesTheSourcesSlopesByTheDaysThatItShares() {
        DatedStudy months =
                study("months", 3, "04-01", "01-01", "02-01", "03-01", "04-01").trained(1);
        DatedStudy weeks = study("weeks", 5, "02-22", "01-01", "01-08", "01-16", "01-24", "02-01")
                .standingOn(months);
        addPostStudy(weeks, 0, "02-01", 21, false);
        addPostStudy(weeks, 1, "02-22", 14, true);
        addPostStudy(weeks, 2, "03-08", 7, true);
        addPostStudy(weeks, 3, "03-15", 34, true);
        addPostStudy(weeks, 4, "04-18", 7, true);
        List<Cut> source = new ArrayList<>();
        StoredPolicy.open(months.policy()).readCuts(0, stored -> source.add(stored.cut()));
        double february = source.getFirst().slopes()[2];
        double march = source.getFirst().slopes()[3];

        Cut cut = weeks.boundary().activeCuts().getFirst();

        assertThat(february * march).isNotZero();
        assertThat(cut.intercept()).isCloseTo(source.getFirst().intercept() + 70 * february * 21 / 28, within(1e-6));
        double[] expected = {0, february * 7 / 28 + march * 7 / 31, march * 7 / 31, march * 34 / 31, 0};
        assertThat(Arrays.copyOfRange(cut.slopes(), 2, 7)).containsExactly(expected, within(1e-9));
        assertThat(weeks.said()).contains("2 copied, 3 blended, 1 set to 0", "for 2030-04-18 to 2030-04-25");
    }
}
