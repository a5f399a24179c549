package io.jusante.io.scenarios;

import static io.jusante.io.input.TestCase.CONFIG;
import static io.jusante.io.input.TestCase.STAGES;
import static io.jusante.io.scenarios.Cases.COEFFICIENTS;
import static io.jusante.io.scenarios.Cases.COEFFICIENT_COLUMNS;
import static io.jusante.io.scenarios.Cases.INFLOWS;
import static io.jusante.io.scenarios.Cases.INFLOW_COLUMNS;
import static io.jusante.io.scenarios.Cases.PAST;
import static io.jusante.io.scenarios.Cases.SOURCE;
import static io.jusante.io.scenarios.Cases.fitted;
import static io.jusante.io.scenarios.Cases.inflowsAlong;
import static io.jusante.io.scenarios.Cases.multiplicative;
import static io.jusante.io.scenarios.Cases.perStage;
import static io.jusante.io.scenarios.Cases.skewedHistory;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.jusante.engine.model.InflowEquation;
import io.jusante.engine.model.StageUncertainty;
import io.jusante.engine.stochastic.estimation.SeriesComparison;
import io.jusante.io.input.CaseTest;
import io.jusante.io.input.LoadedCase;
import io.jusante.io.input.TestCase;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MultiplicativeNoiseTest extends CaseTest {
    private static final String EXTERNAL = "scenarios/external_inflow_scenarios";
    private static final String EXTERNAL_COLUMNS = "stage_id,scenario_id,hydro_id,value_m3s";

    @Test
    void suppliedStatisticsGiveALogNormalInflowWithThoseMoments() {
        InflowEquation equation = equation(multiplicative(classic()), 0);

        assertThat(equation.base()).containsExactly(80, 40);
        assertThat(equation.floor()).containsExactly(0, 0);
        assertThat(80 * Math.sqrt(Math.expm1(equation.sigma()[0] * equation.sigma()[0])))
                .isCloseTo(10, within(1e-12));
    }

    @ParameterizedTest
    @ValueSource(strings = {"saa", "lhs", "qmc_sobol", "qmc_halton", "historical_residuals"})
    void theFactorsOfAStagesOpeningsAverageOne(String method) {
        TestCase files = skewed().set(STAGES + "/stages/4/sampling_method", "'" + method + "'")
                .set(STAGES + "/stages/4/num_scenarios", "8");
        StageUncertainty may = files.study().uncertainty().stages().get(4);

        double[] factors = may.openings().stream()
                .mapToDouble(opening -> may.inflow().factor(0, opening.inflow()[0]))
                .toArray();
        assertThat(Arrays.stream(factors).sum()).isCloseTo(8, within(1e-12));
        assertThat(Arrays.stream(factors).distinct()).hasSizeGreaterThan(4);
    }

    @ParameterizedTest
    @ValueSource(strings = {"pacf", "pacf_annual"})
    void freshPathsKeepTheRecordsMomentsAndStayAboveZero(String selection) {
        LoadedCase loaded = skewed().set(CONFIG + "/estimation/order_selection", "'" + selection + "'")
                .set(SOURCE, "{seed: 1, inflow: {scheme: 'out_of_sample'}}")
                .loaded();
        double[] recorded = valuesOf(skewedHistory(60), "3,\\d+-12-01,.*");

        List<double[]> paths =
                IntStream.range(0, 8000).mapToObj(path -> path(loaded, path)).toList();

        double[] december = paths.stream().mapToDouble(path -> path[11]).toArray();
        assertThat(mean(recorded)).isLessThan(2 * deviation(recorded));
        assertThat(paths.stream().flatMapToDouble(Arrays::stream).min().orElseThrow())
                .isPositive();
        assertThat(mean(december)).isCloseTo(mean(recorded), withinPercentage(5));
        assertThat(deviation(december)).isCloseTo(deviation(recorded), withinPercentage(10));
    }

    @Test
    void generatedYearsKeepThePersistenceAndTheCorrelationOfTheRivers() {
        InflowComparison comparison =
                InflowComparison.of(skewed().loaded().stochastic()).orElseThrow();

        SeriesComparison upper = comparison.hydros().getFirst().inflows();
        assertThat(upper.recorded().get(11).mean())
                .isCloseTo(mean(valuesOf(skewedHistory(60), "3,\\d+-12-01,.*")), within(1e-9));
        for (int month = 0; month < 12; month++) {
            assertThat(upper.generated().get(month).lagOne())
                    .isCloseTo(upper.recorded().get(month).lagOne(), within(0.1));
        }
        assertThat(upper.generatedDroughts()).hasSize(2000 / 60);
        assertThat(comparison.pairs()).singleElement().satisfies(pair -> {
            assertThat(pair.recorded()).isGreaterThan(0.4);
            assertThat(pair.generated()).isCloseTo(pair.recorded(), within(0.04));
        });
    }

    @Test
    void aHistoricalPathHasTheRecordsInflowsThroughDryAndNegativeMonths() {
        List<String> lines = skewedHistory(60);
        lines.replaceAll(line -> line.replaceFirst("^(3,\\d+-07-01|3,2000-0[23]-01),.*", "$1,0")
                .replaceFirst("^(3,2000-05-01),.*", "$1,-7"));
        TestCase files = multiplicative(fitted(classic(), lines))
                .set(SOURCE, "{seed: 1, inflow: {scheme: 'historical'}, historical_years: [2000]}");

        files.assertWarning("negative-history", "Upper", "-7");
        assertThat(path(files.loaded(), 0)).containsExactly(valuesOf(lines, "3,2000-.*"), within(1e-9));
        assertThat(equation(files, 4).floor()).containsExactly(-7, 0);
        assertThat(equation(files, 5).floor()).containsExactly(0, 0);
        assertThat(equation(files, 6).sigma()[0]).isZero();
    }

    @Test
    void anExternalScenarioIsFollowedDownToTheFloorAndRefusedBelowIt() {
        TestCase files = multiplicative(Cases.firstOrder(classic(), 3))
                .set(PAST, "[{hydro_id: 3, values_m3s: [80]}]")
                .set(SOURCE, "{seed: 1, inflow: {scheme: 'external'}}");

        files.table(EXTERNAL, perStage(EXTERNAL_COLUMNS, 3, "#,0,3,#", "#,0,8,40"));
        assertThat(path(files.loaded(), 0)).containsExactly(new double[] {0, 1, 2}, within(1e-12));

        files.table(EXTERNAL, perStage(EXTERNAL_COLUMNS, 3, "#,0,3,-#", "#,0,8,40"));
        files.assertError("inflow-out-of-reach", "Upper", "stage 1", "floor");

        files.table(INFLOWS, perStage(INFLOW_COLUMNS + ",floor_m3s", 3, "3,#,80,10,-5", "8,#,40,5,0"));
        assertThat(path(files.loaded(), 0)).containsExactly(new double[] {0, -1, -2}, within(1e-12));
    }

    @Test
    void fittedCoefficientsShrinkWhereSuppliedStatisticsWouldLetTheInflowGoNegative() {
        String[] statistics = perStage(INFLOW_COLUMNS, 12, "3,#,80,10", "8,#,40,5");
        Arrays.setAll(statistics, row -> statistics[row].replace("3,5,80,10", "3,5,8,10"));
        TestCase files = skewed().table(INFLOWS, statistics);

        files.assertClean();
        assertThat(equation(files, 5).base()[0]).isCloseTo(0.01 * 8, within(1e-12));
    }

    @Test
    void suppliedTermsThatCanBreachTheFloorEarnAWarning() {
        multiplicative(classic())
                .set(PAST, "[{hydro_id: 3, values_m3s: [80]}]")
                .table(COEFFICIENTS, perStage(COEFFICIENT_COLUMNS, 3, "3,#,1,-0.5,0.8"))
                .assertWarning("inflow-below-floor", "Upper");
    }

    @Test
    void aMeanAtItsFloorIsRefused() {
        multiplicative(classic())
                .table(INFLOWS, perStage(INFLOW_COLUMNS, 3, "3,#,0,10", "8,#,40,5"))
                .assertError("mean-not-above-floor", "Upper", "stage 0");
    }

    @Test
    void floorsUnderAdditiveNoiseEarnAWarning() {
        classic()
                .table(INFLOWS, perStage(INFLOW_COLUMNS + ",floor_m3s", 3, "3,#,80,10,0", "8,#,40,5,0"))
                .assertWarning("unused-column", "floor_m3s");
    }

    private TestCase skewed() {
        return multiplicative(fitted(classic(), skewedHistory(60)));
    }

    private static InflowEquation equation(TestCase files, int stage) {
        return files.study().uncertainty().stages().get(stage).inflow();
    }

    private static double[] path(LoadedCase loaded, int path) {
        return inflowsAlong(loaded.study(), Cases.path(loaded.study(), loaded.trainingSampler(), path, path + 1));
    }

    private static double[] valuesOf(List<String> lines, String pattern) {
        return lines.stream()
                .filter(line -> line.matches(pattern))
                .mapToDouble(line -> Double.parseDouble(line.substring(line.lastIndexOf(',') + 1)))
                .toArray();
    }

    private static double mean(double[] values) {
        return Arrays.stream(values).average().orElseThrow();
    }

    private static double deviation(double[] values) {
        double mean = mean(values);
        return Math.sqrt(mean(
                Arrays.stream(values).map(value -> Math.pow(value - mean, 2)).toArray()));
    }
}
