package io.jusante.engine.equipment.pumping;

import static io.jusante.engine.simulation.table.ColumnSpec.energy;
import static io.jusante.engine.simulation.table.ColumnSpec.flow;
import static io.jusante.engine.simulation.table.ColumnSpec.money;
import static io.jusante.engine.simulation.table.ColumnSpec.power;
import static io.jusante.engine.simulation.table.ColumnSpec.volume;

import io.jusante.engine.equipment.Bound;
import io.jusante.engine.equipment.EquipmentKind;
import io.jusante.engine.equipment.Names;
import io.jusante.engine.equipment.SolvedStage;
import io.jusante.engine.lp.Expression;
import io.jusante.engine.lp.HardLimit;
import io.jusante.engine.lp.Label;
import io.jusante.engine.lp.StageBuilder;
import io.jusante.engine.model.Quantity;
import io.jusante.engine.model.Range;
import io.jusante.engine.model.Stage;
import io.jusante.engine.simulation.table.ColumnSpec;
import io.jusante.engine.simulation.table.OperativeState;
import io.jusante.engine.simulation.table.ResultColumn;
import io.jusante.engine.simulation.table.ResultTable;
import io.jusante.engine.simulation.table.Rows;
import java.util.List;
import java.util.Map;

/** Pumping stations, in the LP and in the results. */
public final class PumpingKind extends EquipmentKind<PumpingStation, PumpingKind.Terms> {
    public static final Quantity FLOW = Quantity.byBlock("pumping_flow", PumpingStation.class);
    public static final Quantity POWER = Quantity.byBlock("pumping_power", PumpingStation.class);
    private static final HardLimit.Kind PUMPING_LIMIT = new HardLimit.Kind(
            6, "pumping", PumpingStation.class, HardLimit.Priority.RULES, "minimum pumped flow", "m3/s");

    public static final ResultTable TABLE =
            ResultTable.byBlock("pumping_stations", "pumping_station_id", "Id of the station");

    private static final ResultColumn PUMPED_FLOW_M3S = TABLE.column("pumped_flow_m3s", flow("Pumped flow"));
    private static final ResultColumn PUMPED_VOLUME_HM3 =
            TABLE.column("pumped_volume_hm3", volume("Water moved over the block"));
    private static final ResultColumn POWER_CONSUMPTION_MW =
            TABLE.column("power_consumption_mw", power("Power drawn from the bus"));
    private static final ResultColumn ENERGY_CONSUMPTION_MWH =
            TABLE.column("energy_consumption_mwh", energy("Energy drawn over the block"));
    private static final ResultColumn PUMPING_COST =
            TABLE.column("pumping_cost", money("Always 0: pumps pay through the load of their bus"));
    private static final ResultColumn OPERATIVE_STATE_CODE = TABLE.column("operative_state_code", ColumnSpec.STATE);

    /** By block, the m3/s moved and the MW drawn. */
    public record Terms(PumpingStation station, List<Expression> flow, List<Expression> power) {}

    public PumpingKind() {
        super(
                PumpingStation.class,
                new Names(4, "pumping_station", "pumping station", "pumping stations", "pumpingStations"),
                TABLE);
    }

    @Override
    public Map<Class<?>, String> storedNames() {
        return Map.of(
                PumpingStation.class,
                "id name bus sourceHydro destinationHydro mwPerM3s stages",
                PumpingStation.AtStage.class,
                "inService flowM3s");
    }

    @Override
    public List<Terms> addTo(StageBuilder builder) {
        return builder.byEntity(PumpingStation.class, (station, _) -> {
            List<Expression> flow = builder.byBlock(block -> pump(builder, station, block));
            return new Terms(
                    station, flow, builder.byBlock(block -> flow.get(block).times(station.mwPerM3s())));
        });
    }

    private static Expression pump(StageBuilder builder, PumpingStation station, int block) {
        PumpingStation.AtStage data = station.stages().get(builder.position);
        if (!data.inService()) {
            return Expression.ZERO;
        }
        Range limits = data.flowM3s().get(block);
        Label label = new Label("pumped flow", station, block);
        Expression flow = builder.hard.variable(PUMPING_LIMIT, label, limits, Range.upTo(limits.max()));
        builder.water(station.sourceHydro(), block).add(-1, flow);
        builder.water(station.destinationHydro(), block).add(flow);
        builder.power(station.bus(), block).add(-station.mwPerM3s(), flow);
        return flow;
    }

    @Override
    public List<Variable<Terms>> variables() {
        return List.of(
                new Variable<>(FLOW, (terms, block) -> terms.flow.get(block)),
                new Variable<>(POWER, (terms, block) -> terms.power.get(block)));
    }

    @Override
    public List<HardLimit.Kind> hardLimits() {
        return List.of(PUMPING_LIMIT);
    }

    @Override
    public List<Transfer> transfers(PumpingStation station) {
        return List.of(new Transfer(station.sourceHydro(), station.destinationHydro(), station.mwPerM3s()));
    }

    @Override
    public void write(SolvedStage solved, List<Terms> all, Rows rows) {
        for (Terms terms : all) {
            PumpingStation.AtStage data = terms.station.stages().get(solved.position());
            for (int block = 0; block < solved.blockCount(); block++) {
                double flow = solved.value(terms.flow.get(block));
                double power = solved.value(terms.power.get(block));
                OperativeState state = OperativeState.of(
                        data.inService(), flow, data.flowM3s().get(block).max());
                rows.add(solved.step(), block, terms.station.id());
                rows.set(PUMPED_FLOW_M3S, flow);
                rows.set(PUMPED_VOLUME_HM3, flow * solved.hours(block) * Stage.HM3_PER_M3S_HOUR);
                rows.set(POWER_CONSUMPTION_MW, power);
                rows.set(ENERGY_CONSUMPTION_MWH, power * solved.hours(block));
                rows.set(PUMPING_COST, 0);
                rows.setInt(OPERATIVE_STATE_CODE, state.code());
            }
        }
    }

    @Override
    public List<Bound<PumpingStation>> bounds() {
        return List.of(
                Bound.flow((station, stage) -> station.stages().get(stage).flowM3s()));
    }
}
