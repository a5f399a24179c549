package io.jusante.engine.stochastic.estimation;

import io.jusante.engine.stochastic.EstimationSettings;
import io.jusante.engine.stochastic.history.PeriodSeries;
import io.jusante.engine.stochastic.inflow.InflowTerms;
import io.jusante.engine.stochastic.inflow.Moments;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;

/** One hydro's series, standardised season by season. Season indices wrap. */
final class SeasonalSample {
    private static final double SAME_VALUE = 1e-6;

    private final PeriodSeries raw;
    private final int[] counts;
    private final Moments[] moments;
    private final PeriodSeries standardised;

    /** A mean product, before it is divided. */
    record Products(double sum, int pairs) {
        double mean() {
            return pairs == 0 ? 0 : Math.clamp(sum / pairs, -1, 1);
        }
    }

    private SeasonalSample(PeriodSeries raw, int seasons, Function<double[], Moments> summary) {
        this.raw = raw;
        int[] sizes = new int[seasons];
        Moments[] summaries = new Moments[seasons];
        for (int season = 0; season < seasons; season++) {
            double[] values = raw.ofSeason(season, seasons);
            sizes[season] = values.length;
            summaries[season] = values.length == 0 ? Moments.ZERO : summary.apply(values);
        }
        counts = sizes;
        moments = summaries;
        standardised = raw.map(ordinal -> raw.has(ordinal)
                ? summaries[Math.floorMod(ordinal, seasons)].standardise(raw.at(ordinal))
                : Double.NaN);
    }

    static SeasonalSample ofInflows(PeriodSeries inflows, int seasons) {
        return new SeasonalSample(inflows, seasons, SeasonalSample::plainMoments);
    }

    static SeasonalSample ofInflows(PeriodSeries inflows, int seasons, EstimationSettings settings) {
        if (settings.multiplicative()) {
            return new SeasonalSample(inflows, seasons, SeasonalSample::momentsWithFloor);
        }
        return settings.roundsToConstants() ? rounded(inflows, seasons) : ofInflows(inflows, seasons);
    }

    static SeasonalSample rounded(PeriodSeries inflows, int seasons) {
        return new SeasonalSample(inflows, seasons, SeasonalSample::roundedMoments);
    }

    /** For each observation, the mean of the twelve before it. */
    SeasonalSample trailingYear() {
        PeriodSeries means = raw.map(ordinal -> {
            double sum = raw.has(ordinal) ? 0 : Double.NaN;
            for (int lag = InflowTerms.ANNUAL_LAGS; lag >= 1; lag--) {
                sum += raw.at(ordinal - lag);
            }
            return sum / InflowTerms.ANNUAL_LAGS;
        });
        return new SeasonalSample(means, seasons(), SeasonalSample::plainMoments);
    }

    int seasons() {
        return counts.length;
    }

    int count(int season) {
        return counts[Math.floorMod(season, seasons())];
    }

    Moments moments(int season) {
        return moments[Math.floorMod(season, seasons())];
    }

    List<Moments> moments() {
        return List.of(moments);
    }

    PeriodSeries raw() {
        return raw;
    }

    PeriodSeries aboveFloor() {
        return raw.map(ordinal -> raw.at(ordinal) - moments(ordinal).floor());
    }

    PeriodSeries standardised() {
        return standardised;
    }

    /** Multiplies each value of a season with the other sample's value some periods earlier, where both exist. */
    Products products(int season, SeasonalSample earlier, int lag) {
        double sum = 0;
        int pairs = 0;
        int first = standardised.first() + Math.floorMod(season - standardised.first(), seasons());
        for (int ordinal = first; ordinal < standardised.end(); ordinal += seasons()) {
            double product = standardised.at(ordinal) * earlier.standardised.at(ordinal - lag);
            if (!Double.isNaN(product)) {
                sum += product;
                pairs++;
            }
        }
        return new Products(sum, pairs);
    }

    private static Moments momentsWithFloor(double[] values) {
        return plainMoments(values).withFloor(Arrays.stream(values).reduce(0, Math::min));
    }

    /** Cobre takes a season that mostly rounds to one integer as constant, which leaves a creek no flow at all. */
    private static Moments roundedMoments(double[] values) {
        Moments plain = plainMoments(values);
        long negatives = Arrays.stream(values).filter(value -> value < 0).count();
        if (plain.deviation() == 0 || negatives * 10 > values.length) {
            return plain;
        }
        double[] rounded = Arrays.stream(values)
                .map(SeasonalSample::roundHalfAway)
                .sorted()
                .toArray();
        double median = rounded[rounded.length / 2];
        long atMedian = Arrays.stream(rounded).filter(value -> value == median).count();
        return atMedian * 2 > values.length ? new Moments(median, 0) : plain;
    }

    private static double roundHalfAway(double value) {
        return value < 0 ? -Math.round(-value) : Math.round(value);
    }

    private static Moments plainMoments(double[] values) {
        if (Arrays.stream(values).allMatch(value -> Math.abs(value - values[0]) <= SAME_VALUE)) {
            return new Moments(values[0], 0);
        }
        double sum = 0;
        for (double value : values) {
            sum += value;
        }
        double mean = sum / values.length;
        double squares = 0;
        for (double value : values) {
            squares += (value - mean) * (value - mean);
        }
        return new Moments(mean, Math.sqrt(squares / values.length));
    }
}
