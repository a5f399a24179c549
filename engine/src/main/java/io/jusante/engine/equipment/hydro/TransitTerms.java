package io.jusante.engine.equipment.hydro;

import io.jusante.engine.lp.Expression;
import java.util.List;

/**
 * The water that reaches a plant after a travel time.
 *
 * @param dueHm3 what earlier stages released and this one receives
 * @param arrivingM3s by block: that, and what arrives of this stage's own delayed releases
 * @param dueLaterHm3 by lag, what is under way as the stage ends
 */
public record TransitTerms(Expression dueHm3, List<Expression> arrivingM3s, List<Expression> dueLaterHm3) {}
