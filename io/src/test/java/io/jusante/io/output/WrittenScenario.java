package io.jusante.io.output;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.jusante.engine.equipment.battery.Battery;
import io.jusante.engine.equipment.battery.BatteryKind;
import io.jusante.engine.equipment.bus.BusKind;
import io.jusante.engine.equipment.contract.Contract;
import io.jusante.engine.equipment.contract.ContractKind;
import io.jusante.engine.equipment.hydro.CellResults;
import io.jusante.engine.equipment.hydro.HydroColumn;
import io.jusante.engine.equipment.hydro.TransitResults;
import io.jusante.engine.equipment.line.Line;
import io.jusante.engine.equipment.line.LineKind;
import io.jusante.engine.equipment.noncontrollable.NonControllable;
import io.jusante.engine.equipment.noncontrollable.NonControllableKind;
import io.jusante.engine.equipment.pumping.PumpingKind;
import io.jusante.engine.equipment.pumping.PumpingStation;
import io.jusante.engine.equipment.thermal.OrderResults;
import io.jusante.engine.equipment.thermal.Thermal;
import io.jusante.engine.equipment.thermal.ThermalKind;
import io.jusante.engine.model.Hydro;
import io.jusante.engine.model.HydroPenalties;
import io.jusante.engine.model.HydroStage;
import io.jusante.engine.model.PowerSystem;
import io.jusante.engine.model.Production;
import io.jusante.engine.model.Study;
import io.jusante.engine.simulation.ConstraintResults;
import io.jusante.engine.simulation.CostResults;
import io.jusante.engine.simulation.ScenarioTables;
import io.jusante.engine.simulation.table.ResultTable;
import io.jusante.io.output.WrittenTable.Entry;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToDoubleFunction;

/**
 * The laws that a scenario's files must obey. Every flow comes from the files; the study gives only what is connected
 * to what, and the prices. Ids are positions in the random studies.
 */
final class WrittenScenario {
    private static final double FLOW_TOLERANCE = 1e-5;

    private final Study study;
    private final PowerSystem system;
    private final Map<ResultTable, WrittenTable> tables = new HashMap<>();

    WrittenScenario(Study study, Path output, int scenario) throws IOException {
        this.study = study;
        system = study.system();
        for (ResultTable table : ScenarioTables.ALL) {
            tables.put(table, WrittenTable.of(output, table.directory(), scenario));
        }
    }

    void assertWaterBalances(int stage) {
        for (Hydro hydro : system.hydros()) {
            HydroStage data = hydro.stages().get(stage);
            List<Entry> blocks =
                    at(HydroColumn.TABLE, stage).where("hydro_id", hydro.id()).rows();
            double gain = 0;
            for (Entry row : blocks) {
                int block = row.integer("block_id");
                assertClose(row.get("inflow_m3s"), row.get("incremental_inflow_m3s") + arriving(hydro, stage, block));
                assertClose(row.get("outflow_m3s"), row.get("turbined_m3s") + row.get("spillage_m3s"));
                gain += 0.0036 * study.stage(stage).hours(block) * netFlow(row, data) + pumpedHm3(hydro, stage, block);
            }
            double initial = blocks.getFirst().get("storage_initial_hm3");
            assertClose(initial, storageEntering(hydro, stage));
            assertClose(blocks.getLast().get("storage_final_hm3") - initial, isAbsent(hydro, stage) ? 0 : gain);
        }
    }

    void assertPowerBalances(int stage) {
        for (Entry bus : at(BusKind.TABLE, stage).rows()) {
            int block = bus.integer("block_id");
            double[] supply = new double[system.buses().size()];
            rows(HydroColumn.TABLE, stage, block).forEach(row -> addGeneration(row, stage, block, supply));
            rows(ThermalKind.TABLE, stage, block)
                    .forEach(row -> supply[
                            system.all(Thermal.class)
                                    .get(row.integer("thermal_id"))
                                    .bus()] += row.get("generation_mw"));
            rows(NonControllableKind.TABLE, stage, block)
                    .forEach(row -> supply[source(row).bus()] += row.get("generation_mw"));
            rows(ContractKind.TABLE, stage, block)
                    .forEach(row -> supply[
                            system.all(Contract.class)
                                    .get(row.integer("contract_id"))
                                    .bus()] += row.get("power_mw"));
            rows(PumpingKind.TABLE, stage, block)
                    .forEach(row -> supply[station(row).bus()] -= row.get("power_consumption_mw"));
            rows(BatteryKind.TABLE, stage, block)
                    .forEach(row -> supply[
                            system.all(Battery.class)
                                    .get(row.integer("battery_id"))
                                    .bus()] += row.get("discharge_mw") - row.get("charge_mw"));
            rows(LineKind.TABLE, stage, block).forEach(row -> addFlows(row, stage, block, supply));

            assertClose(
                    supply[bus.integer("bus_id")] + bus.get("deficit_mw") - bus.get("excess_mw"), bus.get("load_mw"));
            assertClose(
                    bus.get("load_mwh"), bus.get("load_mw") * study.stage(stage).hours(block));
        }
    }

