package io.jusante.engine.simulation;

import io.jusante.engine.stage.PathWalker;
import io.jusante.engine.stage.StageProblem;
import io.jusante.engine.stage.StageSolution;
import io.jusante.engine.stochastic.PathSampler;
import io.jusante.policy.Basis;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Leads one scenario through its stages. */
final class ScenarioGuide implements PathWalker.Guide {
    private final SimulatedProblems problems;
    private final StartingBases starts;
    private final List<PathSampler.Draw> draws;
    private final @Nullable StageResults results;
    private final @Nullable Pilot trail;
    private double[] conditions = {};
    private int step;

    /**
     * @param results takes each solved stage, unless the scenario has been written before
     * @param trail takes the scenario's bases, if it is a pilot
     */
    ScenarioGuide(
            SimulatedProblems problems,
            StartingBases starts,
            List<PathSampler.Draw> draws,
            @Nullable StageResults results,
            @Nullable Pilot trail) {
        this.problems = problems;
        this.starts = starts;
        this.draws = draws;
        this.results = results;
        this.trail = trail;
    }

    @Override
    public StageProblem problem(int stage, double[] incoming) {
        conditions = starts.conditions(stage, incoming, draws.get(step).noise());
        return problems.at(stage, incoming);
    }

    @Override
    public @Nullable Basis start(int stage) {
        return starts.nearest(step, stage, conditions);
    }

    @Override
    public void arrive(int visit, StageSolution solution, double discount) {
        if (results != null) {
            results.add(visit, solution, discount);
        }
        if (trail != null) {
            trail.bases().add(solution.basis());
            trail.conditions().add(conditions);
        }
        step = visit + 1;
    }
}
