package io.jusante.engine.equipment.hydro;

import io.jusante.engine.lp.Expression;
import java.util.List;
import java.util.function.Function;

/**
 * What a hydro releases and generates in one block, and by how much that misses its soft limits. The totals over the
 * cells are kept, since a simulation reads them for every row.
 *
 * @param cells by bus; none unless the plant operates
 */
public record ReleaseTerms(
        List<CellTerms> cells,
        Expression turbined,
        Expression generation,
        Expression turbinedBelow,
        Expression generationBelow,
        Expression spilled,
        Expression diverted,
        Expression outflowBelow,
        Expression outflowAbove) {

    static final ReleaseTerms NONE = of(List.of(), Expression.ZERO, Expression.ZERO, Expression.ZERO, Expression.ZERO);

    static ReleaseTerms of(
            List<CellTerms> cells,
            Expression spilled,
            Expression diverted,
            Expression outflowBelow,
            Expression outflowAbove) {
        return new ReleaseTerms(
                cells,
                total(cells, CellTerms::turbined),
                total(cells, CellTerms::generation),
                total(cells, CellTerms::turbinedBelow),
                total(cells, CellTerms::generationBelow),
                spilled,
                diverted,
                outflowBelow,
                outflowAbove);
    }

    /** What goes on down the river. */
    public Expression outflow() {
        return turbined.plus(spilled);
    }

    CellTerms atBus(int bus) {
        for (CellTerms cell : cells) {
            if (cell.bus() == bus) {
                return cell;
            }
        }
        return CellTerms.idle(bus);
    }

    private static Expression total(List<CellTerms> cells, Function<CellTerms, Expression> part) {
        return cells.stream().map(part).reduce(Expression::plus).orElse(Expression.ZERO);
    }
}