    void assertStoredEnergyBalances(int stage) {
        for (Battery battery : system.all(Battery.class)) {
            List<Entry> blocks = at(BatteryKind.TABLE, stage)
                    .where("battery_id", battery.id())
                    .rows();
            double stored = stage == 0
                    ? battery.initialMwh()
                    : at(BatteryKind.TABLE, stage - 1)
                            .where("battery_id", battery.id())
                            .rows()
                            .getFirst()
                            .get("stored_final_mwh");
            assertClose(blocks.getFirst().get("stored_initial_mwh"), stored);
            for (Entry row : blocks) {
                stored += row.get("charge_mwh") * battery.chargeEfficiency()
                        - row.get("discharge_mwh") / battery.dischargeEfficiency();
                if (study.stage(stage).chronological()) {
                    assertClose(row.get("stored_after_block_mwh"), stored);
                }
            }
            assertClose(blocks.getLast().get("stored_final_mwh"), stored);
        }
    }

    void assertCostsAddUp(int stage) {
        WrittenTable costs = at(CostResults.TABLE, stage);
        List<String> categories = costs.columns()
                .subList(
                        costs.columns().indexOf("thermal_cost"), costs.columns().size());
        double all = categories.stream().mapToDouble(costs::sum).sum() - costs.sum("hydro_violation_cost");
        int subtotal = categories.indexOf("hydro_violation_cost");
        double credit = at(NonControllableKind.TABLE, stage).rows().stream()
                .mapToDouble(row -> row.get("available_mw")
                        * hours(row)
                        * source(row).stages().get(stage).curtailmentCostPerMwh())
                .sum();

        assertCost(costs, "immediate_cost", all - credit);
        assertCost(costs, "total_cost", costs.sum("immediate_cost") + costs.sum("future_cost"));
        assertCost(
                costs,
                "hydro_violation_cost",
                categories.subList(subtotal + 1, subtotal + 7).stream()
                        .mapToDouble(costs::sum)
                        .sum());
        assertCost(costs, "thermal_cost", at(ThermalKind.TABLE, stage).sum("generation_cost"));
        assertCost(costs, "contract_cost", at(ContractKind.TABLE, stage).sum("total_cost"));
        assertCost(costs, "battery_cost", at(BatteryKind.TABLE, stage).sum("discharge_cost"));
        assertCost(costs, "exchange_cost", at(LineKind.TABLE, stage).sum("exchange_cost"));
        assertCost(
                costs, "curtailment_cost", at(NonControllableKind.TABLE, stage).sum("curtailment_cost"));
        assertCost(
                costs,
                "generic_violation_cost",
                at(ConstraintResults.TABLE, stage).sum("slack_cost"));
        assertHydroCosts(costs, stage);
    }

    void assertHeadsAndOrdersCarryOver(int stage) {
        for (Entry row : at(HydroColumn.TABLE, stage).rows()) {
            Production production = hydro(row).stages().get(stage).production();
            double productivity = row.get("productivity_mw_per_m3s");
            assertThat(Double.isNaN(productivity)).isEqualTo(production instanceof Production.Planes);
            if (production instanceof Production.LinearizedHead(double nominal, double reference, double gain)) {
                assertClose(productivity, nominal * (1 + gain * (row.get("storage_initial_hm3") - reference)));
                assertClose(row.get("generation_mw"), productivity * row.get("turbined_m3s"));
            }
        }
        for (Thermal thermal : system.all(Thermal.class)) {
            WrittenTable now = at(ThermalKind.TABLE, stage).where("thermal_id", thermal.id());
            double committed = now.column("gnl_committed_mw")[0];
            int ordered = thermal.lead().orderStage(stage);
            assertThat(Double.isNaN(committed)).isEqualTo(ordered == stage);
            if (ordered >= 0 && ordered < stage) {
                assertClose(committed, decision(thermal, ordered));
                assertClose(now.sum("generation_mwh") / study.stage(stage).hours(), committed);
            }
        }
        for (Entry row : at(OrderResults.TABLE, stage).rows()) {
            Thermal thermal = system.all(Thermal.class).get(row.integer("thermal_id"));
            assertClose(row.get("deposited_decision_mw"), decision(thermal, stage));
        }
    }

