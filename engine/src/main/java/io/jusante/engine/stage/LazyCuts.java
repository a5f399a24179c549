package io.jusante.engine.stage;

import io.jusante.engine.solver.BoundBatch;
import io.jusante.engine.solver.LinearProgram;
import io.jusante.engine.solver.LpSolver;
import io.jusante.engine.solver.RowBatch;
import io.jusante.policy.Cut;
import java.util.Arrays;
import java.util.BitSet;

/** The cuts that one task has put into its LP so far, and the search for those that it still needs. One thread. */
final class LazyCuts {
    private final StageProblem problem;
    private final Handover handover;
    private final CutSheet sheet;
    private final RowBatch batch;
    private final double toLpUnits;
    private final double tolerance;
    private final int firstRow;
    private final BitSet inLp = new BitSet();
    private final double[] decisions;
    private final double[] scores;
    private final int[] worst;
    private int[] candidates = new int[32];
    private double[] allowances = new double[32];
    private int count;

    /** The batch and the scores are scratch space, the latter with room for every candidate. */
    LazyCuts(StageProblem problem, Handover handover, CutSheet sheet, RowBatch batch, double[] scores) {
        this.problem = problem;
        this.handover = handover;
        this.sheet = sheet;
        this.batch = batch;
        this.scores = scores;
        double futureUnit = problem.lp().units().future();
        toLpUnits = Cut.DOLLARS_PER_UNIT / futureUnit;
        tolerance = Math.max(LpSolver.FEASIBILITY_TOLERANCE, problem.lazy().violationTolerance() / futureUnit);
        firstRow = problem.lp().lp().program().rows();
        decisions = new double[handover.decidedColumns().length];
        worst = new int[Math.min(sheet.size(), problem.lazy().maxAddedPerRound())];
        batch.clear();
    }

    int count() {
        return count;
    }

    /** The pool's slot of the cut in this row, counting from the first cut row. */
    int slot(int cutRow) {
        return sheet.slot(candidates[cutRow]);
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
        score(outcome, columnValues);
        double future = columnValues[problem.lp().futureColumn()];
        return queueHighest(outcome, (future + tolerance) / toLpUnits, worst.length) > 0;
    }

    /** Queues cuts that the next outcome is likely to need: those that it lifts above the LP's at the last solution. */
    void queueLikely(int outcome, double[] columnValues) {
        score(outcome, columnValues);
        double highest = Double.NEGATIVE_INFINITY;
        for (int row = 0; row < count; row++) {
            highest = Math.max(highest, scores[candidates[row]]);
        }
        queueHighest(outcome, highest + tolerance / toLpUnits, Math.min(worst.length, Knobs.GUESS));
    }

    void flush(LpSolver solver) {
        solver.addRows(batch);
        batch.clear();
    }

    void rowBounds(int outcome, BoundBatch bounds) {
        for (int row = 0; row < count; row++) {
            bounds.add(firstRow + row, lowerBound(row, outcome), Double.POSITIVE_INFINITY);
        }
    }

    private void score(int outcome, double[] columnValues) {
        for (int decision = 0; decision < decisions.length; decision++) {
            decisions[decision] = columnValues[handover.decidedColumns()[decision]];
        }
        sheet.score(outcome, decisions, scores);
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
            allowances = Arrays.copyOf(allowances, 2 * count);
        }
        LinearProgram program = problem.lp().lp().program();
        double allowance = 0;
        for (int decision = 0; decision < decisions.length; decision++) {
            int column = handover.decidedColumns()[decision];
            double slope = sheet.slope(candidate, decision) * toLpUnits;
            if (Math.abs(slope) > LpSolver.SMALLEST_ENTRY) {
                batch.add(column, -slope);
            } else if (slope != 0) {
                // Too small for the solver: taking the term at its least weakens the cut and keeps it valid.
                allowance += Math.min(slope * program.columnLower()[column], slope * program.columnUpper()[column]);
            }
        }
        batch.add(problem.lp().futureColumn(), 1);
        candidates[count] = candidate;
        allowances[count] = allowance;
        batch.endRow(lowerBound(count, outcome), Double.POSITIVE_INFINITY);
        inLp.set(candidate);
        count++;
    }

    private double lowerBound(int row, int outcome) {
        return sheet.constant(candidates[row], outcome) * toLpUnits + allowances[row];
    }
}
