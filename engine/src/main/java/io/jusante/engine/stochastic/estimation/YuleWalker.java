package io.jusante.engine.stochastic.estimation;

import io.jusante.engine.stochastic.EstimationSettings;
import io.jusante.engine.stochastic.inflow.InflowTerms;
import io.jusante.engine.stochastic.inflow.Moments;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;

/** Chooses the order of each season of one hydro, and solves the periodic Yule-Walker equations for it. */
final class YuleWalker {
    private static final double NORMAL_QUANTILE_95 = 1.96;

    private final Regressors regressors;
    private final SeasonalSample sample;
    private final boolean annual;
    private final double[][] partialAutocorrelations;

    YuleWalker(SeasonalSample sample, EstimationSettings settings) {
        this.sample = sample;
        annual = settings.annualTerm();
        regressors = new Regressors(sample, annual ? sample.trailingYear() : null, settings.maxOrder());
        partialAutocorrelations = new double[sample.seasons()][];
        for (int season : IntStream.range(0, sample.seasons()).toArray()) {
            partialAutocorrelations[season] = IntStream.rangeClosed(1, settings.maxOrder())
                    .mapToDouble(lag -> annual ? partialGivenYear(season, lag) : partial(season, lag))
                    .takeWhile(value -> !Double.isNaN(value))
                    .toArray();
        }
    }

    /** The largest lag under the ceiling whose partial autocorrelation is significant. */
    int selectOrder(int season, int ceiling) {
        double[] partials = partialAutocorrelations[season];
        int order = Math.min(ceiling, partials.length);
        if (annual && order > 0 && partials[0] == 0) {
            return 0;
        }
        double threshold = NORMAL_QUANTILE_95 / Math.sqrt(sample.count(season));
        int lowest = annual ? 1 : 0;
        while (order > lowest && Math.abs(partials[order - 1]) <= threshold) {
            order--;
        }
        return order;
    }

    /** White noise where the equations have no solution. */
    InflowTerms fit(int season, int order) {
        Moments moments = sample.moments(season);
        Moments yearly = regressors.annualMoments(season);
        boolean yearVaries = yearly != null && yearly.deviation() > 0;
        int[] variables = regressors.upTo(order);
        Optional<LinearSystem> system = LinearSystem.of(regressors.among(season, variables));
        if (system.isEmpty() || moments.deviation() == 0 || (annual && !yearVaries)) {
            InflowTerms noise = InflowTerms.whiteNoise(moments);
            return yearly != null && yearVaries ? noise.withAnnual(new InflowTerms.Annual(0, yearly)) : noise;
        }
        double[] rightSide = regressors.between(season, 0, variables);
        double[] solution = system.get().solve(rightSide);
        double unexplained = 1 - LinearSystem.dot(solution, rightSide);
        double ratio = unexplained <= 0 ? 1 : Math.min(1, Math.sqrt(unexplained));
        InflowTerms.Annual term = yearly == null ? null : new InflowTerms.Annual(solution[order], yearly);
        return new InflowTerms(moments, Arrays.copyOf(solution, order), ratio, term);
    }

    /** NaN if the system is singular. */
    private double partial(int season, int lag) {
        int[] variables = regressors.upTo(lag);
        return LinearSystem.of(regressors.among(season, variables))
                .map(system -> system.solve(regressors.between(season, 0, variables))[lag - 1])
                .orElse(Double.NaN);
    }

    /** The correlation of the inflow with a lag, given the newer lags and the annual mean. NaN if it is undefined. */
    private double partialGivenYear(int season, int lag) {
        int[] given = regressors.upTo(lag - 1);
        Optional<LinearSystem> system = LinearSystem.of(regressors.among(season, given));
        if (system.isEmpty()) {
            return Double.NaN;
        }
        double[] withInflow = regressors.between(season, 0, given);
        double[] withLag = regressors.between(season, lag, given);
        double[] lagExplained = system.get().solve(withLag);
        double covariance = regressors.between(season, 0, lag) - LinearSystem.dot(withInflow, lagExplained);
        double variances = (1 - LinearSystem.dot(withInflow, system.get().solve(withInflow)))
                * (1 - LinearSystem.dot(withLag, lagExplained));
        return variances <= 0 ? 0 : Math.clamp(covariance / Math.sqrt(variances), -1, 1);
    }
}