    /** The fuel that stages order is worth just what is paid for it, on delivery or, after the study, with the order. */
    void assertOrderedFuelIsPaidOnce() {
        double delivered = 0;
        for (Entry row : tables.get(ThermalKind.TABLE).rows()) {
            int stage = row.integer("stage_id");
            int ordered = system.all(Thermal.class)
                    .get(row.integer("thermal_id"))
                    .lead()
                    .orderStage(stage);
            if (ordered >= 0 && ordered < stage) {
                delivered += at(CostResults.TABLE, stage).sum("discount_factor") * row.get("generation_cost");
            }
        }
        assertThat(presentValue("anticipated_thermal_cost"))
                .isCloseTo(delivered + presentValue("post_study_fuel_cost"), within(1.0));
    }

    private double decision(Thermal thermal, int stage) {
        return at(ThermalKind.TABLE, stage).where("thermal_id", thermal.id()).column("gnl_decision_mw")[0];
    }

    /** What the hydros give to a bus over a stage. */
    double hydroMeanMw(int stage, int bus) {
        double mwh = 0;
        for (Entry plant : at(HydroColumn.TABLE, stage).rows()) {
            double[] supply = new double[system.buses().size()];
            addGeneration(plant, stage, plant.integer("block_id"), supply);
            mwh += supply[bus] * hours(plant);
        }
        return mwh / study.stage(stage).hours();
    }

    /** The discounted sum of a column of the costs. */
    double presentValue(String column) {
        return tables.get(CostResults.TABLE).rows().stream()
                .mapToDouble(row -> row.get("discount_factor") * row.get(column))
                .sum();
    }

    private void assertHydroCosts(WrittenTable costs, int stage) {
        assertCost(
                costs,
                "spillage_cost",
                at(HydroColumn.TABLE, stage).sum("spillage_cost")
                        + priced(stage, "diverted_outflow_m3s", HydroPenalties::diversion));
        assertCost(costs, "fpha_turbined_cost", priced(stage, "turbined_m3s", HydroPenalties::turbined));
        assertCost(
                costs,
                "outflow_violation_below_cost",
                priced(stage, "outflow_slack_below_m3s", HydroPenalties::outflowBelow));
        assertCost(
                costs,
                "outflow_violation_above_cost",
                priced(stage, "outflow_slack_above_m3s", HydroPenalties::outflowAbove));
        assertCost(
                costs, "turbined_violation_cost", priced(stage, "turbined_slack_m3s", HydroPenalties::turbinedBelow));
        assertCost(
                costs,
                "generation_violation_cost",
                priced(stage, "generation_slack_mw", HydroPenalties::generationBelowPerMwh));
        assertCost(
                costs,
                "inflow_penalty_cost",
                priced(stage, "inflow_nonnegativity_slack_m3s", HydroPenalties::addedInflow));
        assertCost(
                costs,
                "evaporation_violation_cost",
                priced(stage, "evaporation_violation_pos_m3s", HydroPenalties::evaporationAbove)
                        + priced(stage, "evaporation_violation_neg_m3s", HydroPenalties::evaporationBelow));
        assertCost(
                costs,
                "withdrawal_violation_cost",
                priced(stage, "water_withdrawal_violation_pos_m3s", HydroPenalties::withdrawalAbove)
                        + priced(stage, "water_withdrawal_violation_neg_m3s", HydroPenalties::withdrawalBelow));
        double hours = study.stage(stage).hours();
        assertCost(
                costs,
                "storage_violation_cost",
                priced(stage, "storage_violation_below_hm3", HydroPenalties::storageBelowPerHm3) / hours);
        assertCost(
                costs,
                "filling_target_cost",
                priced(stage, "filling_target_violation_hm3", HydroPenalties::fillingTargetPerHm3) / hours);
    }

    private double priced(int stage, String column, ToDoubleFunction<HydroPenalties> price) {
        return at(HydroColumn.TABLE, stage).rows().stream()
                .mapToDouble(row -> row.get(column)
                        * hours(row)
                        * price.applyAsDouble(hydro(row).stages().get(stage).penalties()))
                .sum();
    }

