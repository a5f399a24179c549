package io.jusante.engine.solver.simplex;

/**
 * Chooses the entering variable. The dual step passes the breakpoints of variables that can flip to their other bound
 * for as long as the leaving variable stays infeasible. Breakpoints within a tolerance of each other are taken as a
 * group, so that a large entry can be the pivot (Harris).
 */
final class RatioTest {
    private static final double SMALLEST_ENTRY = 1e-9;
    private static final double HARRIS_TOLERANCE = 1e-9;
    /** A pivot is at least this share of the largest entry in its group. */
    private static final double SOUND_SHARE = 0.1;

    private static final double LONGEST_STEP = 1e100;

    private final WorkingLp lp;
    private final BasicSolution solution;
    private int[] variables = new int[0];
    /** Of each candidate's entry in the pivot row. */
    private double[] sizes = new double[0];

    private double[] ratios = new double[0];
    private double[] relaxedRatios = new double[0];
    /** Where each variable is in the list, if it is. */
    private int[] listedAt = new int[0];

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
    int choose(RowCombination row, double infeasibility) {
        collect(row, infeasibility);
        flips = 0;
        double remaining = infeasibility - DualSimplex.PRIMAL_TOLERANCE;
        while (flips < count) {
            int end = nextGroup();
            double reach = 0;
            for (int candidate = flips; candidate < end; candidate++) {
                reach += reach(candidate);
            }
            if (!(reach < remaining)) {
                int chosen = breakTie(end, remaining);
                step = ratios[chosen];
                return variables[chosen];
            }
            remaining -= reach;
            flips = end;
        }
        return -1;
    }

    double step() {
        return step;
    }

    /** Flips the variables whose breakpoints the step passes, and says whether there was any. */
    boolean flipPassed(ForwardSolve changes) {
        for (int candidate = 0; candidate < flips; candidate++) {
            changes.addColumn(variables[candidate], solution.flip(variables[candidate]));
        }
        return flips > 0;
    }

    /** Lists the breakpoints, up to the first of a variable that can take up all the infeasibility alone. */
    private void collect(RowCombination row, double infeasibility) {
        int end = lp.variables();
        if (variables.length < end) {
            variables = new int[end + lp.rows];
            listedAt = new int[variables.length];
            sizes = new double[variables.length];
            ratios = new double[variables.length];
            relaxedRatios = new double[variables.length];
        }
        count = 0;
        count = moveForward(0, row.isSparse() ? scanTouched(row, infeasibility) : scanAll(row, infeasibility));
    }

    private double scanTouched(RowCombination row, double infeasibility) {
        double[] directions = solution.directions;
        double[] reducedCosts = solution.reducedCosts;
        double[] entries = row.entries;
        int[] touched = row.touched;
        double longest = LONGEST_STEP;
        for (int place = 0, end = row.touchedCount; place < end; place++) {
            int variable = touched[place];
            if (directions[variable] * (entries[variable] * longest - reducedCosts[variable]) > 0) {
                longest = consider(variable, entries[variable], infeasibility, longest);
            }
        }
        return longest;
    }

    private double scanAll(RowCombination row, double infeasibility) {
        double[] directions = solution.directions;
        double[] reducedCosts = solution.reducedCosts;
        double[] entries = row.entries;
        double longest = LONGEST_STEP;
        for (int variable = 0, end = lp.variables(); variable < end; variable++) {
            if (directions[variable] * (entries[variable] * longest - reducedCosts[variable]) > 0) {
                longest = consider(variable, entries[variable], infeasibility, longest);
            }
        }
        return longest;
    }

    private double consider(int variable, double entry, double infeasibility, double longest) {
        double size = entry * solution.directions[variable];
        if (size <= SMALLEST_ENTRY || (listedAt[variable] < count && variables[listedAt[variable]] == variable)) {
            return longest;
        }
        double slack = solution.reducedCosts[variable] * solution.directions[variable];
        double ratio = slack > 0 ? slack / size : 0;
        double relaxed = ratio + HARRIS_TOLERANCE / size;
        listedAt[variable] = count;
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

    /**
     * Chooses within the last group. One that entered only to overshoot its other bound would have to leave again, so
     * those of sound size flip, the furthest reaching first, until one can take up what remains.
     */
    private int breakTie(int end, double infeasibility) {
        double least = 0;
        for (int candidate = flips; candidate < end; candidate++) {
            least = Math.max(least, SOUND_SHARE * sizes[candidate]);
        }
        double remaining = infeasibility;
        for (int best = furthestReaching(end, least); best >= 0; best = furthestReaching(end, least)) {
            remaining -= reach(best);
            if (!(remaining > 0)) {
                return best;
            }
            swap(best, flips++);
        }
        return --flips;
    }

    private int furthestReaching(int end, double leastSize) {
        int best = -1;
        double furthest = Double.NEGATIVE_INFINITY;
        for (int candidate = flips; candidate < end; candidate++) {
            double reach = sizes[candidate] * Math.min(range(variables[candidate]), LONGEST_STEP);
            if (sizes[candidate] >= leastSize && (best < 0 || reach > furthest)) {
                furthest = reach;
                best = candidate;
            }
        }
        return best;
    }

    /** How much infeasibility a flip of this candidate takes up. */
    private double reach(int candidate) {
        return sizes[candidate] * range(variables[candidate]);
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
