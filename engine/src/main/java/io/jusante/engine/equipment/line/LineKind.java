package io.jusante.engine.equipment.line;

import static io.jusante.engine.simulation.table.ColumnSpec.energy;
import static io.jusante.engine.simulation.table.ColumnSpec.money;
import static io.jusante.engine.simulation.table.ColumnSpec.power;

import io.jusante.engine.equipment.Bound;
import io.jusante.engine.equipment.EquipmentKind;
import io.jusante.engine.equipment.Names;
import io.jusante.engine.equipment.SolvedStage;
import io.jusante.engine.lp.CostCategory;
import io.jusante.engine.lp.Expression;
import io.jusante.engine.lp.Label;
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

/** Lines, in the LP and in the results. */
public final class LineKind extends EquipmentKind<Line, LineKind.Terms> {
    public static final Quantity DIRECT = Quantity.byBlock("line_direct", Line.class);
    public static final Quantity REVERSE = Quantity.byBlock("line_reverse", Line.class);
    public static final Quantity EXCHANGE = Quantity.byBlock("line_exchange", Line.class);

    public static final ResultTable TABLE = ResultTable.byBlock("exchanges", "line_id", "Id of the line");

    private static final ResultColumn DIRECT_FLOW_MW =
            TABLE.column("direct_flow_mw", power("Flow sent from the source bus"));
    private static final ResultColumn REVERSE_FLOW_MW =
            TABLE.column("reverse_flow_mw", power("Flow sent from the target bus"));
    private static final ResultColumn NET_FLOW_MW = TABLE.column("net_flow_mw", power("Direct less reverse flow"));
    public static final ResultColumn NET_FLOW_MWH = TABLE.column("net_flow_mwh", energy("Net flow over the block"));
    private static final ResultColumn LOSSES_MW =
            TABLE.column("losses_mw", power("Flow that is sent and does not arrive"));
    private static final ResultColumn LOSSES_MWH = TABLE.column("losses_mwh", energy("Losses over the block"));
    private static final ResultColumn EXCHANGE_COST =
            TABLE.column("exchange_cost", money("Cost of both flows in the block"));
    private static final ResultColumn OPERATIVE_STATE_CODE = TABLE.column("operative_state_code", ColumnSpec.STATE);

    /** In MW as sent. */
    public record Flows(Expression direct, Expression reverse) {
        Expression net() {
            return direct.minus(reverse);
        }
    }

    public record Terms(Line line, List<Flows> blocks) {}

    public LineKind() {
        super(Line.class, new Names(3, "line", "lines"), TABLE);
    }

    @Override
    public Map<Class<?>, String> storedNames() {
        return Map.of(
                Line.class,
                "id name sourceBus targetBus lossShare stages",
                Line.AtStage.class,
                "inService costPerMwh directMw reverseMw losses",
                Line.Losses.class,
                "direct reverse");
    }

    @Override
    public List<Terms> addTo(StageBuilder builder) {
        return builder.byEntity(
                Line.class, (line, _) -> new Terms(line, builder.byBlock(block -> flows(builder, line, block))));
    }

    private static Flows flows(StageBuilder builder, Line line, int block) {
        Line.AtStage data = line.stages().get(builder.position);
        if (!data.inService()) {
            return new Flows(Expression.ZERO, Expression.ZERO);
        }
        Expression direct = send(builder, new Label("direct flow", line, block), data, data.directMw());
        Expression reverse = send(builder, new Label("reverse flow", line, block), data, data.reverseMw());
        Line.Losses losses = line.losses(builder.position, block);
        builder.power(line.sourceBus(), block).add(-1, direct).add(1 - losses.reverse(), reverse);
        builder.power(line.targetBus(), block).add(1 - losses.direct(), direct).add(-1, reverse);
        return new Flows(direct, reverse);
    }

    private static Expression send(StageBuilder builder, Label label, Line.AtStage data, List<Double> capacities) {
        Range bounds = Range.upTo(capacities.get(label.block()));
        return builder.hourly(label, bounds, CostCategory.EXCHANGE, data.costPerMwh());
    }

    @Override
    public List<Variable<Terms>> variables() {
        return List.of(
                new Variable<>(DIRECT, (terms, block) -> terms.blocks.get(block).direct),
                new Variable<>(REVERSE, (terms, block) -> terms.blocks.get(block).reverse),
                new Variable<>(
                        EXCHANGE, (terms, block) -> terms.blocks.get(block).net()));
    }

    @Override
    public void write(SolvedStage solved, List<Terms> all, Rows rows) {
        for (Terms terms : all) {
            Line.AtStage data = terms.line.stages().get(solved.position());
            for (int block = 0; block < solved.blockCount(); block++) {
                double direct = solved.nonNegative(terms.blocks.get(block).direct);
                double reverse = solved.nonNegative(terms.blocks.get(block).reverse);
                Line.Losses shares = terms.line.losses(solved.position(), block);
                double losses = shares.direct() * direct + shares.reverse() * reverse;
                OperativeState state = state(data, block, direct - reverse);
                rows.add(solved.step(), block, terms.line.id());
                rows.set(DIRECT_FLOW_MW, direct);
                rows.set(REVERSE_FLOW_MW, reverse);
                rows.set(NET_FLOW_MW, direct - reverse);
                rows.set(NET_FLOW_MWH, (direct - reverse) * solved.hours(block));
                rows.set(LOSSES_MW, losses);
                rows.set(LOSSES_MWH, losses * solved.hours(block));
                rows.set(EXCHANGE_COST, (direct + reverse) * solved.hours(block) * data.costPerMwh());
                rows.setInt(OPERATIVE_STATE_CODE, state.code());
            }
        }
    }

    /** The capacity that counts is that of the way the power runs; an idle line needs just one open way. */
    private static OperativeState state(Line.AtStage data, int block, double net) {
        double direct = data.directMw().get(block);
        double reverse = data.reverseMw().get(block);
        double capacity = net > 0 ? direct : reverse;
        if (Math.abs(net) <= Tolerance.NEGLIGIBLE) {
            capacity = Math.max(direct, reverse);
        }
        return OperativeState.of(data.inService(), Math.abs(net), capacity);
    }

    @Override
    public List<Bound<Line>> bounds() {
        return List.of(Bound.flow((line, stage) ->
                line.stages().get(stage).directMw().stream().map(Range::upTo).toList()));
    }
}
