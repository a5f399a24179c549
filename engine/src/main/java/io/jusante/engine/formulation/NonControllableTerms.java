package io.jusante.engine.formulation;

import io.jusante.engine.model.NonControllable;
import java.util.List;

/** A non-controllable source in one block, in MW. */
public record NonControllableTerms(Expression output, Expression available) {

    public Expression curtailed() {
        return available.minus(output);
    }

    static List<NonControllableTerms> add(Draft draft, int index) {
        NonControllable source = draft.study.system().nonControllables().get(index);
        NonControllable.AtStage data = source.stages().get(draft.position);
        if (!data.inService()) {
            return draft.byBlock(_ -> new NonControllableTerms(Expression.ZERO, Expression.ZERO));
        }
        return draft.byBlock(block -> {
            Expression available = draft.parameters.availability(index, block);
            Expression output = source.curtailable()
                    ? draft.lp.variableUpTo(new Label("generation", source, block), available)
                    : available;
            double reward = data.curtailmentCostPerMwh() * draft.stage.hours(block);
            draft.charge(CostCategory.NON_CONTROLLABLE_REWARD, -reward, output);
            draft.power(source.bus(), block).add(output);
            return new NonControllableTerms(output, available);
        });
    }
}
