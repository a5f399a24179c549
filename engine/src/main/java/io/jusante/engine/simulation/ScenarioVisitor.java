package io.jusante.engine.simulation;

import io.jusante.engine.model.Node;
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
    public StageProblem problem(Node node, double[] incoming) {
        conditions = starts.conditions(node.stage(), incoming, draws.get(step).noise());
        return problems.at(node, incoming);
    }

    @Override
    public @Nullable Basis start(Node node) {
        return step < leadingVisits ? starts.nearest(step, node, conditions) : latestByStage.get(node.stage());
    }

    @Override
    public double[] onSolved(int visit, StageSolution solution, double discount) {
        record(visit, solution, discount);
        return solution.outgoingState();
    }

    private void record(int visit, StageSolution solution, double discount) {
        Node node = draws.get(visit).node();
        step = visit + 1;
        if (draws.size() > leadingVisits) {
            latestByStage.put(node.stage(), solution.basis());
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
            reference.steps().add(new ReferenceScenario.Step(node.id(), solution.basis(), conditions));
        }
    }
}
