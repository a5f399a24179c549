package io.jusante.io.calendar;

import io.jusante.engine.stochastic.seasons.Season;
import io.jusante.engine.stochastic.seasons.Seasons;
import io.jusante.io.files.JsonLists;
import io.jusante.io.files.JsonValue;
import io.jusante.io.files.Limit;
import java.time.Month;
import java.time.MonthDay;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Reads {@code season_definitions}. */
final class SeasonsReader {
    private static final Limit MONTH = Limit.between(1, 12);
    private static final Limit DAY = Limit.between(1, 31);

    private enum Cycle {
        MONTHLY,
        WEEKLY,
        CUSTOM
    }

    private SeasonsReader() {}

    static Seasons read(JsonValue definitions) {
        if (!definitions.isPresent()) {
            definitions.ignore("cycle_type", "seasons");
            return Seasons.NONE;
        }
        Cycle cycle = definitions.get("cycle_type").choice(Cycle.class);
        Map<Integer, JsonValue> entries = new TreeMap<>();
        for (JsonValue entry : JsonLists.atLeastOne(definitions.get("seasons"), CalendarLimits.SEASONS, "seasons")) {
            entry.get("label").text();
            entry.ignore("month_start", "day_start", "month_end", "day_end");
            entry.get("id").required().optionalInteger(Limit.NON_NEGATIVE).ifPresent(id -> {
                if (entries.putIfAbsent(id, entry.named("season " + id)) != null) {
                    entry.error("repeated-id", "another season has id " + id, "give each season an id of its own");
                }
            });
        }
        List<Season> seasons = new ArrayList<>();
        Map<Integer, Integer> idOfMonth = new HashMap<>();
        entries.forEach((id, entry) -> {
            int month = entry.get("month_start").integer(MONTH);
            seasons.add(
                    switch (cycle) {
                        case MONTHLY -> month(id, month, idOfMonth.putIfAbsent(month, id), entry, definitions);
                        case WEEKLY -> new Season.Week(id);
                        case CUSTOM -> range(id, month, entry);
                    });
        });
        return Seasons.of(seasons);
    }

    /** A quarter may be declared beside the months, by an id of its own kind and the month that it starts in. */
    private static Season month(int id, int month, @Nullable Integer taken, JsonValue entry, JsonValue definitions) {
        if (taken != null && id >= Seasons.FIRST_QUARTER_ID) {
            return Season.Dated.months(id, month, 3);
        }
        if (taken != null && definitions.get("cycle_type").isSound()) {
            entry.get("month_start")
                    .warning(
                            "season-overlap",
                            "season " + taken + " starts in month " + month + " too, and gets all its dates",
                            "correct month_start, or use cycle_type \"custom\"");
        }
        return Season.Dated.months(id, month, 1);
    }

    private static Season range(int id, int firstMonth, JsonValue entry) {
        int lastMonth = entry.get("month_end").integerOr(firstMonth, MONTH);
        int firstDay = entry.get("day_start")
                .integerOr(1, Limit.between(1, Month.of(firstMonth).maxLength()));
        int lastDay = Math.min(
                entry.get("day_end").integerOr(31, DAY), Month.of(lastMonth).maxLength());
        return new Season.Dated(id, MonthDay.of(firstMonth, firstDay), MonthDay.of(lastMonth, lastDay));
    }
}
