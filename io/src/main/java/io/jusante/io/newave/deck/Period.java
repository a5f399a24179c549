package io.jusante.io.newave.deck;

import io.jusante.io.newave.text.Field;
import io.jusante.io.newave.text.Line;
import java.time.YearMonth;
import java.util.Optional;
import java.util.stream.IntStream;

/** The stages of the study that a record's dates cover; none if the last is before the first. */
record Period(int firstStage, int lastStage) {
    /** Each date is a month of two columns, a separator and a year. A blank end is that of the study. */
    static Period read(Line line, int firstColumn, int lastColumn, Horizon horizon) {
        Optional<YearMonth> last =
                line.isBlank(lastColumn, lastColumn + 6) ? Optional.of(YearMonth.of(9999, 12)) : date(line, lastColumn);
        return of(date(line, firstColumn), last, line.field(lastColumn, lastColumn + 6, "the last month"), horizon);
    }

    /** Two dates of the form 2030/01. */
    static Period read(Field first, Field last, Horizon horizon) {
        return of(date(first), date(last), last, horizon);
    }

    /** Empty after an error. */
    static Optional<YearMonth> date(Line line, int column) {
        return date(line.field(column, column + 1, "the month"), line.field(column + 3, column + 6, "the year"));
    }

    static Optional<YearMonth> date(Field month, Field year) {
        YearMonth date = YearMonth.of(year(year), month.integer(1, 12));
        return month.isSound() && year.isSound() ? Optional.of(date) : Optional.empty();
    }

    static int year(Field year) {
        return year.integer(1800, 9999);
    }

    IntStream stages() {
        return IntStream.rangeClosed(firstStage, lastStage);
    }

    boolean covers(int stage) {
        return stage >= firstStage && stage <= lastStage;
    }

    private static Optional<YearMonth> date(Field field) {
        if (!field.text().matches("\\d{4}/(0?[1-9]|1[0-2])")) {
            field.error("not-a-date", "must be a year and a month, such as 2030/01");
            return Optional.empty();
        }
        return Optional.of(YearMonth.of(
                Integer.parseInt(field.text().substring(0, 4)),
                Integer.parseInt(field.text().substring(5))));
    }

    private static Period of(Optional<YearMonth> first, Optional<YearMonth> last, Field end, Horizon horizon) {
        if (first.isEmpty() || last.isEmpty()) {
            return new Period(0, -1);
        }
        if (last.get().isBefore(first.get())) {
            end.error("dates-reversed", "must not be before the first, " + first.get());
        }
        return new Period(
                Math.max(0, horizon.stageOf(first.get())),
                Math.min(horizon.studyStages() - 1, horizon.stageOf(last.get())));
    }
}
