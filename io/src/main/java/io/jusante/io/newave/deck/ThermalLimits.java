package io.jusante.io.newave.deck;

import io.jusante.io.newave.text.Columns;
import io.jusante.io.newave.text.Field;
import io.jusante.io.newave.text.Line;
import io.jusante.io.newave.text.TextFile;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The output limits of thermal plants, from {@code term.dat}, {@code expt.dat} and {@code manutt.dat}. */
final class ThermalLimits {
    record Range(double[] minMw, double[] maxMw) {}

    /** The keywords of {@code expt.dat}: power, capacity factor, forced and planned outage, minimum output. */
    private enum Datum {
        POTEF,
        FCMAX,
        TEIFT,
        IPTER,
        GTMIN
    }

    private record Change(Datum datum, double value, Period period) {}

    private static final Columns MINIMUMS = new Columns(46, 51, 7);
    private static final double ROUNDING_MW = 0.1;

    private final Reading reading;
    private final Horizon horizon;
    private final Codes<Line> registry;
    private final Map<Integer, List<Change>> changes = new HashMap<>();
    private final Maintenance maintenance;

    ThermalLimits(Reading reading, Codes<Thermal.Entry> entries) {
        this.reading = reading;
        horizon = reading.horizon();
        TextFile file = reading.open(FileIndex.Entry.TERM).skip(2);
        registry = new Codes<>(file);
        while (file.continuesBeforeEndOr("9999")) {
            Line line = file.next();
            registry.define(line.field(2, 4, "the plant"), line);
        }
        readChanges(entries);
        maintenance = new Maintenance(reading, entries);
    }

    /** Empty after an error. */
    Optional<Range> of(Thermal.Entry plant) {
        return registry.require(plant.line().field(2, 5, "the plant")).map(line -> range(plant, data(plant, line)));
    }

    private Range range(Thermal.Entry plant, Function<Datum, double[]> data) {
        double[] max = horizon.byStage(stage -> {
            int source = horizon.source(stage, false);
            double mw = data.apply(Datum.POTEF)[source];
            double running =
                    mw * (1 - data.apply(Datum.IPTER)[source] / 100) - maintenance.meanMwOut(plant.code(), source);
            return Math.max(0, running)
                    * data.apply(Datum.FCMAX)[source]
                    / 100
                    * (1 - data.apply(Datum.TEIFT)[source] / 100);
        });
        double[] min = horizon.byStage(stage -> data.apply(Datum.GTMIN)[horizon.source(stage, false)]);
        for (int stage = 0; stage < min.length; stage++) {
            if (min[stage] > max[stage] + ROUNDING_MW) {
                reading.notes()
                        .approximated("Thermal minimums above what is available are lowered to it", plant.label());
            }
            min[stage] = Math.min(min[stage], max[stage]);
        }
        return new Range(min, max);
    }

    /** A plant that expands has only the power and the minimum that its changes give it. */
    private Function<Datum, double[]> data(Thermal.Entry plant, Line line) {
        boolean expands = plant.status().expands();
        double mw = line.field(20, 24, "the power").nonNegative();
        double factor = line.field(26, 29, "the capacity factor").percent();
        double forced = orZero(line.field(32, 37, "TEIF"), 100);
        double planned = orZero(line.field(39, 44, "IP"), 100);
        double[] minimums = IntStream.rangeClosed(0, 12)
                .mapToDouble(index -> orZero(MINIMUMS.field(line, index, "the minimum output"), Field.LARGEST))
                .toArray();
        List<double[]> data = Stream.of(Datum.values())
                .map(datum -> horizon.byStage(stage -> switch (datum) {
                    case POTEF -> expands ? 0 : mw;
                    case FCMAX -> factor;
                    case TEIFT -> forced;
                    case IPTER -> maintenance.covers(stage) ? 0 : planned;
                    case GTMIN ->
                        expands
                                ? 0
                                : minimums[
                                        horizon.yearOf(stage) == 0
                                                ? horizon.month(stage).getMonthValue() - 1
                                                : 12];
                }))
                .toList();
        Function<Datum, double[]> series =
                datum -> data.get(List.of(Datum.values()).indexOf(datum));
        for (Change change : changes.getOrDefault(plant.code(), List.of())) {
            change.period().stages().forEach(stage -> series.apply(change.datum())[stage] = change.value());
        }
        return series;
    }

    private void readChanges(Codes<Thermal.Entry> entries) {
        boolean needed = entries.all().stream().anyMatch(entry -> entry.status().expands());
        TextFile file = reading.index()
                .openIfNeededOrPresent(needed, FileIndex.Entry.EXPT)
                .skip(2);
        List<String> keywords = Stream.of(Datum.values()).map(Datum::name).toList();
        while (file.continuesBeforeEndOr("9999")) {
            Line line = file.next();
            Datum datum = Datum.valueOf(line.field(6, 10, "the keyword").oneOf(keywords));
            Field value = line.field(12, 19, "the value");
            boolean inMw = datum == Datum.POTEF || datum == Datum.GTMIN;
            Change change =
                    new Change(datum, inMw ? value.nonNegative() : value.percent(), Period.read(line, 21, 29, horizon));
            entries.findOrNote(line.field(1, 4, "the plant"), reading.notes())
                    .ifPresent(entry -> changes.computeIfAbsent(entry.code(), _ -> new ArrayList<>())
                            .add(change));
        }
    }

    private static double orZero(Field field, double most) {
        return field.isBlank() ? 0 : field.number(0, most);
    }
}
