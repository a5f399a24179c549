package io.jusante.engine.training;

/**
 * What a forward pass says of the policy's cost.
 *
 * @param count how many of its paths followed the policy; with none, the figures are 0 and mean nothing
 * @param exact whether the mean is the policy's risk-adjusted cost itself, and no estimate
 */
record PathCosts(double mean, double deviation, int count, boolean exact) {
    /** The mean and sample deviation, summed in path order. */
    static PathCosts of(double[] costs) {
        if (costs.length == 0) {
            return new PathCosts(0, 0, 0, false);
        }
        double total = 0;
        for (double cost : costs) {
            total += cost;
        }
        double mean = total / costs.length;
        double squares = 0;
        for (double cost : costs) {
            squares += (cost - mean) * (cost - mean);
        }
        double deviation = costs.length == 1 ? 0 : Math.sqrt(squares / (costs.length - 1));
        return new PathCosts(mean, deviation, costs.length, false);
    }

    /** A policy that misses a hard limit anywhere has no finite cost. */
    static PathCosts exact(double cost, int paths) {
        return Double.isFinite(cost) ? new PathCosts(cost, 0, paths, true) : new PathCosts(0, 0, 0, true);
    }
}
