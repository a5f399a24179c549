package io.jusante.engine.stage;

import io.jusante.engine.lp.OutgoingState;
import io.jusante.engine.model.Noise;
import io.jusante.engine.model.Stage;
import io.jusante.engine.solver.LinearProgram;
import java.util.List;

/**
 * How one task's outgoing state comes about. Its <em>decided</em> part is columns of the LP. The rest is
 * <em>carried</em>: it follows from the incoming state and the inflows, and so is known before any solve.
 */
final class StateTransition {
    private final StageProblem problem;
    private final double[] incoming;
    private final double[][] inflows;
    private final int[] decidedStates;
    private final int[] decidedColumns;
    private final double[] carried;

    StateTransition(StageProblem problem, double[] incoming, List<Noise> outcomes) {
        this.problem = problem;
        this.incoming = incoming;
        int stage = problem.lp().stage();
        inflows = new double[outcomes.size()][outcomes.getFirst().inflow().length];
        for (int outcome = 0; outcome < inflows.length; outcome++) {
            problem.process().inflows(stage, incoming, outcomes.get(outcome).inflow(), inflows[outcome]);
        }
        carried = new double[incoming.length];
        problem.process().advance(stage, incoming, inflows[0], carried);
        OutgoingState outgoing = problem.lp().outgoing();
        for (OutgoingState.Variable variable : outgoing.carried()) {
            carried[variable.state()] = variable.value().valueAt(incoming);
        }
        decidedStates = outgoing.decidedStates();
        decidedColumns = outgoing.decidedColumns();
    }

    double[] incoming() {
        return incoming;
    }

    int outcomes() {
        return inflows.length;
    }

    int hydros() {
        return inflows[0].length;
    }

    double[] inflows(int outcome) {
        return inflows[outcome];
    }

    /** The outgoing state of the first outcome, with 0 in the decided places. */
    double[] carried() {
        return carried;
    }

    /** By outcome and hydro, how much the inflow exceeds that of the first outcome. */
    double[][] inflowChanges() {
        double[][] changes = new double[outcomes()][hydros()];
        for (int outcome = 1; outcome < changes.length; outcome++) {
            for (int hydro = 0; hydro < hydros(); hydro++) {
                changes[outcome][hydro] = inflows[outcome][hydro] - inflows[0][hydro];
            }
        }
        return changes;
    }

    /** For want of anything better, a stage ends where it began. */
    void guessUnchanged(double[] decisions) {
        for (int decision = 0; decision < decisions.length; decision++) {
            decisions[decision] = withinBounds(decision, incoming[decidedStates[decision]]);
        }
    }

    /**
     * An outcome may well end where the one before it ended, with the change in inflow stored. A reservoir that ended
     * full most likely had water to spare, and stays full.
     */
    void guessDecisions(int outcome, double[] lastColumnValues, double[] decisions) {
        double hm3PerM3s = Stage.HM3_PER_M3S_HOUR * problem.lp().hours();
        double[] upper = problem.lp().lp().program().columnUpper();
        for (int decision = 0; decision < decisions.length; decision++) {
            int state = decidedStates[decision];
            int column = decidedColumns[decision];
            double guess = lastColumnValues[column];
            // Storages come first in a state, in the order of the hydros.
            if (state < hydros() && guess < upper[column]) {
                guess += hm3PerM3s * (inflows[outcome][state] - inflows[outcome - 1][state]);
            }
            decisions[decision] = withinBounds(decision, guess);
        }
    }

    double[] outgoing(int outcome, double[] columnValues) {
        double[] state = carried.clone();
        problem.process().advance(problem.lp().stage(), incoming, inflows[outcome], state);
        for (int decision = 0; decision < decidedStates.length; decision++) {
            // A value just outside its bounds could make the next stage infeasible. Adding 0 turns -0 into 0.
            state[decidedStates[decision]] = withinBounds(decision, columnValues[decidedColumns[decision]]) + 0.0;
        }
        return state;
    }

    private double withinBounds(int decision, double value) {
        LinearProgram program = problem.lp().lp().program();
        int column = decidedColumns[decision];
        return Math.min(Math.max(value, program.columnLower()[column]), program.columnUpper()[column]);
    }
}
