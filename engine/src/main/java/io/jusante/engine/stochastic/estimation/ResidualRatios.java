package io.jusante.engine.stochastic.estimation;

import io.jusante.engine.stochastic.inflow.InflowModel;
import io.jusante.engine.stochastic.inflow.InflowTerms;
import io.jusante.engine.stochastic.inflow.LagMoments;
import io.jusante.engine.stochastic.seasons.DatedStage;
import io.jusante.engine.stochastic.seasons.Timeline;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Derives the size of the noise from the coefficients, so that every season's standardised inflow has variance 1. */
public final class ResidualRatios {
    /** The most autocorrelations, seasons times lags, that are solved for together. */
    public static final int MAX_UNKNOWNS = 4000;

    private static final double SMALLEST_VARIANCE = 1e-12;

    /** Why a hydro's coefficients give no ratio. */
    public enum Failure {
        TOO_LARGE,
        SINGULAR,
        EXPLOSIVE
    }

    private final InflowModel model;
    private final Timeline timeline;
    private final LagMoments lagMoments;

    public ResidualRatios(InflowModel model, Timeline timeline) {
        this.model = model;
        this.timeline = timeline;
        this.lagMoments = new LagMoments(model, timeline, model.lags());
    }

    /** Writes a hydro's ratios into the model. */
    public Optional<Failure> derive(int hydro) {
        Map<Integer, InflowTerms> bySeason = model.bySeason(hydro, timeline);
        for (List<Integer> ring : timeline.seasonRings()) {
            int lags = ring.stream()
                    .flatMap(season -> Stream.ofNullable(bySeason.get(season)))
                    .mapToInt(InflowTerms::lags)
                    .max()
                    .orElse(0);
            if ((long) lags * ring.size() > MAX_UNKNOWNS) {
                return Optional.of(Failure.TOO_LARGE);
            }
            double[][] coefficients = coefficients(hydro, ring, bySeason, lags);
            Optional<double[]> autocorrelations = autocorrelations(coefficients, lags);
            if (autocorrelations.isEmpty()) {
                return Optional.of(Failure.SINGULAR);
            }
            double[] variances = variances(coefficients, autocorrelations.get());
            if (!Arrays.stream(autocorrelations.get()).allMatch(rho -> Math.abs(rho) <= 1)
                    || !Arrays.stream(variances).allMatch(variance -> variance > SMALLEST_VARIANCE)) {
                return Optional.of(Failure.EXPLOSIVE);
            }
            store(hydro, ring, variances);
        }
        return Optional.empty();
    }

    /** By season and lag, with the annual term spread over its twelve lags. */
    private double[][] coefficients(int hydro, List<Integer> ring, Map<Integer, InflowTerms> bySeason, int lags) {
        double[][] coefficients = new double[ring.size()][lags];
        for (int season = 0; season < ring.size(); season++) {
            InflowTerms terms = bySeason.get(ring.get(season));
            for (int lag = 1; terms != null && lag <= lags; lag++) {
                int pastSeason = ring.get(Math.floorMod(season - lag, ring.size()));
                double annual = terms.annualWeight(lag);
                double spread = annual == 0 ? 0 : annual * deviation(hydro, pastSeason, bySeason);
                coefficients[season][lag - 1] = terms.coefficient(lag) + spread;
            }
        }
        return coefficients;
    }

    /** A season that no stage has may still have a row of statistics before the study. */
    private double deviation(int hydro, int season, Map<Integer, InflowTerms> bySeason) {
        InflowTerms terms = bySeason.get(season);
        for (int lag = 1; terms == null && lag <= InflowTerms.ANNUAL_LAGS; lag++) {
            if (timeline.seasonBefore(0, lag).equals(Optional.of(season))) {
                terms = model.get(lagMoments.preStudyId(lag), hydro);
            }
        }
        return terms == null ? 0 : terms.moments().deviation();
    }

    /** Season by season, at lags 1 and up. */
    private static Optional<double[]> autocorrelations(double[][] coefficients, int lags) {
        int seasons = coefficients.length;
        double[][] matrix = new double[seasons * lags][seasons * lags];
        double[] rightSide = new double[seasons * lags];
        for (int season = 0; season < seasons; season++) {
            for (int lag = 1; lag <= lags; lag++) {
                int row = season * lags + lag - 1;
                matrix[row][row] += 1;
                rightSide[row] = coefficients[season][lag - 1];
                for (int other = 1; other <= lags; other++) {
                    if (other != lag) {
                        int newer = Math.floorMod(season - Math.min(lag, other), seasons);
                        matrix[row][newer * lags + Math.abs(lag - other) - 1] -= coefficients[season][other - 1];
                    }
                }
            }
        }
        return LinearSystem.of(matrix).map(system -> system.solve(rightSide));
    }

    private static double[] variances(double[][] coefficients, double[] autocorrelations) {
        double[] variances = new double[coefficients.length];
        for (int season = 0; season < variances.length; season++) {
            int lags = coefficients[season].length;
            double[] own = Arrays.copyOfRange(autocorrelations, season * lags, (season + 1) * lags);
            variances[season] = 1 - LinearSystem.dot(coefficients[season], own);
        }
        return variances;
    }

    private void store(int hydro, List<Integer> ring, double[] variances) {
        for (DatedStage stage : timeline.allStages()) {
            InflowTerms terms = model.get(stage.id(), hydro);
            Integer season = stage.season();
            if (terms != null && terms.lags() > 0 && season != null && ring.contains(season)) {
                double ratio = Math.sqrt(variances[ring.indexOf(season)]);
                model.put(stage.id(), hydro, terms.withCoefficients(terms.coefficients(), ratio));
            }
        }
    }
}
