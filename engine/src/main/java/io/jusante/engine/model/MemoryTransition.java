package io.jusante.engine.model;

/**
 * How every hydro's inflow memory moves on during a stage: slot i becomes
 * {@code fromInflow[i] * inflow + sum over j of fromMemory[i][j] * memory[j]}.
 */
public record MemoryTransition(double[][] fromMemory, double[] fromInflow) {

    /** The inflow becomes the newest lag, and the oldest is forgotten. */
    public static MemoryTransition shift(int lags) {
        double[][] fromMemory = new double[lags][lags];
        double[] fromInflow = new double[lags];
        for (int lag = 1; lag < lags; lag++) {
            fromMemory[lag][lag - 1] = 1;
        }
        if (lags > 0) {
            fromInflow[0] = 1;
        }
        return new MemoryTransition(fromMemory, fromInflow);
    }
}
