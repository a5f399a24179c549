package io.jusante.io.scenarios;

import static io.jusante.io.input.TestCase.CONFIG;
import static io.jusante.io.input.TestCase.STAGES;
import static io.jusante.io.scenarios.Cases.COEFFICIENTS;
import static io.jusante.io.scenarios.Cases.COEFFICIENT_COLUMNS;
import static io.jusante.io.scenarios.Cases.INFLOWS;
import static io.jusante.io.scenarios.Cases.firstOrder;
import static io.jusante.io.scenarios.Cases.fitted;
import static io.jusante.io.scenarios.Cases.history;
import static io.jusante.io.scenarios.Cases.months;
import static io.jusante.io.scenarios.Cases.withHistory;
import static io.jusante.io.scenarios.Cases.year;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.jusante.engine.model.InflowEquation;
import io.jusante.engine.model.Study;
import io.jusante.engine.stochastic.inflow.InflowTerms;
import io.jusante.engine.stochastic.inflow.Moments;
import io.jusante.io.findings.Finding;
import io.jusante.io.input.CaseTest;
import io.jusante.io.input.TestCase;
import io.jusante.io.scenarios.ModelProvenance.Source;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class EstimationTest extends CaseTest {

    @Test
    void aHistoryAloneGivesTheWholeModel() {
        TestCase files = fitted(classic(), history(400, false)).set(CONFIG + "/estimation/max_order", "1");
        StochasticModel model = files.loaded().stochastic();

        files.assertClean();
        InflowEquation june = model.uncertainty().stages().get(5).inflow();
        assertThat(june.lagWeights()[0]).containsExactly(new double[] {0.7, 0.5}, within(0.1));
        assertThat(june.sigma()[0]).isCloseTo(10, within(1.0));
        assertThat(model.origin().correlation().schedule().get(5)).isEqualTo("season_05");
        assertThat(model.origin().correlation().groups("default").getFirst().matrix()[0][1])
                .isCloseTo(0.6, within(0.03));
        assertThat(model.provenance())
                .isEqualTo(new ModelProvenance(
                        "full_estimation",
                        Source.ESTIMATED,
                        Source.ESTIMATED,
                        Source.ESTIMATED,
                        Source.ESTIMATED,
                        2,
                        "pacf",
                        1,
                        List.of()));
    }

    @Test
    void suppliedStatisticsKeepTheirValuesUnderFittedCoefficients() {
        StochasticModel full = fitted(classic(), history(40, false)).loaded().stochastic();
        StochasticModel partial =
                withHistory(year(classic()), history(40, false)).loaded().stochastic();

        assertThat(partial.provenance().estimationPath()).isEqualTo("partial_estimation");
        assertThat(terms(partial).moments()).isEqualTo(new Moments(80, 10));
        assertThat(terms(partial).coefficients())
                .isNotEmpty()
                .isEqualTo(terms(full).coefficients());
    }

    @Test
    void suppliedCoefficientsKeepTheirValuesOverFittedStatistics() {
        StochasticModel full = fitted(classic(), history(40, false)).loaded().stochastic();
        StochasticModel mixed =
                firstOrder(fitted(classic(), history(40, false)), 12).loaded().stochastic();

        assertThat(mixed.provenance().estimationPath()).isEqualTo("user_ar_history_stats");
        assertThat(terms(mixed).moments()).isEqualTo(terms(full).moments());
        assertThat(terms(mixed).coefficients()).containsExactly(0.5);
        assertThat(terms(mixed).residualRatio()).isEqualTo(0.8);
    }

    @Test
    void provenanceNamesWhatWasSupplied() {
        List<TestCase> cases = List.of(
                classic().remove(INFLOWS + ".csv"),
                classic(),
                firstOrder(classic(), 3),
                withHistory(firstOrder(classic(), 3), history(1, false)));

        assertThat(cases)
                .extracting(files -> files.loaded().stochastic().provenance().estimationPath())
                .containsExactly(
                        "deterministic", "user_stats_white_noise", "user_provided_no_history", "user_provided_all");
    }

    @Test
    void aStudyOfPartOfTheYearHasTheEquationsOfTheWhole() {
        Study whole = fitted(classic(), history(40, false)).study();
        Study part = withHistory(months(classic()), history(40, false))
                .remove(INFLOWS + ".csv")
                .study();

        assertThat(part.uncertainty().stages().getFirst().inflow())
                .usingRecursiveComparison()
                .comparingOnlyFields("base", "sigma")
                .isEqualTo(whole.uncertainty().stages().getFirst().inflow());
    }

    @Test
    void theOrderOfTheRowsDoesNotMatter() {
        List<String> shuffled = history(40, false);
        Collections.shuffle(shuffled.subList(1, shuffled.size()), new Random(1));

        assertThat(fitted(classic(), shuffled).study().uncertainty())
                .usingRecursiveComparison()
                .isEqualTo(fitted(classic(), history(40, false)).study().uncertainty());
    }

    @Test
    void aPeriodThatIsOnlyPartlyCoveredIsLeftOut() {
        List<String> lines = history(40, true);
        lines.replaceAll(line -> line.startsWith("3,2000-06-01") ? "3,2000-06-01,2000-06-02,1e9" : line);
        TestCase files = fitted(current(), lines);

        files.assertWarning("history-partly-covered", "Upper");
        assertThat(terms(files.loaded().stochastic()).moments().mean()).isLessThan(100);
    }

    @Test
    void severalObservationsInAPeriodAreAveraged() {
        List<String> lines = history(40, false);
        lines.removeIf(line -> line.startsWith("3,2000-06"));
        List<String> split = new ArrayList<>(lines);
        lines.add("3,2000-06-01,90");
        split.addAll(List.of("3,2000-06-01,80", "3,2000-06-16,100"));

        fitted(classic(), split).assertWarning("history-merged", "Upper");
        assertThat(terms(fitted(classic(), split).loaded().stochastic()).moments())
                .isEqualTo(terms(fitted(classic(), lines).loaded().stochastic()).moments());
    }

    @Test
    void onlyTheFirstAndLastYearsMayHaveGaps() {
        without("3,1990-06", "3,2029-02").assertClean();
        without("3,2000-06").assertError("history-gap", "Upper", "season 5 of 2000");
    }

    @Test
    void everyHydroNeedsObservations() {
        without("8,").assertError("missing-history", "Lower");
    }

    @Test
    void aSeasonNeedsTwoObservationsAndShouldHaveThirty() {
        without("8,19", "8,200", "8,201").assertWarning("short-history", "Lower", "10 observations", "30");
        List<String> lines = history(2, false);
        lines.removeLast();
        fitted(classic(), lines)
                .set(CONFIG + "/estimation/min_observations_per_season", "2")
                .assertError("short-history", "Lower", "1 observation in season 11");
    }

    @Test
    void estimationNeedsSeasons() {
        withHistory(classic(), history(40, false)).assertError("missing-seasons", "season_definitions");
        TestCase files = without().remove(STAGES + "/stages/4/season_id");
        assertThat(files.load().findings()).extracting(Finding::rule).contains("stage-without-season");
    }

    @Test
    void observationsOutsideEverySeasonEarnAWarning() {
        TestCase files = without().remove(STAGES + "/stages/11").remove(STAGES + "/season_definitions/seasons/11");

        assertThat(files.load().findings()).extracting(Finding::rule).contains("history-outside-seasons");
        assertThat(files.set(CONFIG + "/estimation/order_selection", "'pacf_annual'")
                        .load()
                        .findings())
                .extracting(Finding::rule)
                .contains("annual-term-not-monthly");
    }

    @Test
    void theOrderIsLimited() {
        without().set(CONFIG + "/estimation/max_order", "1000").assertError("out-of-range", "max_order", "60");
    }

    @Test
    void anEmptyFileOfCoefficientsMeansWhiteNoise() {
        TestCase files = without().table(COEFFICIENTS, COEFFICIENT_COLUMNS);

        files.assertWarning("empty-table", "remove the file");
        assertThat(files.study().uncertainty().lags()).isZero();
    }

    private TestCase without(String... linesStarting) {
        List<String> lines = history(40, false);
        lines.removeIf(line -> Stream.of(linesStarting).anyMatch(line::startsWith));
        return fitted(classic(), lines);
    }

    /** Hydro 3 in June. */
    private static InflowTerms terms(StochasticModel model) {
        return model.origin().inflows().model().get(5, 0);
    }
}
