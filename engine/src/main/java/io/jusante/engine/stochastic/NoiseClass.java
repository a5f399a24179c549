package io.jusante.engine.stochastic;

import io.jusante.engine.model.Noise;
import io.jusante.engine.model.Profile;
import io.jusante.engine.model.StageUncertainty;
import java.util.List;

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

    /** A stage's loads or availabilities; inflows have none. */
    public List<Profile> profiles(StageUncertainty stage) {
        return switch (this) {
            case INFLOW -> List.of();
            case LOAD -> stage.loads();
            case AVAILABILITY -> stage.availabilities();
        };
    }
}
