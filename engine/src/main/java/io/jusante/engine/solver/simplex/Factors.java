package io.jusante.engine.solver.simplex;

/**
 * The factors of a basis, with its two solves. A basic variable's <em>position</em> is its place in the pivot order,
 * which one that enters takes over. Triangular steps read the LP's own matrix, so only the nucleus is ever copied.
 */
final class Factors {
    final Updates updates = new Updates();
    final ForwardSolve forward;
    final TransposedSolve transposed;

    private final WorkingLp lp;
    private final PivotOrder order;

    Factors(WorkingLp lp, Columns matrix) {
        this.lp = lp;
        Nucleus nucleus = new Nucleus(lp, matrix);
        order = new PivotOrder(lp, matrix, nucleus);
        forward = new ForwardSolve(lp, matrix, order, nucleus, updates);
        transposed = new TransposedSolve(lp, matrix, order, nucleus, updates);
    }

    /** Factorises the basis of these variables, or a repair of it, and lists it by position in their place. */
    void factorise(int[] variables, int count) {
        order.find(variables, count);
        System.arraycopy(order.columns, 0, variables, 0, lp.rows);
        updates.clear(lp.rows);
        forward.prepare();
        transposed.prepare();
    }
}
