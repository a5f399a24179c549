package io.jusante.engine.formulation;

import io.jusante.engine.lp.HardLimit;
import io.jusante.engine.lp.Label;
import io.jusante.engine.lp.StageBuilder;
import io.jusante.engine.lp.Sum;
import io.jusante.engine.model.Entity;
import io.jusante.engine.model.Range;
import io.jusante.policy.FeasibilityCut;
import java.util.List;

/** Keeps the outgoing state where later stages can meet their hard limits. */
public final class FeasibilityRows {
    /** Owns a row, so that a diagnosis can tell which cut it is. The id is the cut's position among its stage's. */
    public record Owner(int id, String name) implements Entity {}

    private FeasibilityRows() {}

    /** These rows come last, so that a basis from before a cut was added still fits the others. */
    static void add(StageBuilder builder, List<FeasibilityCut> cuts) {
        for (int position = 0; position < cuts.size(); position++) {
            FeasibilityCut cut = cuts.get(position);
            Sum excess = new Sum();
            for (int state = 0; state < cut.slopes().length; state++) {
                if (cut.slopes()[state] != 0) {
                    excess.add(cut.slopes()[state], builder.outgoingValue(state));
                }
            }
            Label label = Label.of("feasibility cut", new Owner(position, "later stages"));
            builder.hard.require(
                    HardLimit.Kind.LATER_STAGES, label, excess.toExpression(), Range.atMost(-cut.intercept()));
        }
    }
}