    private static double netFlow(Entry row, HydroStage data) {
        double withdrawn = data.withdrawalM3s()
                + row.get("water_withdrawal_violation_pos_m3s")
                - row.get("water_withdrawal_violation_neg_m3s");
        double gained =
                row.get("inflow_m3s") + row.get("inflow_nonnegativity_slack_m3s") + row.get("diverted_inflow_m3s");
        return gained
                - withdrawn
                - row.get("evaporation_m3s")
                - row.get("outflow_m3s")
                - row.get("diverted_outflow_m3s");
    }

    private double arriving(Hydro hydro, int stage, int block) {
        WrittenTransit transit =
                new WrittenTransit(study, tables.get(HydroColumn.TABLE), tables.get(TransitResults.TABLE));
        return transit.arrivingM3s(hydro, stage, block)
                + rows(HydroColumn.TABLE, stage, block).stream()
                        .filter(row -> Objects.equals(hydro(row).downstream(), hydro.id()))
                        .mapToDouble(row -> isAbsent(hydro(row), stage)
                                ? row.get("inflow_m3s") + row.get("diverted_inflow_m3s")
                                : hydro(row).releasesLate(system.hydros(), stage) ? 0 : row.get("outflow_m3s"))
                        .sum();
    }

    private double pumpedHm3(Hydro hydro, int stage, int block) {
        double[] moved = new double[system.hydros().size()];
        for (Entry row : rows(PumpingKind.TABLE, stage, block)) {
            moved[station(row).sourceHydro()] -= row.get("pumped_volume_hm3");
            moved[station(row).destinationHydro()] += row.get("pumped_volume_hm3");
        }
        return moved[hydro.id()];
    }

    private double storageEntering(Hydro hydro, int stage) {
        return stage == 0
                ? study.initial().storageHm3().get(hydro.id())
                : at(HydroColumn.TABLE, stage - 1).where("hydro_id", hydro.id()).column("storage_final_hm3")[0];
    }

    private void addGeneration(Entry plant, int stage, int block, double[] supply) {
        if (system.hydros().stream().allMatch(hydro -> hydro.severalCells().isEmpty())) {
            supply[hydro(plant).bus()] += plant.get("generation_mw");
            return;
        }
        WrittenTable cells =
                at(CellResults.TABLE, stage).where("block_id", block).where("hydro_id", plant.integer("hydro_id"));
        cells.rows().forEach(cell -> supply[cell.integer("bus_id")] += cell.get("generation_mw"));
        for (String column : List.of("turbined_m3s", "generation_mw", "generation_mwh")) {
            assertClose(cells.sum(column), plant.get(column));
        }
    }

    private void addFlows(Entry row, int step, int block, double[] supply) {
        Line line = system.all(Line.class).get(row.integer("line_id"));
        double direct = row.get("direct_flow_mw");
        double reverse = row.get("reverse_flow_mw");
        Line.Losses losses = line.losses(study.horizon().visits()[step], block);
        supply[line.sourceBus()] += (1 - losses.reverse()) * reverse - direct;
        supply[line.targetBus()] += (1 - losses.direct()) * direct - reverse;
        assertClose(row.get("losses_mw"), losses.direct() * direct + losses.reverse() * reverse);
    }

    private WrittenTable at(ResultTable table, int stage) {
        return tables.get(table).where("stage_id", stage);
    }

    private List<Entry> rows(ResultTable table, int stage, int block) {
        return at(table, stage).where("block_id", block).rows();
    }

    private double hours(Entry row) {
        return study.stage(row.integer("stage_id")).hours(row.integer("block_id"));
    }

    private Hydro hydro(Entry row) {
        return system.hydros().get(row.integer("hydro_id"));
    }

    private NonControllable source(Entry row) {
        return system.all(NonControllable.class).get(row.integer("non_controllable_id"));
    }

    private PumpingStation station(Entry row) {
        return system.all(PumpingStation.class).get(row.integer("pumping_station_id"));
    }

    private static boolean isAbsent(Hydro hydro, int stage) {
        return hydro.stages().get(stage).status() == HydroStage.Status.ABSENT;
    }

    private static void assertClose(double actual, double expected) {
        assertThat(actual).isCloseTo(expected, within(FLOW_TOLERANCE));
    }

    private static void assertCost(WrittenTable costs, String column, double expected) {
        assertThat(costs.sum(column)).as(column).isCloseTo(expected, within(0.01 + 1e-9 * Math.abs(expected)));
    }
}
