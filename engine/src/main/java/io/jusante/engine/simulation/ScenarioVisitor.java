package io.jusante.engine.simulation;

import io.jusante.engine.stage.PathWalker;
import io.jusante.engine.stage.StageProblem;
import io.jusante.engine.stage.StageSolution;
import io.jusante.engine.stochastic.PathSampler;
import io.jusante.policy.Basis;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Leads one scenario through its stages. */
final class ScenarioVisitor implements PathWalker.Visitor {
    private final SimulatedProblems problems;
    private final StartingBases starts;
    private final List<PathSampler.Draw> draws;
    private final @Nullable StageResults results;
    private final @Nullable ReferenceScenario reference;
    private final int leadingVisits;
    private final Map<Integer, Basis> latestByStage = new HashMap<>();
    private double[] conditions = {};
    private int stage;
    private int step;

    /**
     * @param leadingVisits how many have results; the rest of a cyclic path only adds to its cost and its missed limits
     * @param results takes each solved stage, unless the scenario has been written before
     * @param reference takes the scenario's bases, if later ones start from it
     */
    ScenarioVisitor(
            SimulatedProblems problems,
            StartingBases starts,
            List<PathSampler.Draw> draws,
            int leadingVisits,
            @Nullable StageResults results,
            @Nullable ReferenceScenario reference) {
        this.problems = problems;
        this.starts = starts;
        this.draws = draws;
        this.leadingVisits = leadingVisits;
        this.results = results;
        this.reference = reference;
    }

    @Override
    public StageProblem problem(int stage, double[] incoming) {
        this.stage = stage;
        conditions = starts.conditions(stage, incoming, draws.get(step).noise());
        return problems.at(stage, incoming);
    }

    @Override
    public @Nullable Basis start(int stage) {
        return step < leadingVisits ? starts.nearest(step, stage, conditions) : latestByStage.get(stage);
    }

    @Override
    public void onSolved(int visit, StageSolution solution, double discount) {
        step = visit + 1;
        if (draws.size() > leadingVisits) {
            latestByStage.put(stage, solution.basis());
        }
        if (visit >= leadingVisits) {
            if (results != null) {
                results.addMisses(visit, solution);
            }
            return;
        }
        if (results != null) {
            results.add(visit, solution, discount);
        }
        if (reference != null) {
            reference.bases().add(solution.basis());
            reference.conditions().add(conditions);
        }
    }
}
