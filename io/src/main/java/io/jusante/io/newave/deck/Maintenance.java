package io.jusante.io.newave.deck;

import io.jusante.io.newave.text.Line;
import io.jusante.io.newave.text.TextFile;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The outages of {@code manutt.dat}, which replace the thermals' planned outage rate in the study's first years. */
final class Maintenance {
    private record Outage(LocalDate start, int days, double mw) {
        double meanMw(YearMonth month) {
            long first = Math.max(start.toEpochDay(), month.atDay(1).toEpochDay());
            long end = Math.min(start.toEpochDay() + days, month.atEndOfMonth().toEpochDay() + 1);
            return mw * Math.max(0, end - first) / month.lengthOfMonth();
        }
    }

    private final Horizon horizon;
    private final int years;
    private final Map<Integer, List<Outage>> outages = new HashMap<>();

    Maintenance(Reading reading, Codes<Thermal.Entry> entries) {
        horizon = reading.horizon();
        years = reading.general()
                .value(33, "the number of years of maintenance")
                .integerOrZero(99);
        TextFile file =
                reading.index().openIf(years > 0, FileIndex.Entry.MANUTT).skip(2);
        while (file.continuesBeforeEndOr("9999")) {
            Line line = file.next();
            Outage outage = new Outage(
                    start(line),
                    line.field(50, 52, "the number of days").integer(0, 999),
                    line.field(56, 62, "the power").nonNegative());
            entries.findOrNote(line.field(18, 20, "the plant"), reading.notes())
                    .ifPresent(entry -> outages.computeIfAbsent(entry.code(), _ -> new ArrayList<>())
                            .add(outage));
        }
    }

    boolean covers(int stage) {
        return horizon.yearOf(stage) < years;
    }

    double meanMwOut(int plant, int stage) {
        if (!covers(stage)) {
            return 0;
        }
        return outages.getOrDefault(plant, List.of()).stream()
                .mapToDouble(outage -> outage.meanMw(horizon.month(stage)))
                .sum();
    }

    private static LocalDate start(Line line) {
        YearMonth month = Period.date(line.field(43, 44, "the month"), line.field(45, 48, "the year"))
                .orElse(YearMonth.of(1900, 1));
        return month.atDay(line.field(41, 42, "the day").integer(1, month.lengthOfMonth()));
    }
}
