package io.jusante.engine.stage;

import io.jusante.engine.solver.BoundBatch;
import io.jusante.engine.solver.LinearProgram;
import io.jusante.engine.solver.LpSolver;
import io.jusante.policy.Cut;
import java.util.Arrays;
import java.util.BitSet;

/** The cuts that one task has in its LP, and the search for those that it still needs. One thread. */
final class LazyCuts {
    /** A solver run costs more than many cut rows do. */
    private static final int USUAL_CUTS_PER_ROUND = 30;

    /** So many of the cuts that do not bind stay in the LP, as they are the likeliest to bind next. */
    private static final int SLACK_CUTS_KEPT = 5;

    /** Dropping rows makes the solver factorise anew, which fewer do not pay for. */
    private static final int FEWEST_DROPPED = 10;

    private final StageProblem problem;
    private final StateTransition transition;
    private final CutScorer scorer;
    private final AddedRows added;
    private final HighestCuts highest;
    private final int[] decidedColumns;
    private final double toLpUnits;
    private final double tolerance;

    private final BitSet inLp = new BitSet();
    private final BitSet unwantedRows = new BitSet();
    private final double[] decisions;
    private int[] candidates = new int[32];
    private int[] rowIds = new int[32];
    private double[] allowances = new double[32];
    private double[] slackScores = new double[32];

    private int mostPerRound;
    private int count;

    LazyCuts(StageProblem problem, StateTransition transition, CutScorer scorer, AddedRows added) {
        this.problem = problem;
        this.transition = transition;
        this.scorer = scorer;
        this.added = added;
        double futureUnit = problem.lp().units().future();
        toLpUnits = Cut.DOLLARS_PER_UNIT / futureUnit;
        tolerance = Math.max(LpSolver.FEASIBILITY_TOLERANCE, problem.lazy().violationTolerance() / futureUnit);

        decidedColumns = problem.lp().outgoing().decidedColumns();
        decisions = new double[decidedColumns.length];
        int asked = problem.lazy().maxAddedPerRound();
        mostPerRound = Math.min(problem.cuts().size(), asked > 0 ? asked : USUAL_CUTS_PER_ROUND);
        highest = new HighestCuts(scorer, mostPerRound);
    }

    int count() {
        return count;
    }

    /** The pool's slot of a cut in the LP, counting them in the order of their rows. */
    int slot(int cut) {
        return problem.cuts().slot(candidates[cut]);
    }

    int row(int cut) {
        return added.index(rowIds[cut]);
    }

    /** Queues the cut in this slot, unless it is no candidate. */
    void queueSlot(int slot, int outcome) {
        int candidate = problem.cuts().inSlot(slot);
        if (candidate >= 0 && !inLp.get(candidate)) {
            queue(candidate, outcome);
        }
    }

    /** Queues the most violated cuts at this solution, and says whether there was any. */
    boolean queueViolated(int outcome, double[] columnValues) {
        readDecisions(columnValues);
        scorer.scoreAll(outcome, decisions);
        double future = columnValues[problem.lp().futureColumn()];
        return queueHighest(outcome, (future + tolerance) / toLpUnits) > 0;
    }

    /** Scores the cuts in the LP alone, which is all that {@link #dropSlack} needs. */
    void scoreOwn(int outcome, double[] columnValues) {
        readDecisions(columnValues);
        for (int cut = 0; cut < count; cut++) {
            scorer.scoreOne(candidates[cut], outcome, decisions);
        }
    }

    private void readDecisions(double[] columnValues) {
        for (int decision = 0; decision < decisions.length; decision++) {
            decisions[decision] = columnValues[decidedColumns[decision]];
        }
    }

    /** Queues the cuts that rise above the LP's where the outcome is likely to end. A good guess saves a solver run. */
    void queueLikely(int outcome, double[] columnValues) {
        transition.guessDecisions(outcome, columnValues, decisions);
        queueAboveAtGuess(outcome);
    }

    /** The same when no outcome has been solved in this LP. */
    void queueLikelyAtStart(int outcome) {
        transition.guessUnchanged(decisions);
        queueAboveAtGuess(outcome);
    }

    private void queueAboveAtGuess(int outcome) {
        scorer.scoreAll(outcome, decisions);
        double top = Double.NEGATIVE_INFINITY;
        for (int cut = 0; cut < count; cut++) {
            top = Math.max(top, scorer.score(candidates[cut]));
        }
        queueHighest(outcome, top + tolerance / toLpUnits);
    }

    /**
     * Drops all but the highest few of the cuts that are slack at the optimum last scored. Cut rows are dense, so each
     * slows every pivot.
     */
    void dropSlack(double[] columnValues) {
        double binding = (columnValues[problem.lp().futureColumn()] - tolerance) / toLpUnits;
        int slack = 0;
        for (int cut = 0; cut < count; cut++) {
            if (scorer.score(candidates[cut]) < binding) {
                slackScores[slack++] = scorer.score(candidates[cut]);
            }
        }
        if (slack >= SLACK_CUTS_KEPT + FEWEST_DROPPED) {
            Arrays.sort(slackScores, 0, slack);
            dropBelow(slackScores[slack - SLACK_CUTS_KEPT]);
        }
    }

    /** Forgets the cuts in the LP. */
    void startOver() {
        count = 0;
        inLp.clear();
    }

    void addSingly() {
        mostPerRound = Math.min(mostPerRound, 1);
    }

    void rowBounds(int outcome, BoundBatch bounds) {
        for (int cut = 0; cut < count; cut++) {
            bounds.add(row(cut), lowerBound(cut, outcome), Double.POSITIVE_INFINITY);
        }
    }

    private void dropBelow(double bar) {
        unwantedRows.clear();
        int kept = 0;
        for (int cut = 0; cut < count; cut++) {
            if (scorer.score(candidates[cut]) < bar) {
                inLp.clear(candidates[cut]);
                unwantedRows.set(rowIds[cut]);
            } else {
                candidates[kept] = candidates[cut];
                allowances[kept] = allowances[cut];
                rowIds[kept++] = rowIds[cut];
            }
        }
        count = kept;
        added.drop(unwantedRows);
    }

    private int queueHighest(int outcome, double threshold) {
        int found = highest.find(threshold, mostPerRound, inLp);
        for (int place = 0; place < found; place++) {
            queue(highest.candidate(place), outcome);
        }
        return found;
    }

    private void queue(int candidate, int outcome) {
        if (count == candidates.length) {
            candidates = Arrays.copyOf(candidates, 2 * count);
            rowIds = Arrays.copyOf(rowIds, 2 * count);
            allowances = Arrays.copyOf(allowances, 2 * count);
            slackScores = new double[2 * count];
        }
        LinearProgram program = problem.lp().lp().program();
        double allowance = 0;

        for (int decision = 0; decision < decisions.length; decision++) {
            int column = decidedColumns[decision];
            double slope = scorer.slope(candidate, decision) * toLpUnits;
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
        rowIds[count] = added.endRow(lowerBound(count, outcome));
        inLp.set(candidate);
        count++;
    }

    private double lowerBound(int cut, int outcome) {
        return scorer.constant(candidates[cut], outcome) * toLpUnits + allowances[cut];
    }
}
