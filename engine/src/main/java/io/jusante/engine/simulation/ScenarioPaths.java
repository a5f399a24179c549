package io.jusante.engine.simulation;

import io.jusante.engine.model.Graph;
import io.jusante.engine.model.Node;
import io.jusante.engine.model.Study;
import io.jusante.engine.stochastic.EnumeratedSampler;
import io.jusante.engine.stochastic.PathSampler;
import io.jusante.policy.Policy;
import java.util.List;

/** Which way each scenario of a simulation takes through the graph, and how likely that is. Immutable. */
public final class ScenarioPaths {
    private final Graph graph;
    private final PathSampler sampler;
    private final long stream;
    private final int count;
    private final int steps;

    public ScenarioPaths(Study study, PathSampler sampler, Policy policy, int count) {
        this.sampler = sampler;
        this.count = count;
        graph = new Graph(study);
        stream = policy.randomStream();
        steps = study.horizon().visits().length;
    }

    public int count() {
        return count;
    }

    /** How many visits of a scenario have results. */
    public int steps() {
        return steps;
    }

    /** Whether scenario k is path k of a tree, rather than a draw. */
    public boolean isEnumerated() {
        return sampler instanceof EnumeratedSampler;
    }

    /** By scenario; empty for a sample, whose scenarios count alike. */
    public double[] probabilities() {
        return isEnumerated() ? graph.pathProbabilities() : new double[0];
    }

    /** One for each of the {@link #steps}. */
    public List<Node> nodes(int scenario) {
        return sampler.route(graph, key(scenario), steps);
    }

    PathSampler.Key key(int scenario) {
        return new PathSampler.Key(PathSampler.Purpose.SIMULATION, stream, 0, scenario, count);
    }
}
