package io.jusante.io.production;

import static io.jusante.io.input.TestCase.MODELS;
import static io.jusante.io.input.TestCase.UPPER;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import io.jusante.engine.model.Production;
import io.jusante.io.input.CaseTest;
import io.jusante.io.input.TestCase;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Hydro 3 stands at 100 m and turbines up to 200 m3/s. The lake below rises from 40 m by 1 m for each 50 hm3. */
class HullPlanesTest extends CaseTest {

    private static final double MW_PER_M3S_AND_METRE = 0.00981;
    private static final String GEOMETRY = "system/hydro_geometry";
    private static final String HEADER = "hydro_id,volume_hm3,height_m,area_km2";
    private static final String FIT = MODELS + "/0/stage_ranges/0/fpha_config";
    private static final String BELOW = MODELS + "/1/stage_ranges";
    private static final String REDUCTION = "system/hydro_production_models.json/fpha_plane_reduction";
    private static final String[] TWO_FAMILIES = {"3,2,45,1,0,900,46,0", "3,1,55,1,0,900,56,0"};

    @Test
    void aHullIsExportedForEachStage() {
        List<FittedPlane> planes = computed(current()).loaded().fittedPlanes();

        assertThat(planes)
                .extracting(FittedPlane::stageId, FittedPlane::kappa)
                .containsExactly(tuple(0, 1.0), tuple(1, 1.0), tuple(2, 1.0));
        assertThat(headM(planes.getFirst())).isCloseTo(50, within(1e-9));
    }

    @Test
    void theTailraceFollowsTheReferenceVolumeOfTheLakeBelow() {
        String range =
                "{start_stage_id: %1$s, end_stage_id: %1$s, model: 'constant_productivity', productivity_mw_per_m3s: 1, reference_volume: %2$s}";
        TestCase files = curves(computed(current()), TWO_FAMILIES)
                .set(BELOW + "/0", range.formatted(0, "null"))
                .set(BELOW + "/1", range.formatted(1, "{percentile: 1}"))
                .set(BELOW + "/2", range.formatted(2, "{volume_hm3: 300}"));

        // The lake holds 620, 900 and 300 hm3, at 52.4, 58 and 46 m. The tailrace is 1 m higher, up to 56 m.
        assertThat(files.loaded().fittedPlanes().stream()
                        .mapToDouble(HullPlanesTest::headM)
                        .toArray())
                .containsExactly(new double[] {46.6, 44, 53}, within(1e-9));
    }

    @Test
    void withoutALevelBelowTheLowestFamilyServes() {
        TestCase files = curves(computed(current()), TWO_FAMILIES).table(GEOMETRY, HEADER, "3,500,100,1");

        files.assertWarning("no-downstream-level", "hydro 3", "2 tailrace families");
        assertThat(headM(files.loaded().fittedPlanes().getFirst())).isCloseTo(54, within(1e-9));
    }

    @Test
    void anOutflowIsClampedToItsFamilyAndReadInItsSegment() {
        TestCase files = curves(computed(current()), "3,1,,2,100,150,45,0.06", "3,1,,1,0,100,50,0.01")
                .set(FIT + "/turbine_discretization_points", "2");

        assertThat(headM(files.loaded().fittedPlanes().getFirst())).isCloseTo(100 - 54, within(1e-9));
    }

    @Test
    void spillageIsFittedOverTwiceTheMeanInflowOrElseTwiceTheTurbines() {
        // The least-squares slope of s squared over [0, S] is S, which adds to the 400 of twice the turbined flow.
        TestCase files = computed(current())
                .set(UPPER + "/tailrace/coefficients", "[50, 0, 1e-5]")
                .set(FIT + "/turbine_discretization_points", "2");
        double perM3s = -MW_PER_M3S_AND_METRE * 200 * 1e-5;

        assertThat(files.loaded().fittedPlanes().getFirst().gammaS()).isCloseTo(perM3s * (400 + 400), within(1e-12));
        files.table(
                "scenarios/inflow_history",
                "hydro_id,start_date,end_date,value_m3s",
                "3,2029-01-01,2029-01-02,20",
                "3,2029-01-02,2030-01-01,80");
        files.table("scenarios/inflow_ar_coefficients", "hydro_id,stage_id,lag,coefficient", "3,1,1,0.1");
        assertThat(files.loaded().fittedPlanes().getFirst().gammaS()).isCloseTo(perM3s * (400 + 100), within(1e-12));
    }

