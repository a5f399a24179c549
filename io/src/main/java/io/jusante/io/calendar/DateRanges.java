package io.jusante.io.calendar;

import io.jusante.engine.stochastic.seasons.Span;
import io.jusante.io.files.JsonValue;
import java.time.LocalDate;
import java.util.Optional;

/** Reads the {@code start_date} and {@code end_date} of an entry. */
public final class DateRanges {
    private DateRanges() {}

    /** Empty if an error was found. */
    public static Optional<Span> read(JsonValue entry) {
        Optional<LocalDate> start = entry.get("start_date").required().optionalDate();
        Optional<LocalDate> end = entry.get("end_date").required().optionalDate();
        if (start.isEmpty() || end.isEmpty()) {
            return Optional.empty();
        }
        if (!start.get().isBefore(end.get())) {
            entry.get("end_date")
                    .error(
                            "ends-before-start",
                            "is " + end.get() + ", but must come after start_date " + start.get(),
                            "end_date is exclusive: give the day after the last one");
            return Optional.empty();
        }
        return Optional.of(new Span(start.get(), end.get()));
    }
}
