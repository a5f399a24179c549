package io.jusante.io.hydro;

import static io.jusante.io.input.TestCase.MODELS;
import static io.jusante.io.input.TestCase.UPPER;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import io.jusante.engine.diagnosis.WholeTree;
import io.jusante.engine.model.GenericConstraint;
import io.jusante.engine.model.Hydro;
import io.jusante.engine.model.HydroCell;
import io.jusante.engine.model.Range;
import io.jusante.io.input.CaseTest;
import io.jusante.io.input.TestCase;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The upper plant may turbine 200 m3/s and generate 150 MW, at 0.5 MW per m3/s. */
class UnitGroupsTest extends CaseTest {
    private static final String GROUPS = UPPER + "/unit_groups";
    private static final String PLANT_BOUNDS = "constraints/hydro_bounds";
    private static final String GROUP_BOUNDS = "constraints/hydro_unit_group_bounds";

    @Test
    void theGroupsOnABusMakeACellAndEachIsLimitedByItsTurbinesOrItsGenerators() {
        Hydro hydro = upper(split());

        assertThat(hydro.cells()).containsExactly(new HydroCell(0, 0.25), new HydroCell(1, 0.75));
        assertThat(hydro.bus()).isEqualTo(1);
        // On the second bus: 100 m3/s held to 20 MW are 40, and 50 m3/s are not held by 100 MW.
        assertThat(largestFlows(hydro, 0, 0)).containsExactly(50.0, 90.0);
        split().assertClean();
    }

    @Test
    void eachGroupHasItsOwnOverrides() {
        Hydro hydro = upper(split().table(
                        GROUP_BOUNDS,
                        "hydro_id,hydro_unit_group_id,stage_id,block_id,max_turbined_m3s",
                        "3,7,1,,10",
                        "3,5,1,1,0"));

        assertThat(largestFlows(hydro, 1, 0)).containsExactly(10.0, 90.0);
        assertThat(largestFlows(hydro, 1, 1)).containsExactly(10.0, 40.0);
    }

    @Test
    void aPlantsMaximumThatItsBusesCanExceedTogetherIsWarnedOf() {
        TestCase files = split().table(PLANT_BOUNDS, "hydro_id,stage_id,max_generation_mw", "3,1,30", "3,2,30");

        assertThat(largestFlows(upper(files), 1, 0)).containsExactly(50.0, 60.0);
        files.assertWarning(
                "plant-maximum-not-kept",
                "hydro 3 (Upper)",
                "stage 1 and 1 more",
                "max_generation_mw of 30",
                "reach 55");
    }

    @Test
    void aPlantsMinimumHoldsOnOneBusAndIsWarnedOfOnSeveral() {
        TestCase files = split().table(PLANT_BOUNDS, "hydro_id,stage_id,min_turbined_m3s", "3,0,12");
        files.assertWarning("plant-minimum-not-kept", "hydro 3", "stage 0", "min_turbined_m3s of 12");

        files.set(GROUPS + "/0/bus_id", "2").assertClean();
        assertThat(upper(files).stages().getFirst().blocks().getFirst().cell(0).turbinedM3s())
                .isEqualTo(new Range(12, 200));
    }

    @Test
    void aCellThatOnlyOverridesGiveTurbinesHasNoShareOfThePlanes() {
        split().set(GROUPS + "/0/max_turbined_m3s", "0")
                .set(MODELS + "/0/stage_ranges", "[{start_stage_id: 0, model: 'fpha'}]")
                .table("system/fpha_hyperplanes", "hydro_id,plane_id,gamma_0,gamma_v,gamma_q,gamma_s", "3,0,100,0,0,0")
                .table(GROUP_BOUNDS, "hydro_id,hydro_unit_group_id,stage_id,max_turbined_m3s", "3,7,2,50")
                .assertWarning("cell-without-share", "hydro 3", "stage 2", "bus 1 (North)", "50 m3/s");
    }

    @Test
    void groupsAreSoundInThemselves() {
        split().set(GROUPS + "/1/id", "7").assertError("repeated-id", "hydros.json", "hydro 3", "id 7");
        split().set(GROUPS + "/1/bus_id", "6").assertError("unknown-id", "hydro 3", "unit_groups[1]", "6");
        split().set(GROUPS + "/2/min_turbined_m3s", "51").assertError("minimum-above-maximum", "unit_groups[2]", "51");
    }

