package io.jusante.engine.solver.simplex;

import java.util.Arrays;

/** The iterations of the dual simplex method, with the basic variables' values and bounds held by position. */
final class Pivoting {
    /** Why the pivots stopped. */
    enum End {
        PRIMAL_FEASIBLE,
        AT_LIMIT,
        /** The LP looks infeasible, or even fresh factors gave a pivot that cannot be trusted. */
        STUCK
    }

    /** A pivot is computed twice, by row and by column. The two may differ by this share. */
    private static final double PIVOT_AGREEMENT = 1e-7;

    private final WorkingLp lp;
    private final BasicSolution solution;
    private final SteepestEdge pricing;
    private final Factors factors;
    private final RatioTest ratioTest;
    private final RowCombination row;
    private int[] basic = new int[0];
    private double[] values = new double[0];
    private double[] lower = new double[0];
    private double[] upper = new double[0];
    private double[] output = new double[0];
    private long pivots;

    Pivoting(WorkingLp lp, Columns matrix, BasicSolution solution, SteepestEdge pricing) {
        this.lp = lp;
        this.solution = solution;
        this.pricing = pricing;
        factors = new Factors(lp, matrix);
        ratioTest = new RatioTest(lp, solution);
        row = new RowCombination(lp);
    }

    long pivots() {
        return pivots;
    }

    /** Factorises the basis that the statuses give. False if it had to be repaired, which changes them. */
    boolean factorise() {
        reserve();
        byte[] statuses = solution.statuses;
        int count = 0;
        for (int variable = 0, end = lp.variables(); variable < end; variable++) {
            if (statuses[variable] == DualSimplex.BASIC) {
                basic[count++] = variable;
                statuses[variable] = DualSimplex.WAS_BASIC;
            }
        }
        factors.factorise(basic, count);
        boolean intact = count == lp.rows;
        for (int position = 0; position < lp.rows; position++) {
            intact &= statuses[basic[position]] == DualSimplex.WAS_BASIC;
            statuses[basic[position]] = DualSimplex.BASIC;
        }
        return intact;
    }

    /** Computes the reduced costs from the true costs, which undoes the shifts and the rounding of the pivots. */
    void computeReducedCosts() {
        factors.transposed.solveCosts(basic, row);
        double[] reducedCosts = solution.reducedCosts;
        System.arraycopy(lp.costs, 0, reducedCosts, 0, lp.columns);
        Arrays.fill(reducedCosts, lp.columns, lp.variables(), 0);
        row.takeOff(reducedCosts, 1);
        for (int position = 0; position < lp.rows; position++) {
            reducedCosts[basic[position]] = 0;
        }
    }

    /** Makes up for the residuals, and pivots until the solution is feasible or the count of pivots is at the limit. */
    End run(long limit) {
        gather();
        absorbResiduals();
        End end = iterate(limit);
        scatter();
        return end;
    }

    private End iterate(long limit) {
        while (true) {
            int leaving = pricing.choose(values, lower, upper);
            if (leaving < 0) {
                return End.PRIMAL_FEASIBLE;
            }
            if (pivots >= limit) {
                return End.AT_LIMIT;
            }
            boolean done = factors.updates.count() < Updates.MOST && pivot(leaving);
            if (!done && (factors.updates.count() == 0 || !refactorise())) {
                return End.STUCK;
            }
        }
    }

    private boolean refactorise() {
        scatter();
        boolean intact = factorise();
        gather();
        return intact;
    }

    /** False, with nothing changed, if there is no sound pivot in this row. */
    private boolean pivot(int leaving) {
        boolean toUpper = values[leaving] > upper[leaving];
        double sign = toUpper ? 1 : -1;
        double bound = toUpper ? upper[leaving] : lower[leaving];
        factors.transposed.solveUnit(leaving, sign, row);
        int entering = ratioTest.choose(row, sign * (values[leaving] - bound));
        if (entering < 0) {
            return false;
        }
        double[] column = factors.updates.next();
        factors.forward.addColumn(entering, 1);
        factors.forward.solve(column);
        double pivot = column[leaving];
        if (!(Math.abs(sign * row.entries[entering] - pivot) <= PIVOT_AGREEMENT * Math.abs(pivot))) {
            return false;
        }
        if (ratioTest.flipPassed(factors.forward)) {
            moveBasicValues();
        }
        updateWeights(leaving, sign, column);
        row.takeOff(solution.reducedCosts, ratioTest.step());
        solution.reducedCosts[basic[leaving]] = -sign * ratioTest.step();
        double primalStep = (values[leaving] - bound) / pivot;
        Vectors.addScaled(values, -primalStep, column, 0, lp.rows);
        solution.leave(basic[leaving], toUpper);
        solution.enter(entering);
        basic[leaving] = entering;
        gather(leaving);
        values[leaving] += primalStep;
        factors.updates.add(leaving);
        pivots++;
        return true;
    }

    private void updateWeights(int leaving, double sign, double[] column) {
        double weight = row.passWeights(factors.forward, sign);
        factors.forward.solve(output);
        pricing.update(leaving, weight, column, output);
    }

    private void absorbResiduals() {
        double[] residuals = solution.residuals;
        for (int row = 0; row < lp.rows; row++) {
            if (residuals[row] != 0) {
                factors.forward.add(row, residuals[row]);
                residuals[row] = 0;
            }
        }
        moveBasicValues();
    }

    /** Makes up for the change in the rows that has been passed to the forward solve. */
    private void moveBasicValues() {
        factors.forward.solve(output);
        Vectors.addScaled(values, -1, output, 0, lp.rows);
    }

    private void gather() {
        for (int position = 0; position < lp.rows; position++) {
            gather(position);
        }
        pricing.gather(basic);
    }

    private void gather(int position) {
        values[position] = solution.values[basic[position]];
        lower[position] = lp.lower[basic[position]];
        upper[position] = lp.upper[basic[position]];
    }

    private void scatter() {
        for (int position = 0; position < lp.rows; position++) {
            solution.values[basic[position]] = values[position];
        }
        pricing.scatter(basic);
    }

    private void reserve() {
        if (values.length < lp.rows || basic.length < lp.variables()) {
            basic = new int[lp.variables() + lp.rows];
            values = new double[2 * lp.rows];
            lower = new double[values.length];
            upper = new double[values.length];
            output = new double[values.length];
        }
    }
}
