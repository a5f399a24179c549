package io.jusante.engine.formulation;

import io.jusante.engine.model.Range;
import io.jusante.engine.model.Study;
import io.jusante.policy.FeasibilityCut;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Builds stage LPs. Immutable. */
public final class Formulation {
    private final Study study;
    private final Form form;
    private final MoneyUnits units;
    private final List<FeasibilityCut> feasibilityCuts;
    private final boolean elastic;

    public Formulation(Study study, Form form, MoneyUnits units) {
        this(study, form, units, List.of(), false);
    }

    private Formulation(
            Study study, Form form, MoneyUnits units, List<FeasibilityCut> feasibilityCuts, boolean elastic) {
        this.feasibilityCuts = feasibilityCuts;
        this.elastic = elastic;
        this.study = study;
        this.form = form;
        this.units = units;
    }

    /** The form that is solved. */
    public static Formulation lean(Study study) {
        return new Formulation(study, Form.LEAN, MoneyUnits.of(study));
    }

    /** For the stage that has these feasibility cuts. */
    public Formulation under(List<FeasibilityCut> cuts) {
        return new Formulation(study, form, units, List.copyOf(cuts), elastic);
    }

    /** Its LPs may miss any hard limit, free of charge. */
    public Formulation elastic() {
        return new Formulation(study, form, units, feasibilityCuts, true);
    }

    public StageLp stage(int stage) {
        return stage(stage, null, null);
    }

    /**
     * A variant of the stage's LP.
     *
     * @param headState the incoming state, if linearized heads are to follow it
     * @param hull rows that bound the future cost from above, in place of cuts
     */
    public StageLp stage(int stage, double @Nullable [] headState, @Nullable VertexHull hull) {
        Draft draft = new Draft(study, stage, form, elastic);
        Equipment equipment = Equipment.add(draft, headState);
        List<GenericRowTerms> genericRows = GenericRowTerms.addAll(draft, equipment);
        int futureColumn = draft.lp.column(Label.of("future cost"), Range.ANY);
        Expression future = Expression.column(futureColumn);
        if (hull != null) {
            hull.add(draft, future, units);
        }
        FeasibilityRows.add(draft, feasibilityCuts);

        Map<CostCategory, Expression> costs = draft.costs();
        Sum objective = new Sum().add(draft.stage.discount() * units.future() / units.cost(), future);
        costs.values().forEach(cost -> objective.add(1 / units.cost(), cost));
        ParametricLp lp = draft.lp.minimise(objective.toExpression());
        return new StageLp(
                stage,
                draft.stage.hours(),
                lp,
                draft.parameters,
                units,
                futureColumn,
                draft.outgoing(),
                costs,
                equipment,
                genericRows,
                draft.hard.all());
    }
}
