package io.jusante.engine.stochastic.estimation;

import io.jusante.engine.stochastic.inflow.InflowTerms;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The spread that one hydro's model settles at, found by carrying the covariances of its standardised lags round the
 * cycle. Additive and multiplicative noise give the same.
 */
final class ModelSpread {
    private static final int MOST_CYCLES = 500;
    private static final double SETTLED = 1e-10;
    private static final double EXPLODED = 1e12;
    /** The share of a season's variance that its lags may explain. */
    private static final double MOST_EXPLAINED = 0.98;

    private final List<InflowTerms> seasons;
    private final double[][] weights;
    private final double[] explained;
    private double[][] covariances;

    private ModelSpread(List<InflowTerms> seasons, boolean matchRecord) {
        this.seasons = seasons;
        int lags = seasons.stream().mapToInt(InflowTerms::lags).max().orElse(0);
        weights = new double[seasons.size()][];
        Arrays.setAll(weights, season -> standardisedWeights(season, lags));
        explained = new double[seasons.size()];
        covariances = new double[lags][lags];
        for (int lag = 0; lag < lags; lag++) {
            covariances[lag][lag] = 1;
        }
        double change = 1;
        for (int cycle = 0; cycle < MOST_CYCLES && change > SETTLED && change < EXPLODED; cycle++) {
            // A cycle may be shorter than the lags, so that a change takes several to show.
            change = cycle * seasons.size() <= lags ? 1 : 0;
            for (int season = 0; season < seasons.size(); season++) {
                double before = explained[season];
                advance(season, matchRecord);
                change = Math.max(change, Math.abs(explained[season] - before));
            }
        }
    }

    /** By season, the model's deviation as a multiple of the one that it was meant to have. */
    static double[] ratios(List<InflowTerms> seasons) {
        ModelSpread spread = new ModelSpread(seasons, false);
        double[] ratios = new double[seasons.size()];
        Arrays.setAll(ratios, season -> Math.sqrt(spread.explained[season] + noiseVariance(seasons.get(season))));
        return ratios;
    }

    /** Gives the noise the variance that the lags leave, and shrinks the coefficients that would leave none. */
    static List<InflowTerms> matchedToRecord(List<InflowTerms> seasons) {
        ModelSpread spread = new ModelSpread(seasons, true);
        List<InflowTerms> matched = new ArrayList<>();
        for (int season = 0; season < seasons.size(); season++) {
            double explained = Math.max(0, spread.explained[season]);
            InflowTerms terms = seasons.get(season).withLagsScaled(shrinkage(explained));
            double ratio = Math.sqrt(1 - Math.min(explained, MOST_EXPLAINED));
            matched.add(terms.withCoefficients(terms.coefficients(), ratio));
        }
        return matched;
    }

    private void advance(int season, boolean matchRecord) {
        int lags = covariances.length;
        double[] withLags = new double[lags];
        Arrays.setAll(withLags, lag -> LinearSystem.dot(covariances[lag], weights[season]));
        explained[season] = LinearSystem.dot(withLags, weights[season]);
        double scale = matchRecord ? shrinkage(explained[season]) : 1;
        double[][] next = new double[lags][lags];
        for (int lag = 1; lag < lags; lag++) {
            next[0][lag] = scale * withLags[lag - 1];
            next[lag][0] = next[0][lag];
            System.arraycopy(covariances[lag - 1], 0, next[lag], 1, lags - 1);
        }
        if (lags > 0) {
            next[0][0] = matchRecord ? 1 : explained[season] + noiseVariance(seasons.get(season));
        }
        covariances = next;
    }

    private static double shrinkage(double explained) {
        return explained > MOST_EXPLAINED ? Math.sqrt(MOST_EXPLAINED / explained) : 1;
    }

    private static double noiseVariance(InflowTerms terms) {
        return terms.residualRatio() * terms.residualRatio();
    }

    private double[] standardisedWeights(int season, int lags) {
        InflowTerms terms = seasons.get(season);
        double[] standardised = new double[lags];
        for (int lag = 1; lag <= lags && terms.moments().deviation() > 0; lag++) {
            double past = seasons.get(Math.floorMod(season - lag, seasons.size()))
                    .moments()
                    .deviation();
            standardised[lag - 1] = past == 0 ? 0 : terms.coefficient(lag) + terms.annualWeight(lag) * past;
        }
        return standardised;
    }
}
