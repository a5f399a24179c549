package io.jusante.engine.stage;

import io.jusante.engine.solver.BoundBatch;
import io.jusante.engine.solver.LinearProgram;
import io.jusante.engine.solver.LpSolver;
import io.jusante.policy.Cut;
import java.util.Arrays;
import java.util.BitSet;

/** The cuts that one task has put into its LP so far, and the search for those that it still needs. One thread. */
final class LazyCuts {
    private final StageProblem problem;
    private final Handover handover;
    private final CutSheet sheet;
    private final AddedRows added;
    private final double toLpUnits;
    private final double tolerance;

    private final BitSet inLp = new BitSet();
    private final double[] decisions;
    private final double[] scores;
    private final int[] worst;
    private int[] candidates = new int[32];
    private int[] rows = new int[32];
    private double[] allowances = new double[32];

    private int mostPerRound;
    private int count;

    /** The scores are scratch space, with room for every candidate. */
    LazyCuts(StageProblem problem, Handover handover, CutSheet sheet, AddedRows added, double[] scores) {
        this.problem = problem;
        this.handover = handover;
        this.sheet = sheet;
        this.added = added;
        this.scores = scores;
        double futureUnit = problem.lp().units().future();
        toLpUnits = Cut.DOLLARS_PER_UNIT / futureUnit;
        tolerance = Math.max(LpSolver.FEASIBILITY_TOLERANCE, problem.lazy().violationTolerance() / futureUnit);

        decisions = new double[handover.decidedColumns().length];
        worst = new int[Math.min(sheet.size(), problem.lazy().maxAddedPerRound())];
        mostPerRound = worst.length;
    }

    int count() {
        return count;
    }

    /** The pool's slot of a cut in the LP, counting them in the order in which they were added. */
    int slot(int cut) {
        return sheet.slot(candidates[cut]);
    }

    int row(int cut) {
        return rows[cut];
    }

    /** Queues the cut in this slot, unless it is no candidate. */
    void queueSlot(int slot, int outcome) {
        int candidate = sheet.candidateAt(slot);
        if (candidate >= 0 && !inLp.get(candidate)) {
            queue(candidate, outcome);
        }
    }

    /** Queues the most violated cuts at this solution, and says whether there was any. */
    boolean queueViolated(int outcome, double[] columnValues) {
        for (int decision = 0; decision < decisions.length; decision++) {
            decisions[decision] = columnValues[handover.decidedColumns()[decision]];
        }
        sheet.score(outcome, decisions, scores);
        double future = columnValues[problem.lp().futureColumn()];
        return queueHighest(outcome, (future + tolerance) / toLpUnits, mostPerRound) > 0;
    }

    /** Queues the cuts that rise above the LP's where the outcome is likely to end. A good guess saves a solver run. */
    void queueLikely(int outcome, double[] columnValues) {
        handover.guessDecisions(outcome, columnValues, decisions);
        sheet.score(outcome, decisions, scores);
        double highest = Double.NEGATIVE_INFINITY;
        for (int cut = 0; cut < count; cut++) {
            highest = Math.max(highest, scores[candidates[cut]]);
        }
        queueHighest(outcome, highest + tolerance / toLpUnits, Math.ceilDiv(mostPerRound, 2));
    }

    /** Forgets the cuts in the LP, and from now on adds them one at a time. */
    void startOverGently() {
        count = 0;
        inLp.clear();
        mostPerRound = Math.min(mostPerRound, 1);
    }

    void rowBounds(int outcome, BoundBatch bounds) {
        for (int cut = 0; cut < count; cut++) {
            bounds.add(rows[cut], lowerBound(cut, outcome), Double.POSITIVE_INFINITY);
        }
    }

    private int queueHighest(int outcome, double threshold, int most) {
        int found = 0;
        double bar = threshold;
        for (int candidate = 0; candidate < sheet.size() && most > 0; candidate++) {
            if (scores[candidate] > bar && !inLp.get(candidate)) {
                found = rank(candidate, found, most);
                bar = found == most ? scores[worst[most - 1]] : threshold;
            }
        }
        for (int place = 0; place < found; place++) {
            queue(worst[place], outcome);
        }
        return found;
    }

    /** Inserts a candidate among the highest so far. A converged pool is full of twins, of which the oldest will do. */
    private int rank(int candidate, int found, int most) {
        int place = found;
        while (place > 0 && scores[worst[place - 1]] < scores[candidate]) {
            place--;
        }
        if (place > 0 && scores[worst[place - 1]] == scores[candidate]) {
            return found;
        }
        int kept = Math.min(found + 1, most);
        System.arraycopy(worst, place, worst, place + 1, kept - place - 1);
        worst[place] = candidate;
        return kept;
    }

    private void queue(int candidate, int outcome) {
        if (count == candidates.length) {
            candidates = Arrays.copyOf(candidates, 2 * count);
            rows = Arrays.copyOf(rows, 2 * count);
            allowances = Arrays.copyOf(allowances, 2 * count);
        }
        LinearProgram program = problem.lp().lp().program();
        double allowance = 0;

        for (int decision = 0; decision < decisions.length; decision++) {
            int column = handover.decidedColumns()[decision];
            double slope = sheet.slope(candidate, decision) * toLpUnits;
            if (Math.abs(slope) > LpSolver.SMALLEST_ENTRY) {
                added.add(column, -slope);
            } else if (slope != 0) {
                // Too small for the solver: taking the term at its least weakens the cut and keeps it valid.
                allowance += Math.min(slope * program.columnLower()[column], slope * program.columnUpper()[column]);
            }
        }
        added.add(problem.lp().futureColumn(), 1);
        candidates[count] = candidate;
        allowances[count] = allowance;
        rows[count] = added.endRow(lowerBound(count, outcome));
        inLp.set(candidate);
        count++;
    }

    private double lowerBound(int cut, int outcome) {
        return sheet.constant(candidates[cut], outcome) * toLpUnits + allowances[cut];
    }
}
