package io.jusante.io.newave.deck;

import io.jusante.io.findings.Wording;
import io.jusante.io.newave.text.Columns;
import io.jusante.io.newave.text.Field;
import io.jusante.io.newave.text.Line;
import io.jusante.io.newave.text.TextFile;
import java.time.YearMonth;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A monthly series that comes as a row of twelve values for each year, and perhaps one for after the study. */
final class YearRows {
    /** Where the values are in a row, what they are called, and how one is read. */
    record Layout(Columns columns, String noun, ToDoubleFunction<Field> reader) {}

    private static final List<String> AFTER_STUDY = List.of("POS", "9999");

    private final Horizon horizon;
    private final Layout layout;
    private final double[] study;
    private double @Nullable [] afterStudy;
    private boolean yearsAreSound = true;

    YearRows(Horizon horizon, Layout layout) {
        this.horizon = horizon;
        this.layout = layout;
        study = new double[horizon.studyStages()];
        Arrays.fill(study, Double.NaN);
    }

    /** Reads the rows that follow a header, which start with their year where a header starts with a blank. */
    static YearRows below(TextFile file, Horizon horizon, Layout layout) {
        YearRows rows = new YearRows(horizon, layout);
        while (!file.peek().isBlank(1, 1) && !file.peek().text(1, 4).startsWith("999")) {
            Line line = file.next();
            rows.add(line.field(1, 4, "the year"), line);
        }
        return rows;
    }

    /** Months outside the study are not looked at. */
    void add(Field year, Line line) {
        if (AFTER_STUDY.contains(year.upperCase())) {
            afterStudy = horizon.postYears() == 0
                    ? null
                    : IntStream.range(0, 12)
                            .mapToDouble(month -> value(line, month))
                            .toArray();
        } else if (!year.upperCase().equals("PRE")) {
            int january = horizon.stageOf(YearMonth.of(Period.year(year), 1));
            yearsAreSound &= year.isSound();
            for (int month = 0; month < 12; month++) {
                if (horizon.isInStudy(january + month)) {
                    if (!Double.isNaN(study[january + month])) {
                        year.error("repeated-row", "the table has a row for it already");
                    }
                    study[january + month] = value(line, month);
                }
            }
        }
    }

    /** A row that holds for all years. */
    void addForEveryYear(Line line) {
        Arrays.setAll(study, stage -> value(line, horizon.month(stage).getMonthValue() - 1));
    }

    /** Blames the header if a year of the study has no row. */
    YearRows requireAllYears(Field header) {
        List<Integer> missing = IntStream.range(0, study.length)
                .filter(stage -> Double.isNaN(study[stage]))
                .mapToObj(stage -> horizon.month(stage).getYear())
                .distinct()
                .toList();
        if (!missing.isEmpty() && yearsAreSound) {
            header.error("missing-year", layout.noun() + " has no row for " + Wording.list(missing));
        }
        return this;
    }

    boolean lacksRowAfterStudy() {
        return afterStudy == null && horizon.postYears() > 0;
    }

    /** A year without a row is 0. Without a row for after the study, its last year or last December goes on. */
    double[] byStage(boolean seasonal) {
        return horizon.byStage(stage -> {
            if (afterStudy != null && !horizon.isInStudy(stage)) {
                return afterStudy[horizon.month(stage).getMonthValue() - 1];
            }
            double value = study[horizon.source(stage, seasonal)];
            return Double.isNaN(value) ? 0 : value;
        });
    }

    private double value(Line line, int month) {
        return layout.reader().applyAsDouble(layout.columns().field(line, month, layout.noun()));
    }
}
