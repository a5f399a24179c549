package io.jusante.io.equipment;

import static io.jusante.io.input.TestCase.INITIAL;
import static io.jusante.io.input.TestCase.PENALTIES;
import static io.jusante.io.input.TestCase.STAGES;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.jusante.engine.diagnosis.WholeTree;
import io.jusante.engine.equipment.battery.Battery;
import io.jusante.io.input.CaseTest;
import io.jusante.io.input.TestCase;
import io.jusante.io.policy.fingerprint.CaseChanges;
import io.jusante.io.policy.fingerprint.CaseFingerprint;
import io.jusante.policy.metadata.Fingerprint;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/**
 * Gas at 50 $/MWh serves up to 120 MW, and deficit costs 1,000. Each stage has 200 hours at 150 MW and then 500 at 60, so
 * a MWh delivered in the first block saves 1,000, and the 2.5 that it takes to replace it cost 125.
 */
class BatteryTest extends CaseTest {
    private static final String BATTERY = "system/batteries.json/batteries/0";
    private static final String BOUNDS = "constraints/battery_bounds";
    private static final double WITHOUT_BATTERY = 3 * (200 * (120 * 50 + 30 * 1000) + 500 * 60 * 50);

    private static TestCase withBattery(TestCase files) {
        return files.set("system/batteries.json", """
                {batteries: [{id: 2, name: 'Store', bus_id: 2, capacity_mwh: 30, min_mwh: 6, initial_mwh: 6,
                              max_charge_mw: 20, max_discharge_mw: 10, charge_efficiency: 0.8,
                              discharge_efficiency: 0.5}]}""");
    }

    private TestCase gasAndBattery() {
        String factors = Stream.of(0, 1, 2)
                .map(stage -> "{bus_id: 2, stage_id: " + stage
                        + ", block_factors: [{block_id: 0, factor: 1}, {block_id: 1, factor: 0.4}]}")
                .collect(Collectors.joining(", "));
        return withBattery(classic())
                .set("system/hydros.json", "{hydros: []}")
                .set("system/lines.json", "{lines: []}")
                .set("system/pumping_stations.json", "{pumping_stations: []}")
                .set("system/energy_contracts.json", "{contracts: []}")
                .set("system/non_controllable_sources.json", "{non_controllable_sources: []}")
                .set(INITIAL, "{storage: [], filling_storage: []}")
                .set(PENALTIES + "/bus/deficit_segments", "[{depth_mw: null, cost: 1000}]")
                .set("scenarios/load_factors.json", "{load_factors: [" + factors + "]}")
                .table("scenarios/inflow_seasonal_stats", "hydro_id,stage_id,mean_m3s,std_m3s")
                .table(
                        "scenarios/load_seasonal_stats",
                        "bus_id,stage_id,mean_mw,std_mw",
                        "1,0,0,0",
                        "1,1,0,0",
                        "1,2,0,0",
                        "2,0,150,0",
                        "2,1,150,0",
                        "2,2,150,0");
    }

    private static void assertSaves(TestCase files, double dollars) {
        assertThat(WITHOUT_BATTERY - WholeTree.solve(files.study())).isCloseTo(dollars, within(0.01));
    }

    @Test
    void aParallelStageTakesOutTheUsableCapacityOnceADay() {
        // 24 MWh x 700 h / 24 leave the store, and half of that arrives.
        assertSaves(gasAndBattery(), 3 * 350 * 875);
        assertSaves(
                gasAndBattery().set(BATTERY + "/cycles_per_day", "2").set(BATTERY + "/cost_per_mwh", "75"),
                3 * 700 * 800);
    }

    @Test
    void aChronologicalStageCanSpendOnlyWhatTheOneBeforeHasStored() {
        TestCase files = gasAndBattery();
        for (int stage = 0; stage < 3; stage++) {
            files.set(STAGES + "/stages/" + stage + "/block_mode", "'chronological'");
        }

        assertSaves(files, 2 * 12 * 875);
    }

    @Test
    void itEntersServiceWithItsInitialEnergy() {
        TestCase files = gasAndBattery()
                .set(BATTERY + "/initial_mwh", "30")
                .set(BATTERY + "/entry_stage_id", "1")
                .set(BATTERY + "/exit_stage_id", "2");

        assertSaves(files, 350 * 875 + 24 / 0.8 * 50);
    }

    @Test
    void boundsHoldForTheirStageOrBlock() {
        TestCase files = gasAndBattery()
                .table(BOUNDS, "battery_id,stage_id,block_id,max_discharge_mw,capacity_mwh", "2,0,0,1,", "2,2,,,18");

        assertSaves(files, (200 + 350 + 175) * 875);
    }

    @Test
    void genericConstraintsSeeItsDischargeAndItsEnergy() {
        TestCase files = gasAndBattery()
                .set("constraints/generic_constraints.json", """
                        {constraints: [
                          {id: 0, name: 'Rate', expression: 'battery_discharge(2)', sense: '<=', slack: {enabled: false}},
                          {id: 1, name: 'Reserve', expression: 'battery_energy(2)', sense: '>=', slack: {enabled: false}}]}""")
                .table(
                        "constraints/generic_constraint_bounds",
                        "constraint_id,stage_id,block_id,bound",
                        "0,0,0,1",
                        "1,2,,14");

        assertSaves(files, (200 + 2 * 350) * 875 - 8 / 0.8 * 50);
    }

    @Test
    void theSameFileServesBothFormats() {
        List<Battery> classic = withBattery(classic()).system().all(Battery.class);

        assertThat(classic).hasSize(1);
        assertThat(withBattery(current()).system().all(Battery.class)).isEqualTo(classic);
        withBattery(current())
                .set(BATTERY + "/operational_start_date", "'2000-01-01'")
                .assertClean();
    }

    @Test
    void aChangedBatteryChangesTheFingerprint() {
        Fingerprint before = CaseFingerprint.of(withBattery(classic()).loaded());
        Fingerprint after = CaseFingerprint.of(
                withBattery(classic()).set(BATTERY + "/initial_mwh", "7").loaded());

        assertThat(CaseChanges.between(before, after, List.of()).system()).containsExactly("batteries");
    }

    @Test
    void impossibleValuesAreNamed() {
        withBattery(classic())
                .set(BATTERY + "/initial_mwh", "31")
                .assertError("initial-energy-out-of-range", "31", "6 to 30");
        withBattery(classic()).set(BATTERY + "/min_mwh", "40").assertError("minimum-above-maximum", "capacity_mwh 30");
        withBattery(classic()).set(BATTERY + "/charge_efficiency", "90").assertError("out-of-range", "at most 1");
        withBattery(classic()).set(BATTERY + "/bus_id", "7").assertError("unknown-id", "bus");
        withBattery(classic())
                .table(BOUNDS, "battery_id,stage_id,capacity_mwh", "2,1,5")
                .assertError("minimum-above-maximum", "min_mwh 6");
        withBattery(classic())
                .table(BOUNDS, "battery_id,stage_id,block_id,min_mwh", "2,1,0,5")
                .assertError("block-not-allowed", "min_mwh");
    }
}