    @Test
    void aKeyThatEndsAnAxisBringsTheAveragedLoss() {
        TestCase files = computed(current())
                .set(UPPER + "/tailrace/coefficients", "[50, 0.01]")
                .set(FIT + "/turbined_fit_max_m3s", "120");

        FittedPlane throughOrigin = files.loaded().fittedPlanes().getFirst();

        assertThat(throughOrigin.validMaxTurbinedM3s()).isEqualTo(120);
        assertThat(headM(throughOrigin)).isCloseTo(50 - 0.3, within(1e-9));
        assertThat(throughOrigin.gammaS()).isZero();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            volume_discretization_points | 1                                          | 0   | 4
            fitting_window               | {volume_min_hm3: 500, volume_max_hm3: 500} | 496 | 504""")
    void aSingleVolumeIsWidenedWithinTheGeometry(String key, String value, double low, double high) {
        FittedPlane plane = computed(current())
                .set(FIT + "/" + key, value)
                .loaded()
                .fittedPlanes()
                .getFirst();

        assertThat(List.of(plane.validMinStorageHm3(), plane.validMaxStorageHm3()))
                .containsExactly(low, high);
    }

    @Test
    void oneRowOfGeometryWillDo() {
        TestCase files =
                computed(current()).set(UPPER + "/generation/model", "'fpha'").table(GEOMETRY, HEADER, "3,500,100,1");

        files.assertClean();
        files.table(GEOMETRY, HEADER, "8,500,50,1").assertError("missing-fit-data", "hydro 3", "hydro_geometry");
    }

    @ParameterizedTest
    @CsvSource({"computed", "precomputed"})
    void aPlantWithoutTurbinesHasNoPlanes(String source) {
        TestCase files = computed(current())
                .set(FIT + "/source", "'" + source + "'")
                .remove(UPPER + "/tailrace")
                .set(UPPER + "/generation/max_turbined_m3s", "0")
                .set(UPPER + "/unit_groups/0/max_turbined_m3s", "0");

        files.assertWarning("fpha-without-turbines", "hydro 3", "max_turbined_m3s", "is 0");
        assertThat(files.system().hydros().getFirst().stages().getFirst().production())
                .isEqualTo(new Production.Constant(0));
    }

    @Test
    void aClassicCaseHasTangentsUnlessItAsksForTheHull() {
        assertThat(computed(classic()).loaded().fittedPlanes()).hasSize(1);
        assertThat(computed(classic())
                        .set(FIT + "/source", "'convex_hull'")
                        .loaded()
                        .fittedPlanes())
                .hasSize(3);
        assertThat(computed(classic())
                        .set(REDUCTION, "{method: 'angle', tolerance_deg: 1}")
                        .loaded()
                        .fittedPlanes())
                .hasSize(3);
        assertThat(curves(computed(classic()), TWO_FAMILIES).loaded().fittedPlanes())
                .hasSize(3);
    }

    @Test
    void eachFitPointsOutTheKeysOfTheOther() {
        computed(current()).set(FIT + "/max_planes_per_hydro", "3").assertWarning("no-effect", "max_planes_per_hydro");
        computed(classic()).set(FIT + "/spillage_fit_max_m3s", "3").assertWarning("no-effect", "convex_hull");
    }

    @Test
    void aCaseThatFitsNoHullReadsNeitherCurvesNorReductionAndSaysSo() {
        current().set(REDUCTION, "{method: 'angle'}").assertWarning("no-effect", "fpha_plane_reduction");
        current().table("system/tailrace_curves", "hydro_id", "3").assertWarning("no-effect", "tailrace_curves.csv");
    }

    @Test
    void precomputedPlanesReadNoKeyOfAFit() {
        computed(current())
                .table("system/fpha_hyperplanes", "hydro_id,plane_id,gamma_0,gamma_v,gamma_q,gamma_s", "3,0,0,0,1,0")
                .set(FIT, "{source: 'precomputed', turbined_fit_max_m3s: 9}")
                .assertWarning("no-effect", "hydro 3", "turbined_fit_max_m3s", "precomputed");
    }

    @Test
    void aWindowBeyondTheGeometryIsSuspect() {
        computed(current())
                .set(FIT + "/fitting_window", "{volume_min_hm3: 2000, volume_max_hm3: 3000}")
                .assertWarning("window-outside-geometry", "hydro 3", "from 0 to 1000 hm3");
    }

    @Test
    void anOutageThatShutsTheSpillwayIsPointedOut() {
        TestCase files = computed(current())
                .set(UPPER + "/tailrace/coefficients", "[50, 0.01]")
                .table("constraints/hydro_bounds", "hydro_id,stage_id,max_turbined_m3s", "3,1,0");

        files.assertWarning("cannot-spill", "hydro 3", "stage 1");
        files.set(FIT + "/spillage_fit_max_m3s", "500").assertClean();
    }

    @Test
    void aPoorFitIsSuspect() {
        computed(current())
                .table(GEOMETRY, HEADER, "3,0,55,1", "3,1000,120,1")
                .assertWarning("loose-fit", "hydro 3", "% of the mean power");
    }

    @Test
    void aPlantWithoutHeadIsSuspect() {
        computed(current()).set(UPPER + "/tailrace/coefficients", "[500]").assertWarning("no-head", "hydro 3");
    }

    @Test
    void powerMustNotFallAsTheFlowRises() {
        computed(current())
                .set(UPPER + "/tailrace/coefficients", "[50, 0.2]")
                .assertError("fit-failed", "hydro 3", "gamma_q is -");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            fitting_window                | {volume_min_hm3: 7, volume_max_hm3: 6} | empty-window | from 7 to 6 hm3
            turbine_discretization_points | 1                                      | out-of-range | at least 2
            turbine_discretization_points | 2000                                   | too-large    | 10,000
            turbined_fit_max_m3s          | 0                                      | out-of-range | greater than 0
            spillage_fit_max_m3s          | 0                                      | out-of-range | greater than 0""")
    void aConfigIsChecked(String key, String value, String rule, String fragment) {
        computed(current()).set(FIT + "/" + key, value).assertError(rule, "hydro 3", fragment);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {method: "angle", tolerance_deg: 91}                  | tolerance_deg
            {method: "distance", tolerance_pct: -1, n_samples: 5} | tolerance_pct
            {method: "distance", tolerance_pct: 1, n_samples: 0}  | n_samples""")
    void aReductionIsChecked(String reduction, String key) {
        computed(current()).set(REDUCTION, reduction).assertError("out-of-range", "fpha_plane_reduction." + key);
    }

    @Test
    void aReferenceVolumeIsCheckedWhereItIsUsed() {
        String key = BELOW + "/0/reference_volume";
        TestCase files = curves(computed(current()), TWO_FAMILIES);

        files.set(key, "{volume_hm3: 300, percentile: 1}").assertError("repeated-key", "hydro 8", "percentile");
        files.set(key, "{percentile: 65}").assertError("out-of-range", "hydro 8", "65");
        files.set(key, "{volume_hm3: 65}").assertWarning("reference-outside-storage", "hydro 8", "is 65");
    }

    @ParameterizedTest
    @ValueSource(strings = {"{percentile: 65}", "{share: 1}", "50"})
    void aReferenceVolumeThatNothingUsesMayHoldAnything(String value) {
        current().set(BELOW + "/0/reference_volume", value).assertClean();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            3,1,45,2,101,200,50,0    | tailrace-gap          | outflow_min_m3s 101 leaves a gap
            3,1,45,2,99,200,50,0     | tailrace-gap          | outflow_min_m3s 99 overlaps
            3,1,45,2,100,200,50.01,0 | tailrace-jump         | 50.01 m
            3,1,45,2,100,90,50,0     | minimum-above-maximum | outflow_max_m3s 90
            3,1,45,1,100,200,50,0    | repeated-row          | line 2
            3,1,46,2,100,200,50,0    | two-levels            | is 46, but 45
            3,2,,1,0,100,50,0        | missing-value         | 2 families
            77,1,,1,0,100,50,0       | unknown-id            | 77""")
    void aSecondRowOfCurvesMustSuitTheFirst(String row, String rule, String fragment) {
        curves(computed(current()), "3,1,45,1,0,100,50,0", row)
                .assertError(rule, "tailrace_curves.csv", "line 3", fragment);
    }

