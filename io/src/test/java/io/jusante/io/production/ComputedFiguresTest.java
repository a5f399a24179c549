package io.jusante.io.production;

import static io.jusante.io.input.TestCase.LOWER;
import static io.jusante.io.input.TestCase.MODELS;
import static io.jusante.io.input.TestCase.UPPER;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.jusante.io.input.CaseTest;
import io.jusante.io.input.TestCase;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * The upper plant is under FPHA, and stores from 100 to 900 hm3. Its lake rises from 100 m when empty to 125 m at 500
 * hm3 and 131 m at 800 hm3, so is at 127.4 m at the reference volume of 620 hm3, and at 121.875 m on average. Its tailrace
 * is at 20 m with the turbines open, and it loses 2 m. The lower plant has a productivity of 0.5.
 */
class ComputedFiguresTest extends CaseTest {
    private static final String SPEC = "constraints/generic_parameters.json/scalar_parameters/0/computed_spec";
    private static final String SPECIFIC = "/specific_productivity_mw_per_m3s_per_m";
    private static final String TABLE = "system/hydro_energy_productivity";

    @ParameterizedTest
    @CsvSource({
        "min_storage, 100",
        "max_storage, 900",
        "reference_volume, 620",
        "reference_turbine, 200",
        "specific_productivity, 0.01",
        "equivalent_productivity, 1.054",
        "integrated_equivalent_productivity, 0.99875",
        "accumulated_productivity, 1.554",
        "integrated_accumulated_productivity, 1.49875",
        "max_stored_energy, 1199"
    })
    void eachTagHasItsValue(String tag, double value) {
        assertValues(using(tag), value, value);
    }

    @Test
    void theTableComesFirstStageByStage() {
        String header =
                "hydro_id,stage_id,equivalent_productivity_mw_per_m3s,reference_outflow_m3s," + SPECIFIC.substring(1);
        String[] rows = {header, "3,,,150,0.02", "3,1,0.7,120,"};

        assertValues(using("reference_turbine").table(TABLE, rows), 150, 120);
        assertValues(using("specific_productivity").table(TABLE, rows), 0.02, 0.02);
        assertValues(using("equivalent_productivity").table(TABLE, rows), 2.108, 0.7);
        assertValues(using("integrated_equivalent_productivity").table(TABLE, rows), 1.9975, 0.7);
    }

    @Test
    void aPlantOutOfServiceCountsInTheSums() {
        assertValues(using("accumulated_productivity").set(LOWER + "/entry_stage_id", "2"), 1.554, 1.554);
    }

    @Test
    void aPlantNotDeclaredFphaHasTheStagesProductivity() {
        TestCase files = using("accumulated_productivity")
                .set(UPPER + "/generation/model", "'constant_productivity'")
                .set(MODELS + "/0/stage_ranges/0/end_stage_id", "0")
                .set(
                        MODELS + "/0/stage_ranges/1",
                        "{start_stage_id: 1, model: 'constant_productivity', productivity_mw_per_m3s: 2}");

        assertValues(files, 0.5, 2.5);
    }

    @Test
    void aMissingInputOrHeadIsAnError() {
        using("max_stored_energy")
                .remove(UPPER + SPECIFIC)
                .assertError(
                        "uncomputable-parameter",
                        "generic_parameters.json",
                        "stage 0",
                        "hydro 3",
                        "no specific_productivity");
        using("equivalent_productivity")
                .set(UPPER + "/hydraulic_losses/value_m", "200")
                .assertError("uncomputable-parameter", "net head of -92.6");
        using("max_storage")
                .set(UPPER + "/reservoir/max_storage_hm3", "1e20")
                .assertError("uncomputable-parameter", "no limit");
        using("min_storage").set(SPEC + "/hydro_id", "5").assertError("unknown-id", "generic_parameters.json", "5");
        assertThat(using("min_store").load().findings())
                .singleElement()
                .asString()
                .contains("min_store");
    }

    @Test
    void aParameterThatNoConstraintUsesNeedsNothing() {
        using("max_stored_energy")
                .remove(UPPER + SPECIFIC)
                .set("constraints/generic_constraints.json/constraints/0/expression", "'hydro_storage(3) <= 500'")
                .assertClean();
    }

    @Test
    void aReferenceVolumeThatAParameterReadsHasAnEffectInAClassicCase() {
        TestCase files = classic()
                .set(MODELS, """
                        [{hydro_id: 3, selection_mode: 'stage_ranges', stage_ranges:
                          [{start_stage_id: 0, model: 'constant_productivity', reference_volume: {volume_hm3: 300}}]}]""")
                .set("constraints/generic_parameters.json/scalar_parameters", "[{id: 0, name: 'p', kind: 'computed'}]")
                .set(SPEC, "{tag: 'reference_volume', hydro_id: 3}")
                .set(
                        "constraints/generic_constraints.json/constraints",
                        "[{id: 0, name: 'c', expression: '@p * hydro_storage(3)', sense: '>=', slack: {enabled: false}}]")
                .table("constraints/generic_constraint_bounds", "constraint_id,stage_id,bound", "0,0,0");

        files.assertClean();
        assertValues(files, 300);
        files.set(SPEC + "/tag", "'min_storage'").assertWarning("no-effect", "hydro 3", "reference_volume");
    }

    @Test
    void theTablesFiguresMustBeNumbersOnlyOnceOneIsUsed() {
        String[] rows = {"hydro_id,reference_outflow_m3s," + SPECIFIC.substring(1), "3,unknown,0.02"};

        using("min_storage").table(TABLE, rows).assertClean();
        using("reference_turbine").table(TABLE, rows).assertError("wrong-type", TABLE, "line 2", "unknown");
    }

    private static void assertValues(TestCase files, double... byStage) {
        double[] coefficients = files.system().constraints().getFirst().rows().stream()
                .mapToDouble(row -> row.terms().getFirst().coefficient())
                .toArray();
        assertThat(coefficients).containsExactly(byStage, within(1e-9));
    }

    private TestCase using(String tag) {
        return current()
                .set(UPPER + "/generation/model", "'fpha'")
                .set(UPPER + SPECIFIC, "0.01")
                .set(UPPER + "/tailrace", "{type: 'polynomial', coefficients: [10, 0.05]}")
                .set(UPPER + "/hydraulic_losses", "{type: 'constant', value_m: 2}")
                .set(MODELS + "/0/stage_ranges", "[{start_stage_id: 0, model: 'fpha'}]")
                .table("system/fpha_hyperplanes", "hydro_id,plane_id,gamma_0,gamma_v,gamma_q,gamma_s", "3,0,0,0,1,0")
                .table(
                        "system/hydro_geometry",
                        "hydro_id,volume_hm3,height_m,area_km2",
                        "3,0,100,1",
                        "3,500,125,1",
                        "3,800,131,1")
                .set("constraints/generic_parameters.json/scalar_parameters", "[{id: 0, name: 'p', kind: 'computed'}]")
                .set(SPEC, "{tag: '" + tag + "', hydro_id: 3}")
                .set(
                        "constraints/generic_constraints.json/constraints",
                        "[{id: 0, name: 'c', expression: '@p * hydro_storage(3) <= 1000', slack: {enabled: false}}]")
                .table("constraints/generic_constraint_bounds", "constraint_id,stage_id,bound_upper", "0,0,0", "0,1,0");
    }
}
