package io.jusante.engine.formulation;

import io.jusante.engine.model.Line;
import io.jusante.engine.model.Range;
import java.util.List;

/** A line's flows in one block, in MW as sent. */
public record LineTerms(Expression direct, Expression reverse) {

    static List<LineTerms> add(Draft draft, int index) {
        Line line = draft.study.system().lines().get(index);
        Line.AtStage data = line.stages().get(draft.position);
        if (!data.inService()) {
            return draft.byBlock(_ -> new LineTerms(Expression.ZERO, Expression.ZERO));
        }
        return draft.byBlock(block -> {
            Expression direct = flow(draft, new Label("direct flow", line, block), data, data.directMw());
            Expression reverse = flow(draft, new Label("reverse flow", line, block), data, data.reverseMw());
            Line.Losses losses = line.losses(draft.position, block);
            draft.power(line.sourceBus(), block).add(-1, direct).add(1 - losses.reverse(), reverse);
            draft.power(line.targetBus(), block)
                    .add(1 - losses.direct(), direct)
                    .add(-1, reverse);
            return new LineTerms(direct, reverse);
        });
    }

    private static Expression flow(Draft draft, Label label, Line.AtStage data, List<Double> capacities) {
        Range bounds = Range.upTo(capacities.get(label.block()));
        return draft.hourly(label, bounds, CostCategory.EXCHANGE, data.costPerMwh());
    }
}
