package io.jusante.api;

import java.util.List;

/** How a simulation ended. Its tables are in the output directory. */
public final class SimulationResult {
    private final boolean cancelled;
    private final List<Double> scenarioCosts;

    SimulationResult(boolean cancelled, List<Double> scenarioCosts) {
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

    /**
     * The mean of {@link #scenarioCosts}.
     *
     * @throws IllegalStateException if the simulation was cancelled
     */
    public double expectedCost() {
        return scenarioCosts.stream()
                .mapToDouble(Double::doubleValue)
                .average()
                .orElseThrow(() -> new IllegalStateException("a cancelled simulation has no expected cost"));
    }
}
