package io.jusante.io.output;

import com.fasterxml.jackson.databind.JsonNode;
import io.jusante.engine.simulation.HardLimitResults;
import io.jusante.io.findings.Wording;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** The hard limits that a stored simulation missed, in words. */
public record MissedLimits(JsonNode simulation) {
    static final String KEY = "missed_hard_limits";
    private static final int MOST_NAMED = 3;

    public static MissedLimits of(StoredResults results) {
        return new MissedLimits(results.simulation());
    }

    /** One entry for each limit, the most often missed first. */
    public JsonNode limits() {
        return simulation.path(KEY).path("limits");
    }

    /** How often, where and by how much; empty if every limit held. */
    public Optional<String> text() {
        if (limits().isEmpty()) {
            return Optional.empty();
        }
        List<String> parts = limits().valueStream()
                .limit(MOST_NAMED)
                .map(MissedLimits::describe)
                .collect(Collectors.toCollection(ArrayList::new));
        if (limits().size() > MOST_NAMED) {
            parts.add(Wording.counted(limits().size() - MOST_NAMED, "other limit"));
        }
        int missing = simulation.path(KEY).path("scenarios").asInt();
        String total = Wording.counted(simulation.at("/scenarios/total").asInt(), "scenario");
        return Optional.of("in " + Wording.count(missing) + " of " + total + probability(simulation.path(KEY)) + ": "
                + String.join("; ", parts));
    }

    public Optional<String> warning() {
        return text().map(text -> "hard limits were missed " + text + ". These scenarios met states or inflows that"
                + " training had not prepared for, and their costs hold no price for the misses. Train longer or"
                + " with more openings; the table " + HardLimitResults.TABLE.directory() + " has every miss.");
    }

    private static String describe(JsonNode limit) {
        String worst = digits(limit.path("worst").asDouble());
        return "%s of %s (%s) in %s, by up to %s at stage %s"
                .formatted(
                        limit.path("limit").asText(),
                        limit.path("name").asText(),
                        limit.path("entity_id").asText(),
                        Wording.count(limit.path("scenarios").asInt()) + probability(limit),
                        (worst + " " + limit.path("unit").asText()).strip(),
                        limit.path("worst_stage").asText());
    }

    /** A count of enumerated paths does not say how likely they are. */
    private static String probability(JsonNode misses) {
        JsonNode probability = misses.path("probability");
        return probability.isNumber() ? " (probability " + digits(100 * probability.asDouble()) + "%)" : "";
    }

    private static String digits(double value) {
        return new BigDecimal(value, new MathContext(4)).stripTrailingZeros().toPlainString();
    }
}
