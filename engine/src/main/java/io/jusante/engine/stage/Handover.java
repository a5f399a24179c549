package io.jusante.engine.stage;

import io.jusante.engine.formulation.StageLp;
import io.jusante.engine.model.InflowProcess;
import io.jusante.engine.model.Noise;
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

    double[] outgoing(int outcome, double[] columnValues) {
        double[] state = carried.clone();
        problem.process().advance(problem.lp().stage(), incoming, inflows[outcome], state);
        LinearProgram program = problem.lp().lp().program();
        for (int decision = 0; decision < decidedStates.length; decision++) {
            int column = decidedColumns[decision];
            // A value just outside its bounds could make the next stage infeasible. Adding 0 turns -0 into 0.
            state[decidedStates[decision]] =
                    Math.clamp(columnValues[column], program.columnLower()[column], program.columnUpper()[column])
                            + 0.0;
        }
        return state;
    }
}
