package io.jusante.io.scenarios;

import static io.jusante.io.input.TestCase.STAGES;
import static io.jusante.io.scenarios.Cases.COEFFICIENTS;
import static io.jusante.io.scenarios.Cases.COEFFICIENT_COLUMNS;
import static io.jusante.io.scenarios.Cases.SOURCE;
import static io.jusante.io.scenarios.Cases.fitted;
import static io.jusante.io.scenarios.Cases.history;
import static io.jusante.io.scenarios.Cases.perStage;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.jusante.engine.stochastic.estimation.SeriesComparison;
import io.jusante.engine.stochastic.inflow.InflowTerms;
import io.jusante.io.findings.Correction;
import io.jusante.io.input.CaseTest;
import io.jusante.io.input.LoadedCase;
import io.jusante.io.input.TestCase;
import java.time.LocalDate;
import java.time.temporal.IsoFields;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class CorrectedFitTest extends CaseTest {
    private static final String FRESH = "{seed: 1, inflow: {scheme: 'out_of_sample'}}";

    @Test
    void anOrdinaryRecordNeedsNoCorrection() {
        TestCase files = fitted(classic(), history(40, false)).set(SOURCE, FRESH);

        assertThat(files.loaded().corrections()).isEmpty();
    }

    @Test
    void aCreekAndAnIntermittentRiverKeepTheirFlow() {
        List<String> lines = new ArrayList<>(List.of("hydro_id,date,value_m3s"));
        for (int year = 1990; year < 2030; year++) {
            for (int month = 1; month <= 12; month++) {
                LocalDate date = LocalDate.of(year, month, 1);
                lines.add("3," + date + "," + ((year + month) % 2 == 0 ? 0.2 : 0.4));
                lines.add("8," + date + "," + ((year + month) % 5 == 0 ? 50 : 0));
            }
        }
        TestCase files = fitted(classic(), lines).overriding("estimation.max_order=0");

        files.assertClean();
        assertThat(june(files, 0).moments().mean()).isCloseTo(0.3, within(1e-12));
        assertThat(june(files, 0).moments().deviation()).isCloseTo(0.1, within(1e-12));
        assertThat(june(files, 1).moments().mean()).isEqualTo(10);
        assertThat(june(files, 1).moments().deviation()).isEqualTo(20);
        assertThat(files.loaded().corrections()).containsExactly(Correction.SMALL_RIVERS_FLOW);
        assertThat(files.cobreCompat().loaded().corrections()).isEmpty();
    }

    @Test
    void aPersistentRecordKeepsItsSpread() {
        // The first and last months are near the mean and have no partner, so January's correlation comes out at 1.
        List<String> lines = history(30, false);
        Random random = new Random(2);
        for (int row = 1; row < lines.size(); row += 2) {
            double departure = 150 * Math.sin(row * Math.PI / 120) + 10 * random.nextGaussian();
            lines.set(row, lines.get(row).replaceFirst("[^,]+$", Double.toString(400 + departure)));
        }
        TestCase files = fitted(classic(), lines);
        LoadedCase loaded = files.loaded();

        SeriesComparison upper = InflowComparison.of(loaded.stochastic())
                .orElseThrow()
                .hydros()
                .getFirst()
                .inflows();

        files.assertClean();
        assertThat(loaded.corrections()).containsExactly(Correction.FITTED_SPREAD);
        for (int month = 0; month < 12; month++) {
            assertThat(upper.generated().get(month).deviation())
                    .isCloseTo(upper.recorded().get(month).deviation(), withinPercentage(8));
            assertThat(upper.generated().get(month).lagOne())
                    .isCloseTo(upper.recorded().get(month).lagOne(), within(0.05));
        }
    }

    @Test
    void suppliedCoefficientsThatMissTheRecordsSpreadEarnAWarning() {
        // The variance settles at 1 / (1 - 0.8 * 0.8) of the record's.
        fitted(classic(), history(40, false))
                .table(COEFFICIENTS, perStage(COEFFICIENT_COLUMNS, 12, "3,#,1,0.8,1"))
                .assertWarning("model-unlike-record", "Upper");
    }

    @Test
    void firstWeeksThatStartInOneYearDrawTheirOwnNoise() {
        // The first ISO weeks of 2024 and 2025 start on 1 January and 30 December 2024.
        String[] weeks = IntStream.range(0, 53)
                .mapToObj(LocalDate.of(2024, 1, 1)::plusWeeks)
                .map(day -> day + " " + day.plusWeeks(1) + " " + (day.get(IsoFields.WEEK_OF_WEEK_BASED_YEAR) - 1))
                .toArray(String[]::new);
        TestCase files = Cases.stages(classic(), weeks)
                .set(STAGES + "/season_definitions", "{cycle_type: 'weekly', seasons: []}");
        for (int id = 0; id < 52; id++) {
            files.set(STAGES + "/season_definitions/seasons/" + id, "{id: " + id + ", label: 'W', month_start: 1}");
        }
        assertThat(files.loaded().corrections()).isEmpty();
        LoadedCase loaded = files.set(SOURCE, FRESH).loaded();

        double[] inflows =
                Cases.inflowsAlong(loaded.study(), Cases.path(loaded.study(), loaded.trainingSampler(), 0, 1));

        assertThat(inflows).doesNotHaveDuplicates();
        assertThat(loaded.corrections()).containsExactly(Correction.NOISE_OF_NEIGHBOURS);
    }

    private static InflowTerms june(TestCase files, int hydro) {
        return Objects.requireNonNull(
                files.loaded().stochastic().origin().inflows().model().get(5, hydro));
    }
}
