package io.jusante.io.newave.deck;

import io.jusante.io.newave.text.Columns;
import io.jusante.io.newave.text.Field;
import io.jusante.io.newave.text.Line;
import io.jusante.io.newave.text.TextFile;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** {@code clast.dat}: the cost of each class of thermal plants by year, and then its changes by month. */
final class ThermalCosts {
    private record Change(double cost, Period period) {}

    private static final Columns YEARS = new Columns(31, 37, 8);

    private final Horizon horizon;
    private final Codes<Line> classes;
    private final Map<Integer, List<Change>> changes = new HashMap<>();

    ThermalCosts(Reading reading) {
        horizon = reading.horizon();
        TextFile file = reading.open(FileIndex.Entry.CLAST).skip(2);
        classes = new Codes<>(file);
        while (file.continuesBefore("9999")) {
            Line line = file.next();
            classes.define(line.field(2, 5, "the class"), line);
        }
        file.skip(2);
        while (file.continuesBeforeEndOr("9999")) {
            Line line = file.next();
            Field code = line.field(2, 5, "the class");
            var _ = classes.findOrNote(code, reading.notes());
            Change change = new Change(line.field(9, 15, "the cost").nonNegative(), Period.read(line, 18, 27, horizon));
            changes.computeIfAbsent(code.code(), _ -> new ArrayList<>()).add(change);
        }
    }

    /** In R$/MWh. */
    double[] of(Field thermalClass) {
        double[] costs = new double[horizon.studyStages()];
        classes.require(thermalClass).ifPresent(line -> {
            double[] byYear = IntStream.range(0, horizon.calendarYears())
                    .mapToDouble(year -> YEARS.field(line, year, "the cost").nonNegative())
                    .toArray();
            Arrays.setAll(costs, stage -> byYear[horizon.yearOf(stage)]);
        });
        for (Change change : changes.getOrDefault(thermalClass.code(), List.of())) {
            change.period().stages().forEach(stage -> costs[stage] = change.cost());
        }
        return horizon.byStage(stage -> costs[horizon.source(stage, false)]);
    }
}
