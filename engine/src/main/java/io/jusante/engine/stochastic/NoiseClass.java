package io.jusante.engine.stochastic;

import io.jusante.engine.model.Noise;

/** The kinds of quantity that are random, in the order in which they stand in a noise vector. */
public enum NoiseClass {
    INFLOW,
    LOAD,
    AVAILABILITY;

    public double[] of(Noise noise) {
        return switch (this) {
            case INFLOW -> noise.inflow();
            case LOAD -> noise.load();
            case AVAILABILITY -> noise.availability();
        };
    }
}
