package io.jusante.engine.training;

/** The mean and sample deviation of the forward paths' costs, summed in path order. */
record PathCosts(double mean, double deviation) {

    static PathCosts of(double[] costs) {
        if (costs.length == 0) {
            return new PathCosts(0, 0);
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
        return new PathCosts(mean, costs.length == 1 ? 0 : Math.sqrt(squares / (costs.length - 1)));
    }
}
