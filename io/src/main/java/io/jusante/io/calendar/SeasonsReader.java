package io.jusante.io.calendar;

import static io.jusante.io.files.JsonTypes.INDEX;
import static io.jusante.io.files.JsonTypes.TEXT;
import static io.jusante.io.files.JsonTypes.entries;
import static io.jusante.io.files.JsonTypes.integer;
import static io.jusante.io.files.JsonTypes.object;
import static io.jusante.io.files.JsonTypes.oneOf;
import static io.jusante.io.files.Key.optional;
import static io.jusante.io.files.Key.required;

import io.jusante.engine.stochastic.seasons.Season;
import io.jusante.engine.stochastic.seasons.Seasons;
import io.jusante.io.files.JsonLists;
import io.jusante.io.files.JsonType;
import io.jusante.io.files.JsonValue;
import io.jusante.io.files.Key;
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
    private static final JsonType<Integer> MONTH = integer(Limit.between(1, 12));
    private static final JsonType<Integer> DAY = integer(Limit.between(1, 31));
    private static final Key<Integer> ID = required("id", INDEX, "Unique.");
    private static final Key<String> LABEL = required("label", TEXT, "Its name.");
    private static final Key<Integer> FIRST_MONTH = required("month_start", MONTH, "The month in which it starts.");
    private static final Key<Integer> FIRST_DAY = optional("day_start", DAY, 1, "custom: its first day.");
    private static final Key<Integer> LAST_MONTH = optional("month_end", MONTH, "custom: by default month_start.");
    private static final Key<Integer> LAST_DAY = optional("day_end", DAY, 31, "custom: its last day.");
    private static final Key<?> SEASONS = required(
            "seasons", entries(ID, LABEL, FIRST_MONTH, FIRST_DAY, LAST_MONTH, LAST_DAY), "The seasons of one year.");
    private static final Key<Cycle> CYCLE = required("cycle_type", oneOf(Cycle.class), "How dates map to seasons.");
    static final Key<?> DEFINITIONS =
            optional("season_definitions", object(CYCLE, SEASONS), "The seasons of the inflow model.");

    private enum Cycle {
        MONTHLY,
        WEEKLY,
        CUSTOM
    }

    private SeasonsReader() {}

    static Seasons read(JsonValue definitions) {
        if (!definitions.isPresent()) {

            return Seasons.NONE;
        }
        Cycle cycle = definitions.read(CYCLE);
        Map<Integer, JsonValue> entries = new TreeMap<>();
        for (JsonValue entry : JsonLists.atLeastOne(definitions.get(SEASONS), CalendarLimits.SEASONS, "seasons")) {
            entry.read(LABEL);
            entry.check(FIRST_MONTH, FIRST_DAY, LAST_MONTH, LAST_DAY);
            entry.find(ID).ifPresent(id -> {
                if (entries.putIfAbsent(id, entry.named("season " + id)) != null) {
                    entry.error("repeated-id", "another season has id " + id, "give each season an id of its own");
                }
            });
        }
        List<Season> seasons = new ArrayList<>();
        Map<Integer, Integer> idOfMonth = new HashMap<>();
        entries.forEach((id, entry) -> {
            int month = entry.read(FIRST_MONTH);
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
        if (taken != null && definitions.get(CYCLE).isSound()) {
            entry.get(FIRST_MONTH)
                    .warning(
                            "season-overlap",
                            "season " + taken + " starts in month " + month + " too, and gets all its dates",
                            "correct month_start, or use cycle_type \"custom\"");
        }
        return Season.Dated.months(id, month, 1);
    }

    private static Season range(int id, int firstMonth, JsonValue entry) {
        int lastMonth = entry.find(LAST_MONTH).orElse(firstMonth);
        int firstDay = FIRST_DAY
                .narrowedTo(integer(Limit.between(1, Month.of(firstMonth).maxLength())))
                .valueOf(entry.get(FIRST_DAY));
        int lastDay = Math.min(entry.read(LAST_DAY), Month.of(lastMonth).maxLength());
        return new Season.Dated(id, MonthDay.of(firstMonth, firstDay), MonthDay.of(lastMonth, lastDay));
    }
}
