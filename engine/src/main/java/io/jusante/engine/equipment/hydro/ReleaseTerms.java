package io.jusante.engine.equipment.hydro;

import io.jusante.engine.lp.Expression;

/** What a hydro releases and generates in one block, and by how much that misses its soft limits. */
public record ReleaseTerms(
        Expression turbined,
        Expression spilled,
        Expression diverted,
        Expression generation,
        Expression outflowBelow,
        Expression outflowAbove,
        Expression turbinedBelow,
        Expression generationBelow) {

    static final ReleaseTerms NONE = new ReleaseTerms(
            Expression.ZERO,
            Expression.ZERO,
            Expression.ZERO,
            Expression.ZERO,
            Expression.ZERO,
            Expression.ZERO,
            Expression.ZERO,
            Expression.ZERO);

    /** What goes on down the river. */
    public Expression outflow() {
        return turbined.plus(spilled);
    }
}
