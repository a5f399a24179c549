package io.jusante.engine.stochastic;

import io.jusante.engine.model.MemoryTransition;
import io.jusante.engine.model.Profile;
import io.jusante.engine.model.StageUncertainty;
import io.jusante.engine.model.Uncertainty;
import java.util.List;
import java.util.function.Consumer;

/** Finds the noise under which the model gives known values. */
public final class Inversion {
    private static final double AGREEMENT = 1e-10;

    /** An inflow that the model cannot give, because it has no noise there. The stage is a position. */
    public record Mismatch(int stage, int hydro, double given, double modelled) {}

    private Inversion() {}

    /**
     * The noise of each visit, with the lags moving along the path from the study's initial ones.
     *
     * @param values by visit and hydro; a visit past their end takes those of its stage
     */
    public static double[][] inflowNoise(
            Uncertainty uncertainty, double[][] values, int[] visits, Consumer<Mismatch> onMismatch) {
        double[][] noise = new double[visits.length][];
        double[][] memory = uncertainty.initialMemory();
        for (int visit = 0; visit < visits.length; visit++) {
            StageUncertainty stage = uncertainty.stages().get(visits[visit]);
            double[] given = valuesAt(values, visits, visit);
            double[] inflow = stage.inflow().predictions(memory);
            noise[visit] = new double[given.length];
            for (int hydro = 0; hydro < given.length; hydro++) {
                double sigma = stage.inflow().sigma()[hydro];
                if (sigma != 0) {
                    noise[visit][hydro] = (given[hydro] - inflow[hydro]) / sigma;
                    inflow[hydro] = given[hydro];
                } else if (Math.abs(given[hydro] - inflow[hydro]) > AGREEMENT) {
                    onMismatch.accept(new Mismatch(visits[visit], hydro, given[hydro], inflow[hydro]));
                }
                if (uncertainty.negativeInflows().truncates()) {
                    inflow[hydro] = Math.max(0, inflow[hydro]);
                }
            }
            memory = advance(stage.transition(), memory, inflow);
        }
        return noise;
    }

    /** The noise of loads or availabilities, which have no memory. */
    static double[] profileNoise(List<Profile> profiles, double[] values) {
        double[] noise = new double[values.length];
        for (int entity = 0; entity < noise.length; entity++) {
            Profile profile = profiles.get(entity);
            noise[entity] = profile.deviation() == 0 ? 0 : (values[entity] - profile.mean()) / profile.deviation();
        }
        return noise;
    }

    static double[] valuesAt(double[][] values, int[] visits, int visit) {
        return values[visit < values.length ? visit : visits[visit]];
    }

    private static double[][] advance(MemoryTransition transition, double[][] memory, double[] inflow) {
        double[][] next = new double[memory.length][inflow.length];
        for (int slot = 0; slot < memory.length; slot++) {
            Mixing.addMultiple(next[slot], transition.fromInflow()[slot], inflow, 0);
            for (int source = 0; source < memory.length; source++) {
                if (transition.fromMemory()[slot][source] != 0) {
                    Mixing.addMultiple(next[slot], transition.fromMemory()[slot][source], memory[source], 0);
                }
            }
        }
        return next;
    }
}
