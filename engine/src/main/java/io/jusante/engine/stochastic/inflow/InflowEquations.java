package io.jusante.engine.stochastic.inflow;

import io.jusante.engine.model.InflowEquation;
import io.jusante.engine.stochastic.seasons.Timeline;
import java.util.ArrayList;
import java.util.List;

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
        for (int stage = 0; stage < timeline.stages().size(); stage++) {
            var equation = new InflowEquation(
                    new double[hydros],
                    new double[lags][hydros],
                    new double[hydros],
                    new double[multiplicative ? hydros : 0]);
            for (int hydro = 0; hydro < hydros; hydro++) {
                InflowTerms terms = model.get(timeline.stages().get(stage).id(), hydro);
                if (terms != null) {
                    gaps.addAll(fill(equation, terms, lagMoments, stage, hydro));
                }
            }
            equations.add(equation);
        }
        return new InflowEquations(List.copyOf(equations), List.copyOf(gaps));
    }

    private static List<Gap> fill(
            InflowEquation equation, InflowTerms terms, LagMoments lagMoments, int stage, int hydro) {
        List<Gap> gaps = new ArrayList<>();
        double base = terms.moments().mean();
        for (int lag = 1; lag <= terms.lags(); lag++) {
            Moments past = lagMoments.find(stage, lag, hydro);
            if (past == null) {
                past = Moments.ZERO;
                if (terms.coefficient(lag) != 0 || terms.annualWeight(lag) != 0) {
                    gaps.add(new Gap(stage, hydro, lag));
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
