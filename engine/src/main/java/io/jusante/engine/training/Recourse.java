package io.jusante.engine.training;

import io.jusante.engine.equipment.hydro.SpillLimits;
import io.jusante.engine.formulation.VertexHull;
import io.jusante.engine.model.Hydro;
import io.jusante.engine.model.HydroStage;
import io.jusante.engine.model.Node;
import io.jusante.engine.model.Range;
import io.jusante.engine.model.StateLayout;
import io.jusante.engine.model.Study;
import io.jusante.engine.stage.StageProblem;
import io.jusante.engine.stage.StageProblems;
import io.jusante.policy.FeasibilityCut;
import io.jusante.policy.Vertex;
import java.util.BitSet;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;

/**
 * Finds how far the guaranteed bound may leave its vertices. Where a hard limit makes some states infeasible, no slope
 * is steep enough to price the way to them.
 */
final class Recourse {
    private final StageProblems problems;
    private final OpeningSweep sweep;
    private final Study study;
    private final StateLayout layout;
    private final ExtremeLags lags;

    Recourse(StageProblems problems, OpeningSweep sweep) {
        this.problems = problems;
        this.sweep = sweep;
        study = problems.study();
        layout = new StateLayout(study);
        lags = new ExtremeLags(study);
    }

    /** Tries what follows each node from its driest and its wettest state, and reads what the feasibility cuts have found. */
    VertexHull.Leeway leeway(List<List<Vertex>> vertices, String occasion) {
        // Water in transit has no maximum to try, so it may rise only where any amount can be spilled.
        if (SpillLimits.meetWaterInTransit(study.system())) {
            return VertexHull.Leeway.NONE;
        }
        BitSet water = layout.water();
        boolean anywhere = true;
        Function<Node, StageProblem> problemOf = problems.allForTraining();
        for (int pool = 0; pool < vertices.size(); pool++) {
            Node node = problems.graph().owner(pool);
            List<FeasibilityCut> cuts = problems.learnt(node).feasibilityCuts();
            if (node.isLeaf()
                    || !problems.graph().isPossible(node)
                    || vertices.get(pool).isEmpty()) {
                continue;
            }
            List<Vertex> visited = vertices.get(pool);
            List<Trial> extremes = List.of(trial(node, visited, Range::min), trial(node, visited, Range::max));
            double[] values = sweep.values(problemOf, extremes, occasion);
            boolean waterCanHarm =
                    cuts.stream().anyMatch(cut -> water.stream().anyMatch(state -> cut.slopes()[state] > 0));
            if (waterCanHarm || Double.isInfinite(values[1])) {
                return VertexHull.Leeway.NONE;
            }
            anywhere &= cuts.isEmpty() && Double.isFinite(values[0]);
        }
        return anywhere ? VertexHull.Leeway.ANYWHERE : VertexHull.Leeway.MORE_WATER;
    }

    private Trial trial(Node node, List<Vertex> visited, ToDoubleFunction<Range> level) {
        int stage = node.stage();
        double[] state = visited.getLast().state().clone();
        lags.put(stage, level, state);
        List<Hydro> hydros = study.system().hydros();
        for (int hydro = 0; hydro < hydros.size(); hydro++) {
            HydroStage data = hydros.get(hydro).stages().get(stage);
            double storage = level.applyAsDouble(data.storageHm3());
            if (data.status() != HydroStage.Status.ABSENT && Double.isFinite(storage)) {
                state[hydro] = storage;
            }
            for (int lag = 1; lag <= hydros.get(hydro).transitLags(); lag++) {
                int due = layout.inTransit(hydro, lag);
                state[due] = level.applyAsDouble(inTransitHm3(due, visited));
            }
        }
        for (StateLayout.Slot slot : layout.declared()) {
            List<Range> limits = slot.state().limits();
            double extreme = limits.isEmpty()
                    ? Double.NaN
                    : level.applyAsDouble(limits.get(stage).opened());
            if (Double.isFinite(extreme)) {
                state[slot.index()] = extreme;
            }
        }
        return Trial.withoutStarts(0, problems.graph().after(node), state);
    }

    /** More than this can be spilled, so does no harm. */
    private static Range inTransitHm3(int state, List<Vertex> visited) {
        return Range.upTo(visited.stream()
                .mapToDouble(vertex -> vertex.state()[state])
                .max()
                .orElseThrow());
    }
}
