package io.jusante.io.scenarios;

import static io.jusante.io.input.TestCase.CONFIG;
import static io.jusante.io.input.TestCase.LOWER;
import static io.jusante.io.input.TestCase.STAGES;
import static io.jusante.io.scenarios.Cases.COEFFICIENTS;
import static io.jusante.io.scenarios.Cases.COEFFICIENT_COLUMNS;
import static io.jusante.io.scenarios.Cases.LOADS;
import static io.jusante.io.scenarios.Cases.LOAD_COLUMNS;
import static io.jusante.io.scenarios.Cases.SOURCE;
import static io.jusante.io.scenarios.Cases.history;
import static io.jusante.io.scenarios.Cases.perStage;
import static io.jusante.io.scenarios.Cases.stages;
import static io.jusante.io.scenarios.Cases.withHistory;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.jusante.engine.model.Noise;
import io.jusante.io.input.CaseTest;
import io.jusante.io.input.TestCase;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class OpeningsTest extends CaseTest {
    private static final String TREE = "scenarios/noise_openings";
    private static final String COLUMNS = "stage_id,opening_index,entity_index,value";
    private static final String FIRST = STAGES + "/stages/0";

    @Test
    void theTreeFollowsTheAbsoluteValueOfItsSeed() {
        double[] byDefault = upper(classic(), 0);

        assertThat(upper(classic().set(CONFIG + "/training/tree_seed", "-42"), 0))
                .isEqualTo(byDefault);
        assertThat(upper(classic().set(CONFIG + "/training/tree_seed", "43"), 0))
                .doesNotContain(byDefault);
        assertThat(upper(classic(), 1)).doesNotContain(byDefault);
    }

    /** Stored policies are resumed on these draws, so no release or machine may change them. */
    @Test
    void theDefaultTreeKeepsItsBits() {
        assertThat(upper(classic(), 0)).containsExactly(0.5511132117995446, 0.9001082168556268);
    }

    @Test
    void eachStageHasItsOwnMethod() {
        TestCase files = classic().set(FIRST + "/sampling_method", "'lhs'").set(FIRST + "/num_scenarios", "1000");

        assertThat(Arrays.stream(upper(files, 0)).filter(noise -> noise < 0).count())
                .isEqualTo(500);
    }

    @Test
    void aStageInItsPredecessorsSeasonAndYearSharesItsOpenings() {
        TestCase files =
                stages(classic(), "2030-01-01 2030-01-08 0", "2030-01-08 2030-01-15 0", "2031-01-01 2031-01-08 0");

        assertThat(upper(files, 1)).isEqualTo(upper(files, 0));
        assertThat(upper(files, 2)).doesNotContain(upper(files, 0));
        files.set(FIRST + "/num_scenarios", "1").assertWarning("openings-not-shared", "stage 1");
        assertThat(upper(files, 1)).hasSize(2);
    }

    @Test
    void historicalResidualsAreThoseOfWholeYearsAndNoMoreThanThereAre() {
        TestCase files = withHistory(classic(), history(3, false))
                .table(COEFFICIENTS, COEFFICIENT_COLUMNS, "3,2,1,0,1")
                .table(LOADS, perStage(LOAD_COLUMNS, 3, "1,#,60,5", "2,#,150,0"))
                .set(FIRST + "/sampling_method", "'historical_residuals'")
                .set(FIRST + "/num_scenarios", "50");
        List<Double> januaries = history(3, false).stream()
                .filter(line -> line.contains("-01-01"))
                .map(line -> Double.valueOf(line.substring(line.lastIndexOf(',') + 1)))
                .toList();

        assertThat(openings(files, 0)).hasSize(3).allSatisfy(noise -> {
            int upper = IntStream.range(0, 6)
                    .filter(at -> (januaries.get(at) - 80) / 10 == noise.inflow()[0])
                    .findFirst()
                    .orElseThrow();
            assertThat(noise.inflow()[1]).isCloseTo((januaries.get(upper + 1) - 40) / 5, within(1e-14));
            assertThat(noise.load()).containsOnly(0);
        });
    }

    @Test
    void historicalResidualsNeedAHistory() {
        classic()
                .set(FIRST + "/sampling_method", "'historical_residuals'")
                .assertError("missing-history", "inflow_history");
    }

    @Test
    void aSuppliedTreeSetsTheCountsAndListsHydrosThenBusesThenSources() {
        TestCase files = classic()
                .table(LOADS, perStage(LOAD_COLUMNS, 3, "1,#,60,0", "2,#,150,9"))
                .table("scenarios/non_controllable_stats", perStage("ncs_id,stage_id,mean,std", 3, "6,#,0.5,0"))
                .table(TREE, perStage(COLUMNS, 3, "#,0,3,4", "#,0,2,3", "#,0,1,2", "#,0,0,1"))
                .set(FIRST + "/sampling_method", "'selective'");

        files.assertClean();
        assertThat(openings(files, 2))
                .singleElement()
                .usingRecursiveComparison()
                .isEqualTo(new Noise(new double[] {1, 2}, new double[] {0, 3}, new double[] {4}));
    }

    @Test
    void theCurrentFormatOrdersHydrosByTheirStartDates() {
        TestCase files = fromFile().set(LOWER + "/operational_start_date", "'1990-01-01'");

        assertThat(openings(files, 0).getFirst().inflow()).containsExactly(2, 1);
    }

    @Test
    void theCurrentFormatReadsTheFileOnlyWhenToldAndThenChecksItsCounts() {
        fromFile().remove(SOURCE).assertWarning("unused-file", "openings.source");
        fromFile().remove(TREE + ".csv").assertError("missing-file", "noise_openings");
        fromFile().set(FIRST + "/num_openings", "3").assertError("opening-count", "stage 0", "2 openings", "is 3");
    }

    @Test
    void selectiveNeedsASuppliedTree() {
        classic().set(FIRST + "/sampling_method", "'selective'").assertError("selective-without-tree", "stage 0");
    }

    @Test
    void aSuppliedTreeIsACompleteGridAtEveryStage() {
        classic().table(TREE, perStage(COLUMNS, 2, "#,0,0,1", "#,0,1,2")).assertError("missing-row", "stage 2");
        supplied("1,1,0,5").assertError("missing-row", "stage 1, opening_index 1", "Lower");
        supplied("1,99999,0,5").assertError("missing-row", "opening_index 1");
        supplied("1,0,0,5").assertError("repeated-row", "opening_index 0");
        supplied("1,0,2,5").assertError("unknown-entity-index", "below 2", "2 hydros");
        supplied("7,0,0,5").assertError("unknown-stage", "7");
    }

    @Test
    void aTreeTooLargeToHoldIsRefusedBeforeItIsDrawn() {
        String[] days = IntStream.range(0, 600)
                .mapToObj(day -> LocalDate.EPOCH.plusDays(day) + " " + LocalDate.EPOCH.plusDays(day + 1L) + " null")
                .toArray(String[]::new);

        stages(classic().set(FIRST + "/num_scenarios", "100000"), days)
                .assertError("too-large", "60,000,000 openings", "limit");
    }

    private TestCase supplied(String extraRow) {
        return classic().table(TREE, perStage(COLUMNS + "\n" + extraRow, 3, "#,0,0,1", "#,0,1,2"));
    }

    private TestCase fromFile() {
        return current()
                .set(SOURCE, "{openings: {source: 'file'}}")
                .table(TREE, perStage(COLUMNS, 3, "#,0,0,1", "#,0,1,2", "#,1,0,3", "#,1,1,4"));
    }

    private static List<Noise> openings(TestCase files, int stage) {
        return files.study().uncertainty().stages().get(stage).openings();
    }

    private static double[] upper(TestCase files, int stage) {
        return openings(files, stage).stream()
                .mapToDouble(noise -> noise.inflow()[0])
                .toArray();
    }
}
