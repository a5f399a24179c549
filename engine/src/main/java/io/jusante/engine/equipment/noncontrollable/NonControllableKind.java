package io.jusante.engine.equipment.noncontrollable;

import static io.jusante.engine.simulation.table.ColumnSpec.energy;
import static io.jusante.engine.simulation.table.ColumnSpec.money;
import static io.jusante.engine.simulation.table.ColumnSpec.power;

import io.jusante.engine.equipment.EquipmentKind;
import io.jusante.engine.equipment.Names;
import io.jusante.engine.equipment.Series;
import io.jusante.engine.equipment.SolvedStage;
import io.jusante.engine.lp.CostCategory;
import io.jusante.engine.lp.Expression;
import io.jusante.engine.lp.Label;
import io.jusante.engine.lp.StageBuilder;
import io.jusante.engine.model.Quantity;
import io.jusante.engine.simulation.table.ColumnSpec;
import io.jusante.engine.simulation.table.OperativeState;
import io.jusante.engine.simulation.table.ResultColumn;
import io.jusante.engine.simulation.table.ResultTable;
import io.jusante.engine.simulation.table.Rows;
import java.util.List;
import java.util.Map;

/** Non-controllable sources. The LP rewards their output, in place of a charge on what is curtailed. */
public final class NonControllableKind extends EquipmentKind<NonControllable, NonControllableKind.Terms> {
    public static final Quantity GENERATION = Quantity.byBlock("nc_generation", NonControllable.class);
    public static final Quantity CURTAILMENT = Quantity.byBlock("nc_curtailment", NonControllable.class);

    /** A source has rows only while it is in service. */
    public static final ResultTable TABLE =
            ResultTable.byBlock("non_controllables", "non_controllable_id", "Id of the source");

    private static final ResultColumn GENERATION_MW = TABLE.column("generation_mw", power("Output"));
    private static final ResultColumn GENERATION_MWH = TABLE.column("generation_mwh", energy("Output over the block"));
    private static final ResultColumn AVAILABLE_MW =
            TABLE.column("available_mw", power("What the source could produce"));
    private static final ResultColumn CURTAILMENT_MW =
            TABLE.column("curtailment_mw", power("Available power that is not used"));
    private static final ResultColumn CURTAILMENT_MWH =
            TABLE.column("curtailment_mwh", energy("Curtailment over the block"));
    private static final ResultColumn CURTAILMENT_COST =
            TABLE.column("curtailment_cost", money("Cost of curtailment in the block"));
    private static final ResultColumn OPERATIVE_STATE_CODE = TABLE.column("operative_state_code", ColumnSpec.STATE);

    /** MW by block. */
    public record Terms(NonControllable source, List<Expression> output, List<Expression> available) {}

    public NonControllableKind() {
        super(
                NonControllable.class,
                new Names(
                        7,
                        "non_controllable",
                        "non-controllable source",
                        "non-controllable sources",
                        "nonControllables"),
                TABLE);
    }

    @Override
    public Map<Class<?>, String> storedNames() {
        return Map.of(
                NonControllable.class,
                "id name bus curtailable stages",
                NonControllable.AtStage.class,
                "inService curtailmentCostPerMwh");
    }

    @Override
    public List<Terms> addTo(StageBuilder builder) {
        return builder.byEntity(NonControllable.class, (source, index) -> add(builder, source, index));
    }

    private static Terms add(StageBuilder builder, NonControllable source, int index) {
        NonControllable.AtStage data = source.stages().get(builder.position);
        if (!data.inService()) {
            List<Expression> none = builder.byBlock(_ -> Expression.ZERO);
            return new Terms(source, none, none);
        }
        List<Expression> available = builder.byBlock(block -> builder.parameters.availability(index, block));
        List<Expression> outputs = builder.byBlock(block -> {
            Expression output = source.curtailable()
                    ? builder.lp.variableUpTo(new Label("generation", source, block), available.get(block))
                    : available.get(block);
            builder.charge(CostCategory.CURTAILMENT, -data.curtailmentCostPerMwh() * builder.hours(block), output);
            builder.power(source.bus(), block).add(output);
            return output;
        });
        return new Terms(source, outputs, available);
    }

    @Override
    public List<Variable<Terms>> variables() {
        return List.of(
                new Variable<>(GENERATION, (terms, block) -> terms.output.get(block)),
                new Variable<>(
                        CURTAILMENT,
                        (terms, block) -> terms.available.get(block).minus(terms.output.get(block))));
    }

    @Override
    public void write(SolvedStage solved, List<Terms> all, Rows rows) {
        double stageCost = 0;
        for (Terms terms : all) {
            NonControllable.AtStage data = terms.source.stages().get(solved.position());
            for (int block = 0; data.inService() && block < solved.blockCount(); block++) {
                double output = solved.value(terms.output.get(block));
                double available = solved.value(terms.available.get(block));
                double curtailed = Math.max(0, available - output);
                double cost = curtailed * solved.hours(block) * data.curtailmentCostPerMwh();
                OperativeState state = OperativeState.of(true, output, available);
                rows.add(solved.step(), block, terms.source.id());
                rows.set(GENERATION_MW, output);
                rows.set(GENERATION_MWH, output * solved.hours(block));
                rows.set(AVAILABLE_MW, available);
                rows.set(CURTAILMENT_MW, curtailed);
                rows.set(CURTAILMENT_MWH, curtailed * solved.hours(block));
                rows.set(CURTAILMENT_COST, cost);
                rows.setInt(OPERATIVE_STATE_CODE, state.code());
                stageCost += cost;
            }
        }
        solved.shownCosts().put(CostCategory.CURTAILMENT, stageCost);
    }

    @Override
    public List<Series> series() {
        return List.of(new Series("non_controllable_mw", "Wind, solar and other", Series.Role.SUPPLY, GENERATION_MWH));
    }
}