    @Test
    void curvesWithOnlyAHeaderAreSuspect() {
        curves(computed(current())).assertWarning("empty-table", "tailrace_curves.csv", "has no rows");
    }

    @Test
    void aClassicCaseIsToldOfAReferenceVolumeThatNothingUses() {
        String below = "{hydro_id: 8, selection_mode: 'stage_ranges', stage_ranges: [%s]}"
                .formatted("{start_stage_id: 0, model: 'constant_productivity', reference_volume: {percentile: 1}}");
        TestCase files = computed(classic()).set(MODELS + "/1", below);

        files.assertWarning("no-effect", "hydro 8", "reference_volume");
        curves(files, TWO_FAMILIES).assertClean();
    }

    @Test
    void twoFamiliesAtOneLevelAreSuspect() {
        curves(computed(current()), "3,1,45,1,0,100,50,0", "3,2,45,1,0,100,51,0")
                .assertWarning("repeated-level", "line 3", "45");
    }

    private static double headM(FittedPlane plane) {
        return plane.gammaQ() / MW_PER_M3S_AND_METRE;
    }

    /** The rows end with the first two coefficients. */
    private static TestCase curves(TestCase files, String... rows) {
        List<String> lines =
                new ArrayList<>(List.of("hydro_id,family_id,downstream_reference_level_m,segment_id,outflow_min_m3s,"
                        + "outflow_max_m3s,coefficient_0,coefficient_1,coefficient_2,coefficient_3,coefficient_4"));
        List.of(rows).forEach(row -> lines.add(row + ",0,0,0"));
        return files.table("system/tailrace_curves", lines.toArray(String[]::new));
    }

    private static TestCase computed(TestCase files) {
        return files.table(GEOMETRY, HEADER, "3,0,100,10", "3,1000,100,50", "8,0,40,1", "8,1000,60,1")
                .set(UPPER + "/tailrace", "{type: 'polynomial', coefficients: [50]}")
                .set(UPPER + "/hydraulic_losses", "{type: 'constant', value_m: 0}")
                .set(UPPER + "/efficiency", "{type: 'constant', value: 1}")
                .set(MODELS + "/0", """
                        {hydro_id: 3, selection_mode: 'stage_ranges',
                         stage_ranges: [{start_stage_id: 0, model: 'fpha', fpha_config: {source: 'computed'}}]}""");
    }
}
