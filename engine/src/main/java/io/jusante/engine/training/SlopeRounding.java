package io.jusante.engine.training;

import io.jusante.engine.model.StageUncertainty;
import io.jusante.engine.model.StateLayout;
import io.jusante.engine.model.Study;
import io.jusante.engine.model.Uncertainty;
import io.jusante.engine.settings.Acceleration;
import io.jusante.policy.Cut;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Rounds the slopes of a very large study's cuts to single precision, in which a pool stores them in half the room.
 * Rounding down can only lower a cut where the state is positive, so it needs states that have a floor. It lowers the
 * cut by about one part in ten million.
 */
public final class SlopeRounding {
    private static final int FEWEST_STATES = 1024;

    /** By state variable, how far below zero it can go; null where slopes stay as they are. */
    private final double @Nullable [] depths;

    public SlopeRounding(Study study, Acceleration acceleration) {
        StateLayout layout = new StateLayout(study);
        List<StageUncertainty> stages = study.uncertainty().stages();
        boolean rounds = !acceleration.equals(Acceleration.NONE)
                && layout.dimension() >= FEWEST_STATES
                && stages.stream().allMatch(stage -> stage.inflow().isMultiplicative());
        depths = rounds ? depths(study, layout) : null;
    }

    public int bytesPerSlope() {
        return depths == null ? Double.BYTES : Float.BYTES;
    }

    Cut apply(Cut cut) {
        if (depths == null) {
            return cut;
        }
        double[] slopes = new double[depths.length];
        double intercept = cut.intercept();
        for (int state = 0; state < slopes.length; state++) {
            double slope = cut.slopes()[state];
            float nearest = (float) slope;
            slopes[state] = nearest > slope ? Math.nextDown(nearest) : nearest;
            intercept -= (slope - slopes[state]) * depths[state];
        }
        return new Cut(cut.iteration(), cut.forwardPass(), intercept, slopes);
    }

    private static double[] depths(Study study, StateLayout layout) {
        Uncertainty uncertainty = study.uncertainty();
        double[] depths = new double[layout.dimension()];
        for (int hydro = 0; hydro < study.system().hydros().size(); hydro++) {
            double depth = 0;
            for (StageUncertainty stage : uncertainty.stages()) {
                depth = Math.max(depth, -stage.inflow().floor()[hydro]);
            }
            for (double[] slot : uncertainty.initialMemory()) {
                depth = Math.max(depth, -slot[hydro]);
            }
            for (int slot = 0; slot < uncertainty.memorySlots(); slot++) {
                depths[layout.memory(slot, hydro)] = depth;
            }
        }
        return depths;
    }
}
