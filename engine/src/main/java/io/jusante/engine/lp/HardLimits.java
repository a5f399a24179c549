package io.jusante.engine.lp;

import io.jusante.engine.model.Range;
import java.util.ArrayList;
import java.util.List;

/**
 * Adds the limits that have no price. They are ordinary bounds and rows, except in an elastic LP, where each has a
 * column by which it may be missed. Both LPs have the same shifted rows, in the same order.
 */
public final class HardLimits {
    private final LpBuilder lp;
    private final boolean elastic;
    private final List<HardLimit> added = new ArrayList<>();

    HardLimits(LpBuilder lp, boolean elastic) {
        this.lp = lp;
        this.elastic = elastic;
    }

    /** A variable that stays within what is possible even when it misses its limits. */
    public Expression variable(HardLimit.Kind kind, Label label, Range limits, Range possible) {
        return limited(kind, label, limits, lp.variable(label, elastic ? possible : limits), possible);
    }

    /** For a variable that is handed on as state. */
    public Expression unscaledVariable(HardLimit.Kind kind, Label label, Range limits, Range possible) {
        return limited(kind, label, limits, lp.unscaledVariable(label, elastic ? possible : limits), possible);
    }

    public void require(HardLimit.Kind kind, Label label, Expression expression, Range bounds) {
        require(kind, label, expression, bounds, 1);
    }

    /** The scale is how much of the expression counts as one unit beside other limits. */
    public void require(HardLimit.Kind kind, Label label, Expression expression, Range bounds, double scale) {
        Expression below = Double.isFinite(bounds.min()) ? miss(kind, label, scale) : Expression.ZERO;
        Expression above = Double.isFinite(bounds.max()) ? miss(kind, label, scale) : Expression.ZERO;
        lp.require(label, expression.plus(below).minus(above), bounds);
    }

    /** An amount that is 0 unless the LP is elastic. */
    public Expression miss(HardLimit.Kind kind, Label label, double scale) {
        if (!elastic) {
            return Expression.ZERO;
        }
        int column = lp.column(label, Range.NON_NEGATIVE);
        added.add(new HardLimit(kind, label, column, scale));
        return Expression.column(column).times(scale);
    }

    public List<HardLimit> all() {
        return List.copyOf(added);
    }

    private Expression limited(HardLimit.Kind kind, Label label, Range limits, Expression variable, Range possible) {
        if (elastic && limits.min() > possible.min()) {
            require(kind, label, variable, Range.atLeast(limits.min()));
        }
        if (elastic && limits.max() < possible.max()) {
            require(kind, label, variable, Range.atMost(limits.max()));
        }
        return variable;
    }
}
