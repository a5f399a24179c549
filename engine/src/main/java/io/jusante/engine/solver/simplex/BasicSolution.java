package io.jusante.engine.solver.simplex;

import static io.jusante.engine.solver.simplex.DualSimplex.AT_LOWER;
import static io.jusante.engine.solver.simplex.DualSimplex.AT_UPPER;
import static io.jusante.engine.solver.simplex.DualSimplex.BASIC;

import java.util.Arrays;

/**
 * Each variable's status, value and reduced cost. A nonbasic variable stands at the bound that its reduced cost presses
 * on. If that bound is infinite it stands at a <em>provisional</em> one, which spares the method a first phase.
 */
final class BasicSolution {
    private static final double FIRST_REACH = 1e6;
    private static final double REACH_GROWTH = 1e3;
    private static final double LAST_REACH = 1e12;

    byte[] statuses = new byte[0];
    double[] values = new double[0];
    double[] reducedCosts = new double[0];
    /** 1 for a variable that may rise from its bound, -1 for one that may fall, 0 for a basic or fixed one. */
    double[] directions = new double[0];
    /** {@code A x - s} by row: what nonbasic variables have moved and basic ones have yet to make up for. */
    double[] residuals = new double[0];

    private final WorkingLp lp;
    private final Columns matrix;
    private double reach;
    private boolean anyProvisional;

    BasicSolution(WorkingLp lp, Columns matrix) {
        this.lp = lp;
        this.matrix = matrix;
    }

    void reserve() {
        if (statuses.length < lp.variables()) {
            int capacity = lp.variables() + lp.rows;
            statuses = Arrays.copyOf(statuses, capacity);
            values = Arrays.copyOf(values, capacity);
            reducedCosts = Arrays.copyOf(reducedCosts, capacity);
            directions = Arrays.copyOf(directions, capacity);
        }
        if (residuals.length < lp.rows) {
            residuals = Arrays.copyOf(residuals, 2 * lp.rows);
        }
    }

    /** Sets all values from the statuses and reduced costs. The basic ones start at 0. */
    void placeAll(double tolerance) {
        reach = FIRST_REACH;
        anyProvisional = false;
        Arrays.fill(values, 0, lp.variables(), 0);
        Arrays.fill(directions, 0, lp.variables(), 0);
        Arrays.fill(residuals, 0, lp.rows, 0);
        for (int variable = 0; variable < lp.variables(); variable++) {
            if (statuses[variable] != BASIC) {
                place(variable, tolerance);
            }
        }
    }

    /** Puts a nonbasic variable at the bound that suits its reduced cost. Within the tolerance, either does. */
    void place(int variable, double tolerance) {
        double reducedCost = reducedCosts[variable];
        boolean atUpper = reducedCost < 0;
        if (Math.abs(reducedCost) <= tolerance) {
            boolean hasLower = lp.lower[variable] > -LAST_REACH;
            boolean hasUpper = lp.upper[variable] < LAST_REACH;
            atUpper = hasUpper && (!hasLower || statuses[variable] == AT_UPPER);
            if (!hasLower && !hasUpper) {
                anyProvisional = true;
                standAt(variable, false);
                moveTo(variable, 0);
                return;
            }
        }
        double bound = atUpper ? lp.upper[variable] : lp.lower[variable];
        if (Math.abs(bound) >= LAST_REACH) {
            anyProvisional = true;
            bound = atUpper ? Math.max(lp.lower[variable], 0) + reach : Math.min(lp.upper[variable], 0) - reach;
        }
        standAt(variable, atUpper);
        moveTo(variable, bound);
    }

    /** Moves each variable whose reduced cost presses the other way, and says whether there was any. */
    boolean restoreDualFeasibility(double tolerance) {
        boolean any = false;
        for (int variable = 0, end = lp.variables(); variable < end; variable++) {
            if (reducedCosts[variable] * directions[variable] < -tolerance) {
                place(variable, tolerance);
                any = true;
            }
        }
        return any;
    }

    /**
     * Moves out the provisional bounds that are pressed on, takes back those that are not, and says whether there was
     * any. An unbounded LP never runs out of them.
     */
    boolean moveProvisionalBounds(double tolerance) {
        if (!hasProvisionalBounds()) {
            return false;
        }
        reach = Math.min(reach * REACH_GROWTH, LAST_REACH);
        boolean any = false;
        for (int variable = 0; variable < lp.variables(); variable++) {
            if (isProvisional(variable)) {
                double value = values[variable];
                place(variable, tolerance);
                any |= values[variable] != value || Math.abs(reducedCosts[variable]) > tolerance;
            }
        }
        return any;
    }

    boolean hasProvisionalBounds() {
        for (int variable = 0; anyProvisional && variable < lp.variables(); variable++) {
            if (isProvisional(variable)) {
                return true;
            }
        }
        anyProvisional = false;
        return false;
    }

    /** Moves a variable to its other bound, and gives the change, which the caller must make up for. */
    double flip(int variable) {
        double before = values[variable];
        leave(variable, directions[variable] > 0);
        return values[variable] - before;
    }

    void enter(int variable) {
        statuses[variable] = BASIC;
        directions[variable] = 0;
        reducedCosts[variable] = 0;
    }

    void leave(int variable, boolean atUpper) {
        standAt(variable, atUpper);
        values[variable] = atUpper ? lp.upper[variable] : lp.lower[variable];
    }

    void moveRow(int from, int to) {
        statuses[lp.columns + to] = statuses[lp.columns + from];
        values[lp.columns + to] = values[lp.columns + from];
        reducedCosts[lp.columns + to] = reducedCosts[lp.columns + from];
        directions[lp.columns + to] = directions[lp.columns + from];
        residuals[to] = residuals[from];
    }

    private boolean isProvisional(int variable) {
        double value = values[variable];
        return statuses[variable] != BASIC && value != lp.lower[variable] && value != lp.upper[variable];
    }

    private void standAt(int variable, boolean atUpper) {
        statuses[variable] = atUpper ? AT_UPPER : AT_LOWER;
        double direction = atUpper ? -1 : 1;
        directions[variable] = lp.lower[variable] == lp.upper[variable] ? 0 : direction;
    }

    private void moveTo(int variable, double value) {
        if (value != values[variable]) {
            matrix.addTo(residuals, variable, value - values[variable]);
            values[variable] = value;
        }
    }
}
