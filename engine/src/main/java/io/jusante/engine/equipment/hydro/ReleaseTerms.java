package io.jusante.engine.equipment.hydro;

import io.jusante.engine.lp.Expression;
import java.util.List;
import java.util.function.Function;

/**
 * What a hydro releases and generates in one block, and by how much that misses its soft limits.
 *
 * @param cells by bus; none unless the plant operates
 */
public record ReleaseTerms(
        List<CellTerms> cells,
        Expression spilled,
        Expression diverted,
        Expression outflowBelow,
        Expression outflowAbove) {

    static final ReleaseTerms NONE =
            new ReleaseTerms(List.of(), Expression.ZERO, Expression.ZERO, Expression.ZERO, Expression.ZERO);

    public Expression turbined() {
        return total(CellTerms::turbined);
    }

    public Expression generation() {
        return total(CellTerms::generation);
    }

    public Expression turbinedBelow() {
        return total(CellTerms::turbinedBelow);
    }

    public Expression generationBelow() {
        return total(CellTerms::generationBelow);
    }

    /** What goes on down the river. */
    public Expression outflow() {
        return turbined().plus(spilled);
    }

    CellTerms atBus(int bus) {
        for (CellTerms cell : cells) {
            if (cell.bus() == bus) {
                return cell;
            }
        }
        return CellTerms.idle(bus);
    }

    private Expression total(Function<CellTerms, Expression> part) {
        Expression total = cells.isEmpty() ? Expression.ZERO : part.apply(cells.getFirst());
        for (int cell = 1; cell < cells.size(); cell++) {
            total = total.plus(part.apply(cells.get(cell)));
        }
        return total;
    }
}
