package io.jusante.engine.equipment.bus;

import static io.jusante.engine.simulation.table.ColumnSpec.energy;
import static io.jusante.engine.simulation.table.ColumnSpec.number;
import static io.jusante.engine.simulation.table.ColumnSpec.power;

import io.jusante.engine.equipment.EquipmentKind;
import io.jusante.engine.equipment.Names;
import io.jusante.engine.equipment.SolvedStage;
import io.jusante.engine.lp.CostCategory;
import io.jusante.engine.lp.Expression;
import io.jusante.engine.lp.Label;
import io.jusante.engine.lp.StageBuilder;
import io.jusante.engine.lp.Sum;
import io.jusante.engine.model.Bus;
import io.jusante.engine.model.Quantity;
import io.jusante.engine.model.Range;
import io.jusante.engine.simulation.table.ResultColumn;
import io.jusante.engine.simulation.table.ResultTable;
import io.jusante.engine.simulation.table.Rows;
import java.util.List;
import java.util.Map;

/** Buses, in the LP and in the results. */
public final class BusKind extends EquipmentKind<Bus, BusKind.Terms> {
    public static final Quantity DEFICIT = Quantity.byBlock("bus_deficit", Bus.class);
    public static final Quantity EXCESS = Quantity.byBlock("bus_excess", Bus.class);

    public static final ResultTable TABLE = ResultTable.byBlock("buses", "bus_id", "Id of the bus");

    private static final ResultColumn LOAD_MW = TABLE.column("load_mw", power("Load"));
    public static final ResultColumn LOAD_MWH = TABLE.column("load_mwh", energy("Load over the block"));
    public static final ResultColumn DEFICIT_MW = TABLE.column("deficit_mw", power("Unserved load, all tiers"));
    public static final ResultColumn DEFICIT_MWH = TABLE.column("deficit_mwh", energy("Unserved load over the block"));
    private static final ResultColumn EXCESS_MW = TABLE.column("excess_mw", power("Power that no load takes"));
    private static final ResultColumn EXCESS_MWH = TABLE.column("excess_mwh", energy("Excess over the block"));
    public static final ResultColumn SPOT_PRICE =
            TABLE.column("spot_price", number("$/MWh", "Change in cost from one more MWh of load"));

    /**
     * A bus in one block, in MW.
     *
     * @param row its dual is the cost of one more MW of load throughout the block
     */
    public record Balance(Expression load, Expression deficit, Expression excess, int row) {}

    public record Terms(Bus bus, List<Balance> blocks) {}

    public BusKind() {
        super(Bus.class, new Names(2, "bus", "buses"), TABLE);
    }

    @Override
    public Map<Class<?>, String> storedNames() {
        return Map.of(Bus.class, "id name deficitTiers excessCosts", Bus.DeficitTier.class, "depthMw costPerMwh");
    }

    @Override
    public List<Terms> addTo(StageBuilder builder) {
        return builder.byEntity(
                Bus.class, (bus, index) -> new Terms(bus, builder.byBlock(block -> close(builder, bus, index, block))));
    }

    private static Balance close(StageBuilder builder, Bus bus, int index, int block) {
        Expression load = builder.parameters.load(index, block);
        Expression deficit = deficit(builder, bus, block);
        double price = bus.excessCosts().get(builder.position);
        Expression excess =
                builder.hourly(new Label("excess", bus, block), Range.NON_NEGATIVE, CostCategory.EXCESS, price);
        Sum balance = builder.power(index, block).add(deficit).add(-1, excess).add(-1, load);
        int row = builder.lp.require(new Label("load balance", bus, block), balance.toExpression(), Range.ZERO);
        return new Balance(load, deficit, excess, row);
    }

    private static Expression deficit(StageBuilder builder, Bus bus, int block) {
        Sum deficit = new Sum();
        for (int position = 0; position < bus.deficitTiers().size(); position++) {
            Bus.DeficitTier tier = bus.deficitTiers().get(position);
            Label label = new Label("deficit tier " + (position + 1), bus, block);
            deficit.add(builder.hourly(label, Range.upTo(tier.depthMw()), CostCategory.DEFICIT, tier.costPerMwh()));
        }
        return deficit.toExpression();
    }

    @Override
    public List<Variable<Terms>> variables() {
        return List.of(
                new Variable<>(DEFICIT, (terms, block) -> terms.blocks.get(block).deficit),
                new Variable<>(EXCESS, (terms, block) -> terms.blocks.get(block).excess));
    }

    @Override
    public double dearestMwh(Bus bus, int stage) {
        return Math.max(
                bus.deficitTiers().getLast().costPerMwh(), bus.excessCosts().get(stage));
    }

    @Override
    public void write(SolvedStage solved, List<Terms> all, Rows rows) {
        for (Terms terms : all) {
            for (int block = 0; block < solved.blockCount(); block++) {
                Balance balance = terms.blocks.get(block);
                double hours = solved.hours(block);
                double load = solved.value(balance.load);
                double deficit = solved.nonNegative(balance.deficit);
                double excess = solved.nonNegative(balance.excess);
                rows.add(solved.step(), block, terms.bus.id());
                rows.set(LOAD_MW, load);
                rows.set(LOAD_MWH, load * hours);
                rows.set(DEFICIT_MW, deficit);
                rows.set(DEFICIT_MWH, deficit * hours);
                rows.set(EXCESS_MW, excess);
                rows.set(EXCESS_MWH, excess * hours);
                rows.set(SPOT_PRICE, solved.dual(balance.row) / hours);
            }
        }
    }
}
