package io.jusante.engine.stochastic;

import io.jusante.engine.model.InflowEquation;
import io.jusante.engine.model.Noise;
import io.jusante.engine.model.StageUncertainty;
import io.jusante.engine.model.Uncertainty;
import java.util.Arrays;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;

/** What a study with multiplicative noise needs beyond its equations. */
public final class MultiplicativeNoise {
    private static final double ROUNDING_M3S = 1e-6;

    private MultiplicativeNoise() {}

    /** Shifts each hydro's noise so that its factors average 1: a few draws of a skewed factor mostly fall short. */
    public static List<Noise> withMeanFactorOne(InflowEquation equation, List<Noise> openings) {
        double[] shifts = new double[equation.sigma().length];
        Arrays.setAll(shifts, hydro -> shift(equation, hydro, openings));
        return openings.stream()
                .map(opening -> {
                    double[] inflow = opening.inflow().clone();
                    Mixing.addMultiple(inflow, 1, shifts, 0);
                    return new Noise(inflow, opening.load(), opening.availability());
                })
                .toList();
    }

    private static double shift(InflowEquation equation, int hydro, List<Noise> openings) {
        double sum = 0;
        for (Noise opening : openings) {
            sum += equation.factor(hydro, opening.inflow()[hydro]);
        }
        double sigma = equation.sigma()[hydro];
        return sigma == 0 || sum == 0 ? 0 : -StrictMath.log(sum / openings.size()) / sigma;
    }

    /** By hydro, the position of the first stage at which some past can push its prediction below the floor. */
    public static SortedMap<Integer, Integer> floorBreaches(Uncertainty uncertainty, int[] visits) {
        SortedMap<Integer, Integer> breaches = new TreeMap<>();
        double[][] lowestMemory = uncertainty.initialMemory();
        for (int stage : visits) {
            StageUncertainty random = uncertainty.stages().get(stage);
            InflowEquation equation = random.inflow();
            double[] lowest = equation.predictions(lowestMemory);
            for (int hydro = 0; hydro < lowest.length; hydro++) {
                if (equation.sigma()[hydro] > 0) {
                    if (lowest[hydro] < equation.floor()[hydro] - ROUNDING_M3S || hasNegativeWeight(equation, hydro)) {
                        breaches.putIfAbsent(hydro, stage);
                    }
                    lowest[hydro] = equation.floor()[hydro];
                }
            }
            lowestMemory = Inversion.advance(random.transition(), lowestMemory, lowest);
        }
        return breaches;
    }

    private static boolean hasNegativeWeight(InflowEquation equation, int hydro) {
        return Arrays.stream(equation.lagWeights()).anyMatch(weights -> weights[hydro] < 0);
    }
}
