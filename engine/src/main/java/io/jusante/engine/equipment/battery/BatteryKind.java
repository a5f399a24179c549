package io.jusante.engine.equipment.battery;

import static io.jusante.engine.simulation.table.ColumnSpec.energy;
import static io.jusante.engine.simulation.table.ColumnSpec.money;
import static io.jusante.engine.simulation.table.ColumnSpec.number;
import static io.jusante.engine.simulation.table.ColumnSpec.power;

import io.jusante.engine.equipment.Bound;
import io.jusante.engine.equipment.EquipmentKind;
import io.jusante.engine.equipment.Names;
import io.jusante.engine.equipment.Series;
import io.jusante.engine.equipment.SolvedStage;
import io.jusante.engine.lp.CostCategory;
import io.jusante.engine.lp.Expression;
import io.jusante.engine.lp.HardLimit;
import io.jusante.engine.lp.StageBuilder;
import io.jusante.engine.model.Quantity;
import io.jusante.engine.model.Range;
import io.jusante.engine.simulation.table.ColumnSpec;
import io.jusante.engine.simulation.table.OperativeState;
import io.jusante.engine.simulation.table.ResultColumn;
import io.jusante.engine.simulation.table.ResultTable;
import io.jusante.engine.simulation.table.Rows;
import io.jusante.engine.simulation.table.Tolerance;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;

/** Batteries, in the LP and in the results. */
public final class BatteryKind extends EquipmentKind<Battery, BatteryTerms> {
    public static final Quantity CHARGE = Quantity.byBlock("battery_charge", Battery.class);
    public static final Quantity DISCHARGE = Quantity.byBlock("battery_discharge", Battery.class);
    public static final Quantity ENERGY = Quantity.byStage("battery_energy", Battery.class);

    static final CostCategory COST = CostCategory.paid("battery_cost", "Battery discharge");
    static final HardLimit.Kind ENERGY_LIMIT = new HardLimit.Kind(
            9, "battery_energy", Battery.class, HardLimit.Priority.STORAGE, "limit on stored energy", "MWh");

    public static final ResultTable TABLE = ResultTable.byBlock("batteries", "battery_id", "Id of the battery");

    private static final ResultColumn CHARGE_MW = TABLE.column("charge_mw", power("Power taken from the bus"));
    private static final ResultColumn CHARGE_MWH = TABLE.column("charge_mwh", energy("Energy taken over the block"));
    private static final ResultColumn DISCHARGE_MW = TABLE.column("discharge_mw", power("Power given to the bus"));
    private static final ResultColumn DISCHARGE_MWH =
            TABLE.column("discharge_mwh", energy("Energy given over the block"));
    private static final ResultColumn STORED_INITIAL_MWH =
            TABLE.column("stored_initial_mwh", energy("Stored energy at the start of the stage"));
    private static final ResultColumn STORED_FINAL_MWH =
            TABLE.column("stored_final_mwh", energy("Stored energy at the end of the stage"));
    private static final ResultColumn STORED_AFTER_BLOCK_MWH = TABLE.column(
            "stored_after_block_mwh",
            energy("Stored energy after the block; null on a parallel stage").orNull());
    private static final ResultColumn USABLE_FINAL_MWH =
            TABLE.column("usable_final_mwh", energy("Final energy above the minimum; 0 out of service"));
    private static final ResultColumn ENERGY_VALUE_PER_MWH = TABLE.column(
            "energy_value_per_mwh",
            number("$/MWh", "Change in cost from one more MWh in store; negative when worth keeping"));
    private static final ResultColumn DISCHARGE_COST =
            TABLE.column("discharge_cost", money("Cost of the energy given in the block"));
    private static final ResultColumn OPERATIVE_STATE_CODE = TABLE.column("operative_state_code", ColumnSpec.STATE);

    public BatteryKind() {
        super(Battery.class, new Names(101, "battery", "batteries"), TABLE);
    }

    @Override
    public Map<Class<?>, String> storedNames() {
        return Map.of(
                Battery.class,
                "id name bus initialMwh chargeEfficiency dischargeEfficiency cyclesPerDay stages",
                Battery.AtStage.class,
                "inService energyMwh maxChargeMw maxDischargeMw costPerMwh");
    }

    @Override
    public List<BatteryTerms> addTo(StageBuilder builder) {
        return builder.byEntity(Battery.class, (battery, _) -> BatteryTerms.add(builder, battery));
    }

