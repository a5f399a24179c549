package io.jusante.io.hydro;

import static io.jusante.io.input.TestCase.MODELS;
import static io.jusante.io.input.TestCase.STAGES;
import static io.jusante.io.input.TestCase.UPPER;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import io.jusante.engine.model.HydroStage;
import io.jusante.engine.model.Production;
import io.jusante.io.findings.Correction;
import io.jusante.io.input.CaseTest;
import io.jusante.io.input.LoadedCase;
import io.jusante.io.input.TestCase;
import io.jusante.io.production.FittedPlane;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReservoirShapeTest extends CaseTest {

    private static final String GEOMETRY = "system/hydro_geometry";
    private static final String HEADER = "hydro_id,volume_hm3,height_m,area_km2";
    private static final String DEPTHS = UPPER + "/evaporation/coefficients_mm";
    private static final String MONTHS = "[126, -63, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0]";
    private static final String RANGES = MODELS + "/0/stage_ranges";
    private static final String FIT = RANGES + "/0/fpha_config";

    @Test
    void volumesRiseStrictly() {
        classic().table(GEOMETRY, HEADER, "3,5,1,1", "3,5,2,2").assertError("repeated-row", "volume_hm3 5");
    }

    @ParameterizedTest
    @CsvSource({"'3,9,1,2', height_m", "'3,9,2,1', area_km2"})
    void heightAndAreaNeverFall(String row, String column) {
        classic().table(GEOMETRY, HEADER, row, "3,5,2,2").assertError("geometry-falls", column + " falls from 2 to 1");
    }

    @Test
    void aHeadDependentPlantHasTwoRowsIfTheFileHasAny() {
        TestCase files = classic().set(UPPER + "/generation/model", "'linearized_head'");

        files.assertClean();
        files.table(GEOMETRY, HEADER, "3,5,1,1").assertError("too-few-geometry-rows", "hydro 3");
    }

    @Test
    void linearizedHeadTakesItsGainAtMidStorage() {
        // At 500 hm3 the level is 110 m and rises 0.02 m per hm3; the tailrace at full flow is 60 m.
        TestCase files = shaped(classic())
                .set(UPPER + "/generation/model", "'linearized_head'")
                .set(
                        UPPER + "/tailrace",
                        "{type: 'piecewise', points: [{outflow_m3s: 400, height_m: 70},"
                                + " {outflow_m3s: 0, height_m: 50}]}");

        assertThat(upper(files, 0).production()).isEqualTo(new Production.LinearizedHead(0.5, 500, 0.02 / 50));
    }

    @Test
    void inTheCurrentFormatLinearizedHeadIsConstant() {
        TestCase files = shaped(current()).set(RANGES + "/0/model", "'linearized_head'");

        assertThat(upper(files, 0).production()).isEqualTo(new Production.Constant(0.5));
    }

    @Test
    void aStageLosesItsSeasonsWholeDepth() {
        // 126 mm in 700 hours is 0.05 m3/s per km2, and the area is 10 km2 plus 0.04 per hm3.
        TestCase files = shaped(classic()).set(DEPTHS, MONTHS);

        assertThat(upper(files, 0).evaporation().interceptM3s()).isCloseTo(0.5, within(1e-12));
        assertThat(upper(files, 0).evaporation().m3sPerHm3()).isCloseTo(0.002, within(1e-12));
        assertThat(upper(files, 1).evaporation().m3sPerHm3()).isCloseTo(-0.001, within(1e-12));
    }

    @Test
    void inTheCurrentFormatTheDepthIsSpreadOverTheCalendarMonth() {
        TestCase files = shaped(current()).set(DEPTHS, MONTHS).set(STAGES + "/stages/1/season_id", "7");

        assertThat(upper(files, 1).evaporation().interceptM3s()).isCloseTo(-63 * 10 / (3.6 * 28 * 24), within(1e-12));
    }

    @Test
    void evaporationHasTwelveMonths() {
        shaped(classic()).set(DEPTHS, "[1, 2]").assertError("not-twelve-months", "2 values");
    }

    @Test
    void referenceVolumesLieWithinTheStorageLimits() {
        shaped(classic())
                .set(DEPTHS, MONTHS)
                .set(UPPER + "/evaporation/reference_volumes_hm3", "[" + "100, ".repeat(11) + "901]")
                .assertError("out-of-range", "reference_volumes_hm3[11]", "900");
    }

    @Test
    void evaporationNeedsAGeometry() {
        classic().set(DEPTHS, MONTHS).assertError("missing-geometry", "hydro 3");
    }

    @Test
    void inTheCurrentFormatEvaporationIsOffWithoutAGeometry() {
        TestCase files = current().set(DEPTHS, MONTHS);

        files.assertWarning("missing-geometry", "hydro 3");
        assertThat(upper(files, 0).evaporation()).isNull();
    }

    @Test
    void aWeekLosesItsShareOfEachMonthThatItCovers() {
        // The second stage has 4 of January's 31 days and 3 of February's 28.
        TestCase files = shaped(classic()).set(DEPTHS, "[124, 56, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0]");
        dated(files, "2030-01-21", "2030-01-28", "2030-02-04", "2030-02-11");

        assertThat(lostMm(files, 0, 700)).isCloseTo(28, within(1e-9));
        assertThat(lostMm(files, 1, 700)).isCloseTo(16 + 6, within(1e-9));
        assertThat(files.loaded().corrections()).containsExactly(Correction.EVAPORATION_BY_DAYS);
        assertThat(lostMm(files.cobreCompat(), 0, 700)).isCloseTo(124, within(1e-9));
        assertThat(files.loaded().corrections()).isEmpty();
    }

    @Test
    void aQuarterLosesThreeMonthsInEitherFormat() {
        String[] quarters = {"2030-01-01", "2030-04-01", "2030-07-01", "2030-10-01"};

        assertThat(lostMm(dated(shaped(classic()).set(DEPTHS, MONTHS), quarters), 0, 700))
                .isCloseTo(126 - 63, within(1e-9));
        assertThat(lostMm(dated(shaped(current()).set(DEPTHS, MONTHS), quarters), 0, 90 * 24))
                .isCloseTo(126 - 63, within(1e-9));
    }

    @Test
    void calendarMonthsNeedNoCorrection() {
        assertThat(shaped(classic()).set(DEPTHS, MONTHS).loaded().corrections()).isEmpty();
        assertThat(shaped(current()).set(DEPTHS, MONTHS).loaded().corrections()).isEmpty();
    }

    @Test
    void aSeasonThatTakesAnotherMonthsEvaporationIsPointedOut() {
        shaped(classic())
                .set(DEPTHS, MONTHS)
                .set(STAGES + "/stages/2/season_id", "3")
                .assertWarning("evaporation-month", "stage 2", "April");
    }

    @Test
    void evaporationAsInCobreNeedsAMonthAtEachStage() {
        shaped(classic())
                .cobreCompat()
                .set(DEPTHS, MONTHS)
                .set(STAGES + "/stages/1/season_id", "12")
                .assertError("missing-evaporation-month", "stages.json", "stage 1", "12");
    }

    @Test
    void aConstantHeadIsFittedByOnePlaneForAllStages() {
        LoadedCase loaded = computed(classic()).loaded();

        assertThat(loaded.fittedPlanes()).singleElement().satisfies(plane -> {
            assertThat(plane.stageId()).isNull();
            assertThat(plane.gammaQ()).isCloseTo(0.00981 * 0.9 * (100 - 50 - 2), within(1e-12));
        });
        assertThat(loaded.study().system().hydros().getFirst().stages())
                .allMatch(stage -> stage.production() instanceof Production.Planes);
    }

    @Test
    void eachStageIsFittedInItsOwnWindow() {
        TestCase files =
                computed(classic()).set(RANGES + "/0/end_stage_id", "0").set(RANGES + "/1", """
                        {start_stage_id: 1, model: 'fpha', fpha_config: {source: 'computed',
                         fitting_window: {volume_min_percentile: 0.25, volume_max_hm3: 5000}}}""");

        assertThat(files.loaded().fittedPlanes())
                .extracting(FittedPlane::stageId, FittedPlane::validMinStorageHm3, FittedPlane::validMaxStorageHm3)
                .containsExactly(tuple(0, 0.0, 1000.0), tuple(1, 300.0, 1000.0), tuple(2, 300.0, 1000.0));
    }

    @Test
    void aFitNeedsAllItsData() {
        computed(classic())
                .remove(UPPER + "/efficiency")
                .remove(GEOMETRY + ".csv")
                .assertError("missing-fit-data", "efficiency", "hydro_geometry");
    }

    @Test
    void aFittingWindowIsNotEmpty() {
        computed(classic())
                .set(FIT + "/fitting_window", "{volume_min_hm3: 2000}")
                .assertError("empty-window", "hydro 3");
    }

    @Test
    void anEndOfTheWindowHasOneForm() {
        computed(classic())
                .set(FIT + "/fitting_window", "{volume_min_hm3: 1, volume_min_percentile: 0}")
                .assertError("repeated-key", "volume_min_hm3");
    }

    @Test
    void anAxisHasTwoPoints() {
        computed(classic()).set(FIT + "/turbine_discretization_points", "1").assertError("out-of-range", "at least 2");
    }

    @Test
    void aGridOfAbsurdSizeIsRefused() {
        computed(classic()).set(FIT + "/turbine_discretization_points", "1000").assertError("too-large", "25,000");
    }

    @Test
    void aPlantWithoutHeadCannotBeFitted() {
        computed(classic()).set(UPPER + "/tailrace/coefficients", "[500]").assertError("fit-failed", "no power");
    }

    @Test
    void aPoorFitIsSuspect() {
        shaped(computed(classic())).assertWarning("low-kappa", "hydro 3");
    }

    @Test
    void aTailraceIsNotEmpty() {
        computed(classic()).set(UPPER + "/tailrace/coefficients", "[]").assertError("empty-list", "tailrace");
    }

    private static TestCase shaped(TestCase files) {
        return files.table(GEOMETRY, HEADER, "3,1000,120,50", "3,0,100,10");
    }

    private static TestCase computed(TestCase files) {
        return files.table(GEOMETRY, HEADER, "3,0,100,10", "3,1000,100,50")
                .set(UPPER + "/tailrace", "{type: 'polynomial', coefficients: [50]}")
                .set(UPPER + "/hydraulic_losses", "{type: 'constant', value_m: 2}")
                .set(UPPER + "/efficiency", "{type: 'constant', value: 0.9}")
                .set(MODELS + "/0", """
                        {hydro_id: 3, selection_mode: 'stage_ranges',
                         stage_ranges: [{start_stage_id: 0, model: 'fpha', fpha_config: {source: 'computed'}}]}""");
    }

    private static HydroStage upper(TestCase files, int stage) {
        return files.system().hydros().getFirst().stages().get(stage);
    }

    private static TestCase dated(TestCase files, String... dates) {
        for (int stage = 0; stage < 3; stage++) {
            files.set(STAGES + "/stages/" + stage + "/start_date", "'" + dates[stage] + "'")
                    .set(STAGES + "/stages/" + stage + "/end_date", "'" + dates[stage + 1] + "'");
        }
        return files;
    }

    /** The empty lake has 10 km2. */
    private static double lostMm(TestCase files, int stage, double hours) {
        return upper(files, stage).evaporation().interceptM3s() * 3.6 * hours / 10;
    }
}
