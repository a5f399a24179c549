package io.jusante.engine.stochastic.estimation;

import io.jusante.engine.model.InflowEquation;
import io.jusante.engine.stochastic.Correlation;
import io.jusante.engine.stochastic.Mixing;
import io.jusante.engine.stochastic.NoiseClass;
import io.jusante.engine.stochastic.history.PeriodSeries;
import io.jusante.engine.stochastic.inflow.InflowEquations;
import io.jusante.engine.stochastic.inflow.InflowTerms;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;

/** One long run of the model of some hydros, with fresh noise. */
final class GeneratedYears {
    /** Enough for the model to forget that it started from the means. */
    private static final int WARM_UP_YEARS = 20;

    private final int[] hydros;
    private final int allHydros;
    private final double leastInflow;
    private final List<List<InflowTerms>> terms;
    private final List<InflowEquation> equations;
    private final List<List<Mixing>> mixings = new ArrayList<>();

    /**
     * @param groups the correlation of each season
     * @param hydros ascending positions
     */
    GeneratedYears(FittedCycle model, List<List<Correlation.Group>> groups, int[] hydros, boolean truncates) {
        this.hydros = hydros;
        allHydros = model.fits().size();
        leastInflow = truncates ? 0 : Double.NEGATIVE_INFINITY;
        terms = Arrays.stream(hydros)
                .mapToObj(hydro -> model.fits().get(hydro).seasons())
                .toList();
        equations = InflowEquations.ofCycle(terms, model.settings().multiplicative());
        for (List<Correlation.Group> ofSeason : groups) {
            mixings.add(ofSeason.stream()
                    .filter(group -> group.kind() == NoiseClass.INFLOW)
                    .map(group -> group.keeping(member -> Arrays.binarySearch(hydros, member) >= 0))
                    .filter(group -> group.members().length > 1)
                    .map(Mixing::of)
                    .toList());
        }
    }

    /** In the order of the hydros. */
    List<PeriodSeries> draw(int years, long seed) {
        Random random = new Random(seed);
        int seasons = equations.size();
        double[][] series = new double[hydros.length][years * seasons];
        double[][] memory = meanLags();
        for (int period = -WARM_UP_YEARS * seasons; period < years * seasons; period++) {
            double[] inflows = next(Math.floorMod(period, seasons), memory, random);
            if (memory.length > 0) {
                System.arraycopy(memory, 0, memory, 1, memory.length - 1);
                memory[0] = inflows;
            }
            for (int place = 0; place < hydros.length && period >= 0; place++) {
                series[place][period] = inflows[place];
            }
        }
        return Arrays.stream(series).map(values -> new PeriodSeries(0, values)).toList();
    }

    private double[] next(int season, double[][] memory, Random random) {
        double[] noise = new double[allHydros];
        for (int hydro : hydros) {
            noise[hydro] = random.nextGaussian();
        }
        mixings.get(season).forEach(mixing -> mixing.apply(noise));
        InflowEquation equation = equations.get(season);
        double[] inflows = equation.predictions(memory);
        for (int place = 0; place < hydros.length; place++) {
            inflows[place] = Math.max(leastInflow, equation.inflow(place, inflows[place], noise[hydros[place]]));
        }
        return inflows;
    }

    private double[][] meanLags() {
        double[][] memory = new double[equations.getFirst().lagWeights().length][];
        for (int lag = 0; lag < memory.length; lag++) {
            int season = Math.floorMod(-1 - lag, equations.size());
            memory[lag] = terms.stream()
                    .mapToDouble(hydro -> hydro.get(season).moments().mean())
                    .toArray();
        }
        return memory;
    }
}
