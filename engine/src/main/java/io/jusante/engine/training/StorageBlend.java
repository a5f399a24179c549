package io.jusante.engine.training;

import io.jusante.engine.model.Node;
import io.jusante.engine.stage.Dense;
import io.jusante.engine.stage.StageProblems;
import io.jusante.policy.NodePolicy;
import java.util.List;
import java.util.stream.Collectors;

/**
 * Steadies the trial states. An early policy drains or fills each reservoir to its limit, where no good policy goes, so
 * a steered path hands on a blend of the solved storages and their running mean.
 */
final class StorageBlend {
    private static final double WEIGHT_OF_A_PATH = 0.1;
    private static final double MOST_WEIGHT_OF_AN_ITERATION = 0.5;
    private static final int PATHS_PER_PURE_ONE = 4;

    private static final double WEAKEST_SHARE = 0.4;
    private static final double GOLDEN_RATIO = (Math.sqrt(5) - 1) / 2;

    private final StageProblems problems;

    private final int hydros;
    private final int paths;

    StorageBlend(StageProblems problems, int paths) {
        this.problems = problems;
        this.paths = paths;

        hydros = problems.study().system().hydros().size();
    }

    /** The weight of the mean on one path. Some paths stay pure, to measure the policy and to go where it goes. */
    double weight(Shortcuts shortcuts, int iteration, int path) {
        long serial = (long) (iteration - 1) * paths + path;
        if (serial % PATHS_PER_PURE_ONE == 0
                || problems.learnt(problems.graph().root()).meanState().length == 0) {
            return 0;
        }
        // Multiples of the golden ratio spread evenly from 0 to 1, and need no random stream.
        double draw = (serial * GOLDEN_RATIO) % 1;
        return shortcuts.blend() * (WEAKEST_SHARE + (1 - WEAKEST_SHARE) * draw);
    }

    /** The solved state itself if the blend would break a feasibility cut. */
    double[] apply(Node node, double[] solved, double weight) {
        double[] mean = problems.learnt(node).meanState();
        double[] blend = solved.clone();
        for (int hydro = 0; hydro < mean.length; hydro++) {
            blend[hydro] += weight * (mean[hydro] - solved[hydro]);
        }
        boolean allowed = problems.learnt(node).feasibilityCuts().stream()
                .allMatch(
                        cut -> FeasibilityCuts.excess(cut, blend) <= Math.max(0, FeasibilityCuts.excess(cut, solved)));
        return allowed ? blend : solved;
    }

    /** Moves each node's mean towards the storages that the paths handed on from it. */
    void remember(Walk walk) {
        for (int stage = 0; stage < problems.study().stageCount(); stage++) {
            walk.at(stage).stream()
                    .collect(Collectors.groupingBy(visit -> problems.graph().pool(visit.node())))
                    .forEach((pool, visits) -> remember(problems.policy().pool(pool), visits));
        }
    }

    private void remember(NodePolicy learnt, List<Visit> visits) {
        double pace = Math.min(MOST_WEIGHT_OF_AN_ITERATION, WEIGHT_OF_A_PATH * visits.size());
        double[] latest = new double[hydros];
        visits.forEach(visit -> Dense.addScaled(1.0 / visits.size(), visit.outgoing(), latest));
        double[] mean = learnt.meanState();
        for (int hydro = 0; hydro < mean.length; hydro++) {
            latest[hydro] = mean[hydro] + pace * (latest[hydro] - mean[hydro]);
        }
        learnt.setMeanState(latest);
    }
}
