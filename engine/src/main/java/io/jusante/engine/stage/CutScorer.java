package io.jusante.engine.stage;

import io.jusante.engine.model.InflowProcess;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A stage's candidate cuts as one series of solves sees them: all that is known before a solve is folded into a
 * constant for each outcome, which leaves only the slopes on decided columns. One thread reuses it, and lays the slopes
 * out anew only for other candidates.
 */
final class CutScorer {
    private final CutColumns decidedSlopes = new CutColumns();
    private final CutColumns inflowSlopes = new CutColumns();
    private final CutColumns firstConstants = new CutColumns();
    private final CutColumns constants = new CutColumns();
    private final CutColumns scores = new CutColumns();
    private final double[][] scoredPoint = new double[1][];
    private @Nullable CandidateCuts decidedSlopesOf;
    private @Nullable CandidateCuts inflowSlopesOf;

    /** Folds in the first outcome of each of several series. */
    void fold(StageProblem problem, List<StateTransition> transitions) {
        CandidateCuts cuts = problem.cuts();
        firstConstants.resize(transitions.size(), cuts.size());
        cuts.evaluate(transitions.stream().map(StateTransition::carried).toList(), firstConstants::set);
        if (!cuts.equals(decidedSlopesOf)) {
            layOutDecidedSlopes(cuts, problem.lp().outgoing().decidedStates());
        }
    }

    /** Turns to one of the series last folded. Its later outcomes differ from its first in their inflows alone. */
    void turnTo(int series, StageProblem problem, StateTransition transition) {
        CandidateCuts cuts = problem.cuts();
        scores.resize(1, cuts.size());
        constants.resize(transition.outcomes(), cuts.size());
        constants.setRows(firstConstants, series);
        if (transition.outcomes() > 1) {
            if (!cuts.equals(inflowSlopesOf)) {
                layOutInflowSlopes(
                        cuts, problem.process().inflowTargets(problem.lp().stage()), transition.hydros());
            }
            constants.addProduct(transition.inflowChanges(), inflowSlopes);
        }
    }

    double slope(int candidate, int decision) {
        return decidedSlopes.get(decision, candidate);
    }

    double constant(int candidate, int outcome) {
        return constants.get(outcome, candidate);
    }

    /** Works out every candidate's value at these decisions. */
    void scoreAll(int outcome, double[] decisions) {
        scoredPoint[0] = decisions;
        scores.setRows(constants, outcome);
        scores.addProduct(scoredPoint, decidedSlopes);
    }

    void scoreOne(int candidate, int outcome, double[] decisions) {
        double score = constant(candidate, outcome);
        for (int decision = 0; decision < decisions.length; decision++) {
            score += decisions[decision] * slope(candidate, decision);
        }
        scores.set(0, candidate, score);
    }

    double score(int candidate) {
        return scores.get(0, candidate);
    }

    /** The first candidate, from this one on, that scores above the bar; -1 if there is none. */
    int nextAbove(int candidate, double bar) {
        return scores.nextAbove(0, candidate, bar);
    }

    private void layOutDecidedSlopes(CandidateCuts cuts, int[] states) {
        decidedSlopes.resize(states.length, cuts.size());
        double[] column = new double[states.length];
        double[] slopes = new double[states.length == 0 ? 0 : states[states.length - 1] + 1];
        for (int candidate = 0; candidate < cuts.size(); candidate++) {
            cuts.readSlopes(candidate, 0, slopes);
            for (int decision = 0; decision < states.length; decision++) {
                column[decision] = slopes[states[decision]];
            }
            decidedSlopes.setColumn(candidate, column);
        }
        decidedSlopesOf = cuts;
    }

    private void layOutInflowSlopes(CandidateCuts cuts, InflowProcess.Target[] targets, int hydros) {
        double[] column = new double[targets.length == 0 ? 0 : hydros];
        double[] slopes = new double[column.length];
        inflowSlopes.resize(column.length, cuts.size());
        for (int candidate = 0; candidate < cuts.size(); candidate++) {
            Arrays.fill(column, 0);
            for (InflowProcess.Target target : targets) {
                Dense.addScaled(target.share(), cuts.readSlopes(candidate, target.firstState(), slopes), column);
            }
            inflowSlopes.setColumn(candidate, column);
        }
        inflowSlopesOf = cuts;
    }
}
