package io.jusante.engine.stochastic.estimation;

import io.jusante.engine.stochastic.history.PeriodSeries;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * One recorded series of inflows beside the generated one. The names are keys of an output file.
 *
 * @param generatedDroughts the longest drought of each stretch of generated years as long as the record, ascending
 */
public record SeriesComparison(
        List<SeasonStatistics> recorded,
        List<SeasonStatistics> generated,
        int recordedDrought,
        int[] generatedDroughts) {

    /** In m3/s, but for the correlation with the period before and the share of values below 0. */
    public record SeasonStatistics(
            double mean, double deviation, double lagOne, double p5, double p50, double p95, double negativeShare) {}

    static SeriesComparison of(SeasonalSample recorded, SeasonalSample generated) {
        PeriodSeries record = recorded.raw();
        int length = (int) IntStream.range(record.first(), record.end())
                .filter(record::has)
                .count();
        int[] droughts = IntStream.range(0, generated.raw().end() / length)
                .map(stretch -> longestDrought(generated.raw(), stretch * length, (stretch + 1) * length, recorded))
                .sorted()
                .toArray();
        return new SeriesComparison(
                statistics(recorded),
                statistics(generated),
                longestDrought(record, record.first(), record.end(), recorded),
                droughts);
    }

    /** The longest run of periods that lie below the recorded means of their seasons; constant ones do not end it. */
    private static int longestDrought(PeriodSeries series, int from, int to, SeasonalSample recorded) {
        int longest = 0;
        int run = 0;
        for (int period = from; period < to; period++) {
            boolean constant = recorded.moments(period).deviation() == 0;
            boolean dry = constant
                    ? run > 0
                    : series.at(period) < recorded.moments(period).mean();
            run = dry ? run + 1 : 0;
            longest = Math.max(longest, run);
        }
        return longest;
    }

    private static List<SeasonStatistics> statistics(SeasonalSample sample) {
        return IntStream.range(0, sample.seasons())
                .mapToObj(season -> statistics(sample, season))
                .toList();
    }

    private static SeasonStatistics statistics(SeasonalSample sample, int season) {
        double[] sorted = sample.raw().ofSeason(season, sample.seasons());
        Arrays.sort(sorted);
        return new SeasonStatistics(
                sample.moments(season).mean(),
                sample.moments(season).deviation(),
                sample.products(season, sample, 1).mean(),
                nearestRank(sorted, 0.05),
                nearestRank(sorted, 0.5),
                nearestRank(sorted, 0.95),
                (double) Arrays.stream(sorted).filter(value -> value < 0).count() / sorted.length);
    }

    private static double nearestRank(double[] sorted, double share) {
        return sorted[(int) Math.round(share * (sorted.length - 1))];
    }
}
