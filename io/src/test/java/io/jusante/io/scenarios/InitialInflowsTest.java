package io.jusante.io.scenarios;

import static io.jusante.io.input.TestCase.STAGES;
import static io.jusante.io.scenarios.Cases.COEFFICIENTS;
import static io.jusante.io.scenarios.Cases.COEFFICIENT_COLUMNS;
import static io.jusante.io.scenarios.Cases.HISTORY;
import static io.jusante.io.scenarios.Cases.PAST;
import static io.jusante.io.scenarios.Cases.RECENT;
import static io.jusante.io.scenarios.Cases.history;
import static io.jusante.io.scenarios.Cases.perStage;
import static io.jusante.io.scenarios.Cases.withHistory;
import static io.jusante.io.scenarios.Cases.year;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.jusante.io.input.CaseTest;
import io.jusante.io.input.TestCase;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class InitialInflowsTest extends CaseTest {
    private static final String WINDOWS = "hydro_id,start_date,end_date,value_m3s";
    private static final String LAST_WEEK =
            "{hydro_id: 3, start_date: '2029-12-25', end_date: '2030-01-01', value_m3s: 131}";

    @Test
    void pastInflowsComeNewestFirstAndSurplusOnesAreDropped() {
        TestCase files = secondOrder(classic()).set(PAST, "[{hydro_id: 3, values_m3s: [90, 70, 50]}]");

        files.assertClean();
        assertThat(lags(files)).containsExactly(90, 70);
    }

    @Test
    void missingPastInflowsAreZeroUnlessAStageDeclaresLags() {
        TestCase files = secondOrder(classic()).set(PAST, "[{hydro_id: 3, values_m3s: [90]}]");

        files.assertWarning("missing-lags", "Upper", "1 value", "2 lags");
        assertThat(lags(files)).containsExactly(90, 0);
        files.set(STAGES + "/stages/2/state_variables", "{inflow_lags: true}")
                .assertError("missing-lags", "Upper", "2 periods");
    }

    @Test
    void aHydroThatNothingCoversStartsAtZeroWithAWarning() {
        secondOrder(classic()).assertWarning("missing-lags", "Upper", "1, 2");
    }

    @Test
    void pastInflowsBeatTheHistory() {
        TestCase files = secondOrder(classic()).set(PAST, "[{hydro_id: 3, values_m3s: [90, 70]}]");

        assertThat(lags(withHistory(files, history(1, false)))).containsExactly(90, 70);
    }

    @Test
    void aMonthlyValueStandsForItsMonthWhicheverDayItIsDated() {
        TestCase files = secondOrder(classic())
                .table(HISTORY, "hydro_id,date,value_m3s", "3,2029-12-31,100", "3,2029-11-30,60", "3,2029-10-31,7")
                .set(RECENT, "[" + LAST_WEEK + "]");

        assertThat(lags(files)).containsExactly(new double[] {(24 * 100 + 7 * 131) / 31.0, 60}, within(1e-12));
    }

    @Test
    void aShorterValueLastsUntilTheNext() {
        TestCase files = secondOrder(classic())
                .table(
                        HISTORY,
                        "hydro_id,date,value_m3s",
                        "3,2029-11-24,10",
                        "3,2029-12-04,20",
                        "3,2029-12-14,30",
                        "3,2029-12-24,40");

        assertThat(lags(files))
                .containsExactly(new double[] {(3 * 10 + 10 * 20 + 10 * 30 + 8 * 40) / 31.0, 10}, within(1e-12));
    }

    @Test
    void windowsAreAveragedByDayUnderTheRecentObservations() {
        TestCase files = secondOrder(current())
                .table(HISTORY, WINDOWS, "3,2029-10-20,2029-11-11,30", "3,2029-11-11,2029-12-28,60")
                .set(RECENT, "[" + LAST_WEEK + "]")
                .set(RECENT + "/0/value_m3s", "-2");

        files.assertClean();
        assertThat(lags(files)).containsExactly(new double[] {(24 * 60 - 7 * 2) / 31.0, 50}, within(1e-12));
    }

    @Test
    void theCurrentFormatNeedsEveryLagFullyCovered() {
        secondOrder(current())
                .table(HISTORY, WINDOWS, "3,2029-11-11,2030-01-01,60")
                .assertError("missing-lags", "inflow_history", "Upper", "lag 2", "20 of its 30 days");
    }

    @Test
    void theCurrentFormatRefusesPastInflowsAndSingleDates() {
        current()
                .set(PAST, "[{hydro_id: 3, values_m3s: [90]}]")
                .assertError("retired-name", "past_inflows", "inflow_history");
        withHistory(secondOrder(current()), history(1, false)).assertError("retired-name", "date", "start_date");
    }

    @Test
    void aHistoryNeedsItsDates() {
        secondOrder(classic()).table(HISTORY, "hydro_id,value_m3s", "3,5").assertError("missing-column", "date");
        secondOrder(classic()).table(HISTORY, "hydro_id,date,value_m3s", "3,,5").assertError("missing-value", "date");
    }

    @Test
    void windowsRunForwardsAndDoNotOverlap() {
        secondOrder(current())
                .table(HISTORY, WINDOWS, "3,2029-12-01,2029-12-01,5")
                .assertError("ends-before-start", "line 2");
        secondOrder(current())
                .table(HISTORY, WINDOWS, "3,2029-11-01,2029-12-02,5", "3,2029-12-01,2030-01-01,5")
                .assertError("overlapping-dates", "2029-11-01 to 2029-12-02");
    }

    @Test
    void pastInflowsNameKnownHydrosOnce() {
        classic().set(PAST, "[{hydro_id: 44, values_m3s: [1]}]").assertError("unknown-id", "44");
        classic()
                .set(PAST, "[{hydro_id: 3, values_m3s: [1]}, {hydro_id: 3, values_m3s: [2]}]")
                .assertError("repeated-entry", "Upper");
    }

    @Test
    void seasonIdsMatchTheValuesAndAreDeclared() {
        classic()
                .set(PAST, "[{hydro_id: 3, values_m3s: [1, 2], season_ids: [0]}]")
                .assertError("season-ids-length", "has 2");
        year(classic())
                .set(PAST, "[{hydro_id: 3, values_m3s: [1], season_ids: [12]}]")
                .assertError("unknown-season", "12");
    }

    @Test
    void recentObservationsMayTouchButNotOverlap() {
        String earlier = "{hydro_id: 3, start_date: '2029-12-20', end_date: '2029-12-25', value_m3s: 5}";
        TestCase files = classic().set(RECENT, "[" + LAST_WEEK + "," + earlier + "]");

        files.assertClean();
        files.set(RECENT + "/1/end_date", "'2029-12-26'").assertError("overlapping-dates", "Upper", "2029-12-26");
    }

    @Test
    void aClassicObservationRunsForwardsAndIsNotNegative() {
        classic()
                .set(RECENT + "/0", LAST_WEEK)
                .set(RECENT + "/0/value_m3s", "-1")
                .assertError("out-of-range", "value_m3s");
        classic()
                .set(RECENT + "/0", LAST_WEEK)
                .set(RECENT + "/0/end_date", "'2029-01-01'")
                .assertError("ends-before-start", "Upper");
    }

    private static TestCase secondOrder(TestCase files) {
        return files.table(COEFFICIENTS, perStage(COEFFICIENT_COLUMNS, 3, "3,#,1,0.5,0.8", "3,#,2,0.2,0.8"));
    }

    private static double[] lags(TestCase files) {
        return Stream.of(files.study().uncertainty().initialMemory())
                .mapToDouble(slot -> slot[0])
                .toArray();
    }
}
