package io.jusante.engine.formulation;

import io.jusante.engine.equipment.all.Kinds;
import io.jusante.engine.lp.CostCategory;
import io.jusante.engine.lp.Expression;
import io.jusante.engine.lp.Form;
import io.jusante.engine.lp.Label;
import io.jusante.engine.lp.ParametricLp;
import io.jusante.engine.lp.StageBuilder;
import io.jusante.engine.lp.Sum;
import io.jusante.engine.model.Range;
import io.jusante.engine.model.Study;
import io.jusante.policy.FeasibilityCut;
import java.util.Collections;
import java.util.LinkedHashMap;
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
        StageBuilder builder = new StageBuilder(study, stage, form, elastic, headState);
        Equipment equipment = Equipment.add(builder);
        List<GenericRowTerms> genericRows = GenericRowTerms.addAll(builder, equipment);
        int futureColumn = builder.lp.column(Label.of("future cost"), Range.ANY);
        Expression future = Expression.column(futureColumn);
        if (hull != null) {
            hull.add(builder, future, units);
        }
        FeasibilityRows.add(builder, feasibilityCuts);

        Map<CostCategory, Expression> costs = new LinkedHashMap<>();
        Kinds.COSTS.forEach(category -> costs.put(category, builder.cost(category)));
        Sum objective = new Sum().add(builder.stage.discount() * units.future() / units.cost(), future);
        costs.values().forEach(cost -> objective.add(1 / units.cost(), cost));
        ParametricLp lp = builder.lp.minimise(objective.toExpression());
        return new StageLp(
                stage,
                builder.stage.hours(),
                lp,
                builder.parameters,
                units,
                futureColumn,
                builder.outgoing(),
                Collections.unmodifiableMap(costs),
                equipment,
                genericRows,
                builder.hard.all());
    }
}
