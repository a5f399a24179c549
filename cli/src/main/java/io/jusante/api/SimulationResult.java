package io.jusante.api;

import io.jusante.io.output.digest.Weights;
import java.util.List;
import java.util.stream.IntStream;

/** How a simulation ended. Its tables are in the output directory. */
public final class SimulationResult {
    private final boolean cancelled;
    private final List<Double> scenarioCosts;
    private final Weights weights;

    SimulationResult(boolean cancelled, List<Double> scenarioCosts, Weights weights) {
        this.weights = weights;
        this.cancelled = cancelled;
        this.scenarioCosts = scenarioCosts;
    }

    /** Whether a cancellation or a STOP file ended it. */
    public boolean cancelled() {
        return cancelled;
    }

    /** The present value of each scenario, up to {@code reporting.last_stage_id} if that is set; empty if cancelled. */
    public List<Double> scenarioCosts() {
        return scenarioCosts;
    }

    /** In the same order: each path's own in an enumerated simulation, and otherwise all the same. */
    public List<Double> scenarioProbabilities() {
        return IntStream.range(0, scenarioCosts.size()).mapToObj(weights::share).toList();
    }

    /**
     * The mean of {@link #scenarioCosts}, weighted by {@link #scenarioProbabilities}.
     *
     * @throws IllegalStateException if the simulation was cancelled
     */
    public double expectedCost() {
        if (cancelled) {
            throw new IllegalStateException("a cancelled simulation has no expected cost");
        }
        return weights.mean(scenarioCosts::get);
    }
}
