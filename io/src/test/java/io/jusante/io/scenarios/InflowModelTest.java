package io.jusante.io.scenarios;

import static io.jusante.io.input.TestCase.STAGES;
import static io.jusante.io.input.TestCase.UPPER;
import static io.jusante.io.scenarios.Cases.COEFFICIENTS;
import static io.jusante.io.scenarios.Cases.COEFFICIENT_COLUMNS;
import static io.jusante.io.scenarios.Cases.INFLOWS;
import static io.jusante.io.scenarios.Cases.INFLOW_COLUMNS;
import static io.jusante.io.scenarios.Cases.PAST;
import static io.jusante.io.scenarios.Cases.firstOrder;
import static io.jusante.io.scenarios.Cases.history;
import static io.jusante.io.scenarios.Cases.months;
import static io.jusante.io.scenarios.Cases.perStage;
import static io.jusante.io.scenarios.Cases.stages;
import static io.jusante.io.scenarios.Cases.withHistory;
import static io.jusante.io.scenarios.Cases.year;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.jusante.engine.model.InflowEquation;
import io.jusante.io.findings.Finding;
import io.jusante.io.input.CaseTest;
import io.jusante.io.input.TestCase;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class InflowModelTest extends CaseTest {
    private static final String ANNUAL = "scenarios/inflow_annual_component";
    private static final String ANNUAL_COLUMNS = "hydro_id,stage_id,annual_coefficient,annual_mean_m3s,annual_std_m3s";
    private static final String[] VARYING = {
        INFLOW_COLUMNS, "3,0,100,20", "3,1,80,10", "3,2,60,5", "8,0,40,5", "8,1,40,5", "8,2,40,5"
    };

    @Test
    void aCoefficientIsScaledByTheDeviationsAndCentredOnTheMeans() {
        InflowEquation second = equation(lagged().table(INFLOWS, VARYING), 1);

        assertThat(second.lagWeights()[0]).containsExactly(0.5 * 10 / 20, 0);
        assertThat(second.base()).containsExactly(80 - 0.25 * 100, 40);
        assertThat(second.sigma()).containsExactly(8, 5);
    }

    @Test
    void aLagBeforeTheStudyTakesItsOwnRowOrElseThatOfItsSeason() {
        String[] withRow =
                Stream.concat(Stream.of(VARYING), Stream.of("3,-1,200,40")).toArray(String[]::new);

        assertThat(equation(lagged().table(INFLOWS, withRow), 0).base()[0]).isEqualTo(100 - 0.25 * 200);
        // The three seasons in use form the cycle, so the last stage's comes before the first.
        assertThat(equation(lagged().table(INFLOWS, VARYING), 0).base()[0]).isEqualTo(100 - 2.0 * 60);
    }

    @Test
    void aStageCutFromTheFrontOfTheHorizonStillGivesItsLagTheStatistics() {
        TestCase files = coefficients("3,1,1,0.5,0.8", "3,1,2,0.25,0.8")
                .table(INFLOWS, String.join("\n", VARYING), "3,-1,200,40")
                .remove(TestCase.STAGES + "/stages/0");

        InflowEquation first = equation(files, 0);

        assertThat(first.lagWeights()[0][0]).isEqualTo(0.5 * 10 / 20);
        assertThat(first.lagWeights()[1][0]).isEqualTo(0.25 * 10 / 40);
        assertThat(first.base()[0]).isEqualTo(80 - 0.25 * 100 - 0.0625 * 200);
    }

    @Test
    void aLagWithoutStatisticsHasNoEffectAndEarnsAWarning() {
        TestCase files = months(lagged());

        assertThat(files.load().findings()).anySatisfy(finding -> {
            assertThat(finding.rule()).isEqualTo("lag-without-statistics");
            assertThat(finding.message()).contains("lag 1 of stage 0");
        });
        assertThat(equation(files, 0).lagWeights()[0][0]).isZero();
    }

    @Test
    void anAnnualTermIsSpreadOverTwelveLags() {
        TestCase files = firstOrder(year(classic()), 12).table(ANNUAL, ANNUAL_COLUMNS, "3,4,0.6,999,4");

        InflowEquation may = equation(files, 4);

        double each = 0.6 * 10 / (12 * 4);
        assertThat(may.lagWeights().length).isEqualTo(12);
        assertThat(may.lagWeights()[0][0]).isCloseTo(0.5 + each, within(1e-15));
        assertThat(may.lagWeights()[11][0]).isCloseTo(each, within(1e-15));
        assertThat(may.base()[0]).isCloseTo(80 * (1 - 0.5 - 12 * each), within(1e-12));
    }

    @Test
    void theCurrentFormatDerivesTheResidualRatio() {
        TestCase files = covered(current())
                .table(COEFFICIENTS, perStage(COEFFICIENT_COLUMNS, 3, "3,#,1,0.5,9", "3,#,2,0.2,9", "8,#,1,0.6,9"));

        // A stationary second-order model has rho1 = phi1 / (1 - phi2) and rho2 = phi1 rho1 + phi2.
        double variance = 1 - 0.5 * 0.625 - 0.2 * 0.5125;
        assertThat(equation(files, 1).sigma())
                .containsExactly(new double[] {10 * Math.sqrt(variance), 5 * 0.8}, within(1e-12));
    }

    @Test
    void aDerivedRatioFollowsTheSeasonBeforeIt() {
        TestCase files = covered(current())
                .table(COEFFICIENTS, "hydro_id,stage_id,lag,coefficient", "3,1,1,0.6", "3,2,1,0.5", "3,2,2,0.25");

        // In the last season rho1 = 0.5 + 0.25 * 0.6 and rho2 = 0.5 * 0.6 + 0.25.
        assertThat(equation(files, 2).sigma()[0])
                .isCloseTo(10 * Math.sqrt(1 - 0.5 * 0.65 - 0.25 * 0.55), within(1e-12));
        assertThat(equation(files, 0).sigma()[0]).isEqualTo(10);
    }

    @Test
    void aDerivedRatioCountsTheAnnualTermAsTwelveCoefficients() {
        String[] spread = IntStream.rangeClosed(1, 12)
                .mapToObj(lag -> "3,#," + lag + ",0.05,1")
                .toArray(String[]::new);
        TestCase byLags = covered(year(current())).table(COEFFICIENTS, perStage(COEFFICIENT_COLUMNS, 12, spread));
        TestCase byTerm = covered(year(current()))
                .table(COEFFICIENTS, perStage(COEFFICIENT_COLUMNS, 12, "3,#,1,0,1"))
                .table(ANNUAL, perStage(ANNUAL_COLUMNS, 12, "3,#,0.3,80,5"));

        assertThat(equation(byTerm, 5).sigma()[0])
                .isLessThan(10)
                .isCloseTo(equation(byLags, 5).sigma()[0], within(1e-12));
    }

    @Test
    void explosiveCoefficientsGiveNoRatio() {
        covered(current())
                .table(COEFFICIENTS, perStage(COEFFICIENT_COLUMNS, 3, "3,#,1,1.1,1"))
                .assertError("not-stationary", "Upper");
        covered(current())
                .table(COEFFICIENTS, perStage(COEFFICIENT_COLUMNS, 3, "3,#,1,0,1", "3,#,2,1,1"))
                .assertError("not-stationary", "singular");
    }

    @Test
    void everyHydroInServiceNeedsStatistics() {
        String[] rows = {INFLOW_COLUMNS, "3,1,80,10", "3,2,80,10", "8,0,40,5", "8,1,40,5", "8,2,40,5"};

        classic().table(INFLOWS, rows).assertError("missing-row", "Upper", "stage 0");
        assertThat(equation(classic().table(INFLOWS, rows).set(UPPER + "/entry_stage_id", "1"), 0)
                        .base())
                .containsExactly(0, 40);
    }

    @Test
    void statisticsNameKnownHydrosOnce() {
        classic()
                .table(INFLOWS, perStage(INFLOW_COLUMNS + "\n44,0,1,1", 3, "3,#,80,10", "8,#,40,5"))
                .assertError("unknown-id", "44");
        classic()
                .table(INFLOWS, perStage(INFLOW_COLUMNS + "\n3,0,1,1", 3, "3,#,80,10", "8,#,40,5"))
                .assertError("repeated-row", "hydro_id 3");
    }

    @Test
    void aDeviationIsNotNegativeAndEarnsAWarningAtZero() {
        classic().table(INFLOWS, INFLOW_COLUMNS, "3,0,80,-1").assertError("out-of-range", "std_m3s");
        classic()
                .table(INFLOWS, perStage(INFLOW_COLUMNS, 3, "3,#,80,0", "8,#,40,5"))
                .assertWarning("constant-inflow", "Upper");
    }

    @Test
    void lagsRunFromOneWithoutGapsOrRepeats() {
        coefficients("3,0,1,0.5,0.8", "3,0,3,0.1,0.8").assertError("lag-gap", "1, 3");
        coefficients("3,0,1,0.5,0.8", "3,0,1,0.1,0.8").assertError("repeated-row", "lag 1");
        coefficients("3,0,61,0.5,0.8").assertError("out-of-range", "60");
    }

    @Test
    void theRatioIsOneFractionForAllLags() {
        coefficients("3,0,1,0.5,1.2").assertError("out-of-range", "residual_std_ratio");
        coefficients("3,0,1,0.5,0.8", "3,0,2,0.1,0.7").assertError("residual-ratio-differs", "0.7", "0.8");
        coefficients("3,0,1,0.5,0.05").assertWarning("small-residual", "Upper", "stage 0", "0.05");
    }

    @Test
    void coefficientsNeedStatisticsADeviationAndASeason() {
        coefficients("3,-1,1,0.5,0.8").assertError("terms-without-statistics", "stage_id -1");
        coefficients("3,1,1,0.5,0.8")
                .remove(STAGES + "/stages/1/season_id")
                .assertError("coefficients-without-season", "stage 1");
        TestCase constant =
                coefficients("3,1,1,0.5,0.8").table(INFLOWS, perStage(INFLOW_COLUMNS, 3, "3,#,80,0", "8,#,40,5"));
        assertThat(constant.load().findings()).extracting(Finding::rule).contains("coefficients-on-constant-inflow");
    }

    @Test
    void withoutStatisticsOrHistoryThereIsNoInflow() {
        TestCase files = lagged().remove(INFLOWS + ".csv");

        files.assertWarning("unused-file", "inflow_ar_coefficients");
        assertThat(files.study().uncertainty().lags()).isZero();
        assertThat(equation(files, 0).base()).containsExactly(0, 0);
    }

    @Test
    void annualTermsAreSingleMonthlyAndHaveStatistics() {
        String past = "[{hydro_id: 3, values_m3s: [1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1]}]";
        classic().table(ANNUAL, ANNUAL_COLUMNS, "3,0,0.6,80,0").assertError("out-of-range", "annual_std_m3s");
        classic().table(ANNUAL, ANNUAL_COLUMNS, "3,-1,0.6,80,4").assertError("terms-without-statistics", "annual");
        classic()
                .set(PAST, past)
                .table(ANNUAL, ANNUAL_COLUMNS, "3,0,0.6,80,4", "3,0,0.5,80,4")
                .assertError("repeated-row", "annual");
        stages(classic(), "2030-01-01 2030-01-08 0")
                .set(PAST, past)
                .table(ANNUAL, ANNUAL_COLUMNS, "3,0,0.6,80,4")
                .assertError("annual-term-not-monthly", "7 days");
    }

    private TestCase lagged() {
        return firstOrder(classic(), 3).set(PAST, "[{hydro_id: 3, values_m3s: [90, 70, 50]}]");
    }

    private TestCase coefficients(String... rows) {
        return lagged().table(COEFFICIENTS, COEFFICIENT_COLUMNS, String.join("\n", rows));
    }

    private static TestCase covered(TestCase files) {
        return withHistory(files, history(1, true));
    }

    private static InflowEquation equation(TestCase files, int stage) {
        return files.study().uncertainty().stages().get(stage).inflow();
    }
}