    @Test
    void theGroupsLimitsAddUpToNoLooserThanThePlants() {
        split().set(GROUPS + "/0/max_turbined_m3s", "51").assertError("unit-group-sums", "hydro 3", "201", "200");
        split().set(UPPER + "/generation/min_generation_mw", "5")
                .assertError("unit-group-sums", "hydro 3", "min_generation_mw of 0", "plant's 5");
        current().set(GROUPS + "/0/max_generation_mw", "160").assertWarning("unit-group-sums", "160", "150");
    }

    @Test
    void aClassicPlantMayBeSplitToo() {
        TestCase files = classic().set(GROUPS, split().get(GROUPS));
        files.assertError("two-buses", "hydro 3");

        assertThat(upper(files.remove(UPPER + "/bus_id")).cells()).hasSize(2);
    }

    @Test
    void aTermNamesOneCellOrSumsThemAll() {
        TestCase files =
                constrained("hydro_generation(3, bus=2) + 2 * hydro_generation(3) + hydro_generation(8, bus=1)");

        assertThat(files.system().constraints().getFirst().rows().getFirst().terms())
                .extracting(
                        GenericConstraint.Term::coefficient,
                        GenericConstraint.Term::entity,
                        GenericConstraint.Term::bus)
                .containsExactly(tuple(2.0, 0, null), tuple(1.0, 0, 1), tuple(1.0, 1, null));
        constrained("hydro_turbined(3, bus=4)")
                .assertError("bad-argument", "bus 1 (North) and bus 2 (South)", "not at bus 4");
    }

    @Test
    void aCellMakesWhatItsGroupsAndItsShareOfThePlanesAllow() {
        assertThat(mostMw(constrained("hydro_generation(3, bus=2) >= 1000"))).isCloseTo(0.5 * 90, within(1e-4));
        assertThat(mostMw(underPlanes("hydro_generation(3, bus=2) >= 1000")))
                .isCloseTo(0.75 * 80 + 0.1 * 150, within(1e-4));
        assertThat(mostMw(underPlanes("hydro_generation(3) >= 1000"))).isCloseTo(80 + 0.1 * 200, within(1e-4));
    }

    /** At prices that outweigh all else, a rise in the price shows by how much 1,000 MW are missed in the 700 hours. */
    private static double mostMw(TestCase files) {
        files.table("constraints/generic_constraint_bounds", "constraint_id,stage_id,bound_lower", "0,0,0");
        String slack = "constraints/generic_constraints.json/constraints/0/slack";
        double cost = WholeTree.solve(
                files.set(slack, "{enabled: true, penalty: 100000}").study());
        double dearer = WholeTree.solve(
                files.set(slack, "{enabled: true, penalty: 101000}").study());
        return 1000 - (dearer - cost) / 1000 / 700;
    }

    private TestCase underPlanes(String expression) {
        return constrained(expression)
                .set(MODELS + "/0/stage_ranges", "[{start_stage_id: 0, model: 'fpha'}]")
                .table(
                        "system/fpha_hyperplanes",
                        "hydro_id,plane_id,gamma_0,gamma_v,gamma_q,gamma_s",
                        "3,0,80,0,0.1,0");
    }

    private TestCase constrained(String expression) {
        return split().set(
                        "constraints/generic_constraints.json/constraints",
                        "[{id: 0, name: 'c', expression: '" + expression + "', slack: {enabled: false}}]")
                .table("constraints/generic_constraint_bounds", "constraint_id,stage_id,bound_upper", "0,0,10");
    }

    private TestCase split() {
        return current()
                .set(
                        GROUPS,
                        List.of(group(7, 1, 50, 30), group(2, 2, 100, 20), group(5, 2, 50, 100))
                                .toString());
    }

    private static String group(int id, int bus, int m3s, int mw) {
        return """
                {id: %s, name: 'G', bus_id: %s, min_turbined_m3s: 0, max_turbined_m3s: %s,
                 min_generation_mw: 0, max_generation_mw: %s}""".formatted(id, bus, m3s, mw);
    }

    private static Hydro upper(TestCase files) {
        return files.system().hydros().getFirst();
    }

    private static List<Double> largestFlows(Hydro hydro, int stage, int block) {
        return hydro.stages().get(stage).blocks().get(block).groupedCells().stream()
                .map(cell -> cell.largestTurbinedM3s(0.5))
                .toList();
    }
}
