package io.jusante.engine.model;

/**
 * Incremental inflows of one stage. Hydro h has the prediction {@code base[h] + sum over l of lagWeights[l][h] *
 * memory[l][h]}. Additive noise adds {@code sigma[h] * noise} to it. Multiplicative noise scales its excess over {@code
 * floor[h]} by a log-normal {@link #factor} of mean 1. Either way an outcome's inflow is affine in the memory.
 *
 * @param lagWeights one array for each of the study's lags, newest first
 * @param sigma in m3/s if the noise is additive, else the deviation of the factor's logarithm
 * @param floor empty if the noise is additive
 */
public record InflowEquation(double[] base, double[][] lagWeights, double[] sigma, double[] floor) {

    /** With additive noise. */
    public InflowEquation(double[] base, double[][] lagWeights, double[] sigma) {
        this(base, lagWeights, sigma, new double[0]);
    }

    public boolean isMultiplicative() {
        return floor.length > 0;
    }

    /** The memory is by slot, then hydro. */
    public double[] predictions(double[][] memory) {
        double[] predictions = base.clone();
        for (int lag = 0; lag < lagWeights.length; lag++) {
            for (int hydro = 0; hydro < predictions.length; hydro++) {
                predictions[hydro] += lagWeights[lag][hydro] * memory[lag][hydro];
            }
        }
        return predictions;
    }

    /** What the noise multiplies the lag weights by. */
    public double factor(int hydro, double noise) {
        return isMultiplicative() ? StrictMath.exp(sigma[hydro] * (noise - sigma[hydro] / 2)) : 1;
    }

    public double inflow(int hydro, double prediction, double noise) {
        return isMultiplicative()
                ? floor[hydro] + factor(hydro, noise) * (prediction - floor[hydro])
                : prediction + sigma[hydro] * noise;
    }
}
