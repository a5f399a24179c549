package io.jusante.engine.stage;

import io.jusante.engine.formulation.StageLp;
import io.jusante.engine.model.InflowProcess;
import io.jusante.engine.model.Noise;
import io.jusante.engine.model.Stage;
import io.jusante.engine.solver.LinearProgram;
import java.util.Arrays;
import java.util.List;

/**
 * How one task's outgoing state comes about. Its <em>decided</em> part is columns of the LP. The rest is
 * <em>carried</em>: it follows from the incoming state and the inflows, and so is known before any solve.
 */
final class Handover {
    private final StageProblem problem;
    private final double[] incoming;
    private final double[][] inflows;
    private final int[] decidedStates;
    private final int[] decidedColumns;
    private final double[] carried;
    private final InflowProcess.Target[] inflowTargets;

    Handover(StageProblem problem, double[] incoming, List<Noise> outcomes) {
        this.problem = problem;
        this.incoming = incoming;
        int stage = problem.lp().stage();
        inflows = new double[outcomes.size()][outcomes.getFirst().inflow().length];
        for (int outcome = 0; outcome < inflows.length; outcome++) {
            problem.process().inflows(stage, incoming, outcomes.get(outcome).inflow(), inflows[outcome]);
        }
        carried = new double[incoming.length];
        problem.process().advance(stage, incoming, inflows[0], carried);
        inflowTargets = problem.process().inflowTargets(stage);

        List<StageLp.Outgoing> all = problem.lp().outgoing();
        int[] states = new int[all.size()];
        int[] columns = new int[all.size()];
        int decided = 0;
        for (StageLp.Outgoing outgoing : all) {
            if (outgoing.value().asColumn() >= 0) {
                states[decided] = outgoing.state();
                columns[decided++] = outgoing.value().asColumn();
            } else {
                carried[outgoing.state()] = outgoing.value().valueAt(incoming);
            }
        }
        decidedStates = Arrays.copyOf(states, decided);
        decidedColumns = Arrays.copyOf(columns, decided);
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

    int[] decidedStates() {
        return decidedStates;
    }

    int[] decidedColumns() {
        return decidedColumns;
    }

    /** The outgoing state of the first outcome, with 0 in the decided places. */
    double[] carried() {
        return carried;
    }

    InflowProcess.Target[] inflowTargets() {
        return inflowTargets;
    }

    /**
     * Where the outcome may well end: the first where it began, and a later one where the one before it ended, with
     * the change in inflow stored.
     */
    void guessDecisions(int outcome, double[] lastColumnValues, double[] decisions) {
        double hm3PerM3s = Stage.HM3_PER_M3S_HOUR * problem.lp().hours();
        for (int decision = 0; decision < decisions.length; decision++) {
            int state = decidedStates[decision];
            double guess = outcome == 0 ? incoming[state] : lastColumnValues[decidedColumns[decision]];
            // Storages come first in a state, in the order of the hydros.
            if (outcome > 0 && state < hydros()) {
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
