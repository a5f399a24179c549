package io.jusante.engine.equipment.hydro;

import io.jusante.engine.lp.Expression;
import io.jusante.engine.lp.Label;
import io.jusante.engine.lp.LpBuilder;
import io.jusante.engine.model.Range;
import java.util.function.Function;

/** A minimum that may be missed. */
final class SoftMinimum {
    private SoftMinimum() {}

    /** Gives the shortfall, for the caller to charge. A minimum of 0 needs no row. */
    static Expression add(LpBuilder lp, Function<String, Label> label, String what, Expression amount, double minimum) {
        if (minimum <= 0) {
            return Expression.ZERO;
        }
        Expression slack = lp.variable(label.apply(what + " shortfall"), Range.NON_NEGATIVE);
        lp.require(label.apply(what), amount.plus(slack), Range.atLeast(minimum));
        return slack;
    }
}