    @Override
    public List<Variable<BatteryTerms>> variables() {
        return List.of(
                new Variable<>(CHARGE, (terms, block) -> terms.charge().get(block)),
                new Variable<>(DISCHARGE, (terms, block) -> terms.discharge().get(block)),
                new Variable<>(
                        ENERGY, (terms, _) -> terms.inService() ? terms.levels().getLast() : Expression.ZERO));
    }

    @Override
    public List<CostCategory> ownCosts() {
        return List.of(COST);
    }

    @Override
    public List<HardLimit.Kind> hardLimits() {
        return List.of(ENERGY_LIMIT);
    }

    @Override
    public List<Given> givens(BatteryTerms terms) {
        return List.of(new Given("it starts with", terms.levels().getFirst(), "MWh"));
    }

    /** A MWh more or less is either handed on, or made up for at the bus, where charging loses the most. */
    @Override
    public double steepestSlope(Battery battery, int state, Margins margins, IntToDoubleFunction later) {
        double kept = margins.perUnitHeld() + later.applyAsDouble(state);
        Battery.AtStage data = battery.stages().get(margins.position());
        double traded = margins.perMwh() / battery.chargeEfficiency() + data.costPerMwh();
        return data.inService() ? Math.max(kept, traded) : kept;
    }

    @Override
    public void write(SolvedStage solved, List<BatteryTerms> all, Rows rows) {
        for (BatteryTerms terms : all) {
            Battery.AtStage data = terms.battery().stages().get(solved.position());
            for (int block = 0; block < solved.blockCount(); block++) {
                double charge = solved.nonNegative(terms.charge().get(block));
                double discharge = solved.nonNegative(terms.discharge().get(block));
                rows.add(solved.step(), block, terms.battery().id());
                rows.set(CHARGE_MW, charge);
                rows.set(CHARGE_MWH, charge * solved.hours(block));
                rows.set(DISCHARGE_MW, discharge);
                rows.set(DISCHARGE_MWH, discharge * solved.hours(block));
                rows.set(DISCHARGE_COST, discharge * solved.hours(block) * data.costPerMwh());
                rows.setInt(
                        OPERATIVE_STATE_CODE,
                        state(data, block, discharge - charge).code());
                writeEnergy(solved, terms, block, rows);
            }
        }
    }

    private static void writeEnergy(SolvedStage solved, BatteryTerms terms, int block, Rows rows) {
        double stored = solved.nonNegative(terms.levels().getLast());
        double minimum =
                terms.battery().stages().get(solved.position()).energyMwh().min();
        rows.set(STORED_INITIAL_MWH, solved.value(terms.levels().getFirst()));
        rows.set(STORED_FINAL_MWH, stored);
        rows.set(USABLE_FINAL_MWH, terms.inService() ? Math.max(0, stored - minimum) : 0);
        rows.set(ENERGY_VALUE_PER_MWH, terms.inService() ? solved.dual(terms.balanceRow()) : 0);
        if (solved.study().stage(solved.position()).chronological()) {
            rows.set(
                    STORED_AFTER_BLOCK_MWH,
                    terms.inService() ? solved.nonNegative(terms.levels().get(block + 1)) : stored);
        } else {
            rows.setNull(STORED_AFTER_BLOCK_MWH);
        }
    }

    /** The capacity that counts is that of the way the power runs; an idle battery needs just one open way. */
    private static OperativeState state(Battery.AtStage data, int block, double net) {
        double out = data.maxDischargeMw().get(block);
        double in = data.maxChargeMw().get(block);
        double running = net > 0 ? out : in;
        return OperativeState.of(
                data.inService(), Math.abs(net), Math.abs(net) > Tolerance.NEGLIGIBLE ? running : Math.max(in, out));
    }

    @Override
    public List<Series> series() {
        return List.of(
                new Series("battery_discharge_mw", "Battery discharge", Series.Role.SUPPLY, DISCHARGE_MWH),
                new Series("battery_charge_mw", "Battery charge", Series.Role.DEMAND, CHARGE_MWH),
                new Series("battery_mwh", "Usable energy in batteries", Series.Role.STORE, USABLE_FINAL_MWH));
    }

    @Override
    public List<Bound<Battery>> bounds() {
        return List.of(
                new Bound<>(
                        100,
                        "energy",
                        (battery, stage) -> List.of(battery.stages().get(stage).energyMwh())),
                new Bound<>(
                        102,
                        "charge",
                        (battery, stage) -> upTo(battery.stages().get(stage).maxChargeMw())),
                new Bound<>(
                        104,
                        "discharge",
                        (battery, stage) -> upTo(battery.stages().get(stage).maxDischargeMw())));
    }

    private static List<Range> upTo(List<Double> maximums) {
        return maximums.stream().map(Range::upTo).toList();
    }
}
