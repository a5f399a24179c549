package io.jusante.engine.solver.simplex;

/**
 * Chooses the entering variable. The dual step passes the breakpoints of variables that can flip to their other bound
 * for as long as the leaving variable stays infeasible. Breakpoints within a tolerance of each other are taken as a
 * group, whose largest entry is the pivot (Harris).
 */
final class RatioTest {
    private static final double SMALLEST_ENTRY = 1e-9;
    private static final double HARRIS_TOLERANCE = 1e-9;
    private static final double LONGEST_STEP = 1e100;

    private final WorkingLp lp;
    private final BasicSolution solution;
    private int[] variables = new int[0];
    /** Of each candidate's entry in the pivot row. */
    private double[] sizes = new double[0];

    private double[] ratios = new double[0];
    private double[] relaxedRatios = new double[0];
    private int count;
    private int flips;
    private double step;

    RatioTest(WorkingLp lp, BasicSolution solution) {
        this.lp = lp;
        this.solution = solution;
    }

    /**
     * The variable to enter, or -1 if none can.
     *
     * @param row the pivot row, signed so that the step takes it off the reduced costs
     */
    int choose(double[] row, double infeasibility) {
        collect(row, infeasibility);
        flips = 0;
        double remaining = infeasibility - DualSimplex.PRIMAL_TOLERANCE;
        while (flips < count) {
            int end = nextGroup();
            int largest = flips;
            for (int candidate = flips; candidate < end; candidate++) {
                remaining -= sizes[candidate] * range(variables[candidate]);
                largest = sizes[candidate] > sizes[largest] ? candidate : largest;
            }
            if (!(remaining > 0)) {
                step = ratios[largest];
                return variables[largest];
            }
            flips = end;
        }
        return -1;
    }

    double step() {
        return step;
    }

    /** Flips the variables whose breakpoints the step passes, and says whether there was any. */
    boolean flipPassed() {
        for (int candidate = 0; candidate < flips; candidate++) {
            solution.flip(variables[candidate]);
        }
        return flips > 0;
    }

    /** Lists the breakpoints, up to the first of a variable that can take up all the infeasibility alone. */
    private void collect(double[] row, double infeasibility) {
        int end = lp.variables();
        if (variables.length < end) {
            variables = new int[end + lp.rows];
            sizes = new double[variables.length];
            ratios = new double[variables.length];
            relaxedRatios = new double[variables.length];
        }
        count = 0;
        double[] directions = solution.directions;
        double[] reducedCosts = solution.reducedCosts;
        double longest = LONGEST_STEP;
        for (int variable = 0; variable < end; variable++) {
            if (directions[variable] * (row[variable] * longest - reducedCosts[variable]) > 0) {
                longest = consider(variable, row[variable], infeasibility, longest);
            }
        }
        count = moveForward(0, longest);
    }

    private double consider(int variable, double entry, double infeasibility, double longest) {
        double size = entry * solution.directions[variable];
        if (size <= SMALLEST_ENTRY) {
            return longest;
        }
        double slack = solution.reducedCosts[variable] * solution.directions[variable];
        double ratio = slack > 0 ? slack / size : 0;
        double relaxed = ratio + HARRIS_TOLERANCE / size;
        variables[count] = variable;
        sizes[count] = size;
        ratios[count] = ratio;
        relaxedRatios[count++] = relaxed;
        return relaxed < longest && size * range(variable) >= infeasibility ? relaxed : longest;
    }

    /** Moves the nearest breakpoints to just after those passed, and gives their end. */
    private int nextGroup() {
        double nearest = Double.POSITIVE_INFINITY;
        for (int candidate = flips; candidate < count; candidate++) {
            if (relaxedRatios[candidate] < nearest) {
                nearest = relaxedRatios[candidate];
            }
        }
        return moveForward(flips, nearest);
    }

    private int moveForward(int first, double longest) {
        int end = first;
        for (int candidate = first; candidate < count; candidate++) {
            if (ratios[candidate] <= longest) {
                swap(candidate, end++);
            }
        }
        return end;
    }

    private double range(int variable) {
        return lp.upper[variable] - lp.lower[variable];
    }

    private void swap(int first, int second) {
        int variable = variables[first];
        variables[first] = variables[second];
        variables[second] = variable;
        swap(sizes, first, second);
        swap(ratios, first, second);
        swap(relaxedRatios, first, second);
    }

    private static void swap(double[] numbers, int first, int second) {
        double held = numbers[first];
        numbers[first] = numbers[second];
        numbers[second] = held;
    }
}
