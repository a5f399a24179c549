package io.jusante.io.newave.deck;

import io.jusante.io.newave.text.Field;
import java.time.YearMonth;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;

/** Dated values, each of which holds until the next. Of two with one date, the later line wins. */
final class Steps<T> {
    private final NavigableMap<YearMonth, T> dated = new TreeMap<>();
    private final NavigableMap<Integer, T> afterStudy = new TreeMap<>();

    void add(Field month, Field year, T value) {
        switch (year.upperCase()) {
            case "PRE" -> month.integer(1, 12);
            case "POS" -> afterStudy.put(month.integer(1, 12), value);
            default -> Period.date(month, year).ifPresent(date -> dated.put(date, value));
        }
    }

    /** NaN before the first. Without values for after the study, its last year or last December goes on. */
    double[] byStage(Horizon horizon, boolean seasonal, ToDoubleFunction<T> amount) {
        return horizon.byStage(stage -> {
            Map.Entry<?, T> step = horizon.isInStudy(stage) || afterStudy.isEmpty()
                    ? dated.floorEntry(horizon.month(horizon.source(stage, seasonal)))
                    : Objects.requireNonNullElse(
                            afterStudy.floorEntry(horizon.month(stage).getMonthValue()), afterStudy.lastEntry());
            return step == null ? Double.NaN : amount.applyAsDouble(step.getValue());
        });
    }
}
