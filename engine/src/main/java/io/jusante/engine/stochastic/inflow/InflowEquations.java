package io.jusante.engine.stochastic.inflow;

import io.jusante.engine.model.InflowEquation;
import io.jusante.engine.stochastic.seasons.Timeline;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The inflow model in m3/s, stage by stage.
 *
 * @param gaps the lags that the model reads, but for which it has no moments
 */
public record InflowEquations(List<InflowEquation> byStage, List<Gap> gaps) {

    /** The stage is a position, and lags count from 1. */
    public record Gap(int stage, int hydro, int lag) {}

    public static InflowEquations of(InflowModel model, Timeline timeline, int lags, boolean multiplicative) {
        LagMoments lagMoments = new LagMoments(model, timeline, lags);
        List<InflowEquation> equations = new ArrayList<>();
        List<Gap> gaps = new ArrayList<>();
        int hydros = model.hydros();
        for (int stage : IntStream.range(0, timeline.stages().size()).toArray()) {
            InflowEquation equation = blank(hydros, lags, multiplicative);
            for (int hydro : IntStream.range(0, hydros).toArray()) {
                InflowTerms terms = model.get(timeline.stages().get(stage).id(), hydro);
                if (terms != null) {
                    fill(equation, hydro, terms, lag -> lagMoments.find(stage, lag, hydro))
                            .forEach(lag -> gaps.add(new Gap(stage, hydro, lag)));
                }
            }
            equations.add(equation);
        }
        return new InflowEquations(List.copyOf(equations), List.copyOf(gaps));
    }

    /** One equation for each season, from the terms of at least one hydro, by hydro and then season. */
    public static List<InflowEquation> ofCycle(List<List<InflowTerms>> terms, boolean multiplicative) {
        int seasons = terms.getFirst().size();
        int lags = terms.stream()
                .flatMap(List::stream)
                .mapToInt(InflowTerms::lags)
                .max()
                .orElse(0);
        List<InflowEquation> equations = new ArrayList<>();
        for (int season : IntStream.range(0, seasons).toArray()) {
            InflowEquation equation = blank(terms.size(), lags, multiplicative);
            for (int hydro = 0; hydro < terms.size(); hydro++) {
                List<InflowTerms> own = terms.get(hydro);
                fill(
                        equation,
                        hydro,
                        own.get(season),
                        lag -> own.get(Math.floorMod(season - lag, seasons)).moments());
            }
            equations.add(equation);
        }
        return equations;
    }

    private static InflowEquation blank(int hydros, int lags, boolean multiplicative) {
        return new InflowEquation(
                new double[hydros],
                new double[lags][hydros],
                new double[hydros],
                new double[multiplicative ? hydros : 0]);
    }

    /** Gives the lags that the terms read, and that have no moments. */
    private static List<Integer> fill(
            InflowEquation equation, int hydro, InflowTerms terms, IntFunction<@Nullable Moments> momentsOfLag) {
        List<Integer> gaps = new ArrayList<>();
        double base = terms.moments().mean();
        for (int lag = 1; lag <= terms.lags(); lag++) {
            Moments past = momentsOfLag.apply(lag);
            if (past == null) {
                past = Moments.ZERO;
                if (terms.coefficient(lag) != 0 || terms.annualWeight(lag) != 0) {
                    gaps.add(lag);
                }
            }
            double weight = terms.lagWeight(lag, past);
            equation.lagWeights()[lag - 1][hydro] = weight;
            base -= weight * past.mean();
        }
        equation.base()[hydro] = base;
        if (equation.isMultiplicative()) {
            equation.sigma()[hydro] = terms.logDeviation();
            equation.floor()[hydro] = terms.moments().floor();
        } else {
            equation.sigma()[hydro] = terms.moments().deviation() * terms.residualRatio();
        }
        return gaps;
    }
}
