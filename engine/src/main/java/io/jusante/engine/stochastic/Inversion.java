package io.jusante.engine.stochastic;

import io.jusante.engine.model.InflowEquation;
import io.jusante.engine.model.MemoryTransition;
import io.jusante.engine.model.Profile;
import io.jusante.engine.model.StageUncertainty;
import io.jusante.engine.model.Uncertainty;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;

/** Finds the noise under which the model gives known values. */
public final class Inversion {
    private static final double AGREEMENT = 1e-6;
    /** A logarithm whose factor is exactly 0, and that files can hold. */
    private static final double LOG_OF_ZERO = -800;

    /** An inflow that the model cannot give, as it has no noise there or a floor above it. The stage is a position. */
    public record Mismatch(int stage, int hydro, double given, double modelled) {}

    private Inversion() {}

    /** Values that are not known. They are taken to be what the model expects. */
    public static double[] unknown(int entities) {
        double[] values = new double[entities];
        Arrays.fill(values, Double.NaN);
        return values;
    }

    /**
     * The noise of each visit that comes nearest to the values.
     *
     * @param values by visit and entity; a visit past their end takes those of its stage
     */
    public static double[][] noise(NoiseClass kind, Uncertainty uncertainty, double[][] values, int[] visits) {
        if (kind == NoiseClass.INFLOW) {
            // Mismatches are refused when a case is loaded.
            return inflowNoise(uncertainty, values, visits, _ -> {});
        }
        double[][] noise = new double[visits.length][];
        for (int visit = 0; visit < visits.length; visit++) {
            List<Profile> profiles = kind.profiles(uncertainty.stages().get(visits[visit]));
            noise[visit] = profileNoise(profiles, valuesAt(values, visits, visit));
        }
        return noise;
    }

    /**
     * The noise of each visit, with the lags moving along the path from the study's initial ones.
     *
     * @param values by visit and hydro; a visit past their end takes those of its stage
     */
    public static double[][] inflowNoise(
            Uncertainty uncertainty, double[][] values, int[] visits, Consumer<Mismatch> onMismatch) {
        double[][] noise = new double[visits.length][];
        double[][] memory = uncertainty.initialMemory();
        double least = uncertainty.negativeInflows().truncates() ? 0 : Double.NEGATIVE_INFINITY;
        for (int visit = 0; visit < visits.length; visit++) {
            StageUncertainty stage = uncertainty.stages().get(visits[visit]);
            double[] given = valuesAt(values, visits, visit);
            double[] inflow = stage.inflow().predictions(memory);
            noise[visit] = new double[given.length];
            for (int hydro = 0; hydro < given.length; hydro++) {
                double wanted = Double.isNaN(given[hydro]) ? inflow[hydro] : given[hydro];
                noise[visit][hydro] = noise(stage.inflow(), hydro, inflow[hydro], wanted);
                double reached = reached(stage.inflow(), hydro, inflow[hydro], noise[visit][hydro], wanted);
                inflow[hydro] = Math.max(least, reached);
                if (Math.abs(Math.max(least, wanted) - inflow[hydro]) > AGREEMENT) {
                    onMismatch.accept(new Mismatch(visits[visit], hydro, wanted, inflow[hydro]));
                }
            }
            memory = advance(stage.transition(), memory, inflow);
        }
        return noise;
    }

    /** That which comes nearest to the given inflow. */
    private static double noise(InflowEquation equation, int hydro, double prediction, double given) {
        double sigma = equation.sigma()[hydro];
        if (sigma == 0) {
            return 0;
        }
        if (!equation.isMultiplicative()) {
            return (given - prediction) / sigma;
        }
        double factor = (given - equation.floor()[hydro]) / (prediction - equation.floor()[hydro]);
        if (!Double.isFinite(factor)) {
            return 0;
        }
        return (factor > 0 ? StrictMath.log(factor) : LOG_OF_ZERO) / sigma + sigma / 2;
    }

    /** Additive noise reaches any inflow, and its rounding is kept out of the lags. */
    private static double reached(InflowEquation equation, int hydro, double prediction, double noise, double given) {
        boolean exact = !equation.isMultiplicative() && equation.sigma()[hydro] != 0;
        return exact ? given : equation.inflow(hydro, prediction, noise);
    }

    /** The noise of loads or availabilities, which have no memory. */
    private static double[] profileNoise(List<Profile> profiles, double[] values) {
        double[] noise = new double[values.length];
        for (int entity = 0; entity < noise.length; entity++) {
            Profile profile = profiles.get(entity);
            boolean atMean = profile.deviation() == 0 || Double.isNaN(values[entity]);
            noise[entity] = atMean ? 0 : (values[entity] - profile.mean()) / profile.deviation();
        }
        return noise;
    }

    private static double[] valuesAt(double[][] values, int[] visits, int visit) {
        return values[visit < values.length ? visit : visits[visit]];
    }

    static double[][] advance(MemoryTransition transition, double[][] memory, double[] inflow) {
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
