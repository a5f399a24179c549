package io.jusante.io.calendar;

import static io.jusante.io.files.JsonTypes.DATE;
import static io.jusante.io.files.Key.required;

import io.jusante.engine.stochastic.seasons.Span;
import io.jusante.io.files.JsonValue;
import io.jusante.io.files.Key;
import java.time.LocalDate;
import java.util.Optional;

/** Reads the {@code start_date} and {@code end_date} of an entry. */
public final class DateRanges {
    public static final Key<LocalDate> START = required("start_date", DATE, "The first day, as YYYY-MM-DD.");
    public static final Key<LocalDate> END = required("end_date", DATE, "The day after the last.");

    private DateRanges() {}

    /** Empty if an error was found. */
    public static Optional<Span> read(JsonValue entry) {
        Optional<LocalDate> start = entry.find(START);
        Optional<LocalDate> end = entry.find(END);
        if (start.isEmpty() || end.isEmpty()) {
            return Optional.empty();
        }
        if (!start.get().isBefore(end.get())) {
            entry.get(END)
                    .error(
                            "ends-before-start",
                            "is " + end.get() + ", but must come after start_date " + start.get(),
                            "end_date is exclusive: give the day after the last one");
            return Optional.empty();
        }
        return Optional.of(new Span(start.get(), end.get()));
    }
}
