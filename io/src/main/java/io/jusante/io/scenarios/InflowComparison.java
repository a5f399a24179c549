package io.jusante.io.scenarios;

import io.jusante.engine.stochastic.estimation.FittedCycle;
import io.jusante.engine.stochastic.estimation.FittedModel;
import io.jusante.engine.stochastic.estimation.RecordComparison;
import io.jusante.engine.stochastic.estimation.SeriesComparison;
import io.jusante.io.registry.Registry;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Generated inflows against the record, in the words of inflow_comparison.json. */
public record InflowComparison(
        String noise,
        int generatedYears,
        int hydrosInCase,
        List<Season> seasons,
        List<Hydro> hydros,
        @Nullable SeriesComparison total,
        List<RecordComparison.Pair> pairs) {

    private static final int ANY_YEAR = 2001;
    private static final DateTimeFormatter MONTH_AND_DAY = DateTimeFormatter.ofPattern("MM-dd", Locale.ROOT);

    /** The start is a month and a day, as 03-01. */
    public record Season(int id, String start) {}

    public record Hydro(int id, String name, SeriesComparison inflows) {}

    /** Generates the years. Empty unless something was fitted to a history. */
    public static Optional<InflowComparison> of(StochasticModel model) {
        StochasticModel.Origin origin = model.origin();
        FittedModel fitted = origin.inflows().fitted();
        Registry registry = origin.registries().hydros();
        if (fitted == null || fitted.cycles().isEmpty() || registry.size() == 0) {
            return Optional.empty();
        }
        RecordComparison comparison = RecordComparison.of(
                fitted.withCoefficientsOf(origin.inflows().model()),
                origin.correlation(),
                model.uncertainty().negativeInflows().truncates());
        FittedCycle cycle = fitted.cycles().getFirst();
        int[] positions = comparison.hydros();
        List<Hydro> hydros = IntStream.range(0, positions.length)
                .mapToObj(place -> new Hydro(
                        registry.id(positions[place]),
                        registry.name(positions[place]),
                        comparison.byHydro().get(place)))
                .toList();
        return Optional.of(new InflowComparison(
                cycle.settings().multiplicative() ? "multiplicative" : "additive",
                comparison.years(),
                registry.size(),
                seasons(cycle),
                hydros,
                comparison.total(),
                comparison.pairs()));
    }

    private static List<Season> seasons(FittedCycle fitted) {
        return IntStream.range(0, fitted.cycle().size())
                .mapToObj(fitted.cycle()::season)
                .map(season -> new Season(
                        season.id(), MONTH_AND_DAY.format(season.in(ANY_YEAR).start())))
                .toList();
    }
}
