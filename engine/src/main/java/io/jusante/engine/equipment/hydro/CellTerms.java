package io.jusante.engine.equipment.hydro;

import io.jusante.engine.lp.Expression;

/** What a hydro's units on one bus turbine and generate in one block, and by how much that misses their minimums. */
public record CellTerms(
        int bus, Expression turbined, Expression generation, Expression turbinedBelow, Expression generationBelow) {

    static CellTerms idle(int bus) {
        return new CellTerms(bus, Expression.ZERO, Expression.ZERO, Expression.ZERO, Expression.ZERO);
    }
}
