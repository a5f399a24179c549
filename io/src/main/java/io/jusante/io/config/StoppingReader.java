package io.jusante.io.config;

import io.jusante.engine.settings.Stopping;
import io.jusante.engine.settings.Stopping.BoundStalling;
import io.jusante.engine.settings.Stopping.IterationLimit;
import io.jusante.engine.settings.Stopping.Rule;
import io.jusante.engine.settings.Stopping.SettledSimulation;
import io.jusante.engine.settings.Stopping.TimeLimit;
import io.jusante.io.files.JsonValue;
import io.jusante.io.files.KeyRules;
import io.jusante.io.files.Limit;
import io.jusante.io.options.Dialect;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Reads the stopping rules. */
final class StoppingReader {

    private static final int MOST_REPLICATIONS = 100_000;

    /** The format's counts are unsigned, and their largest value is a common way to say "no limit". */
    private static final double LARGEST_COUNT = 0xFFFF_FFFFL;

    private StoppingReader() {}

    static Stopping read(JsonValue training, Dialect dialect, @Nullable Integer maxIterations) {
        boolean trains = training.get("enabled").boolOr(true);
        JsonValue list = training.get("stopping_rules");
        List<Rule> rules = new ArrayList<>();
        for (JsonValue entry : list.items()) {
            rule(entry, trains).ifPresent(rules::add);
        }
        if (maxIterations != null) {
            rules.removeIf(IterationLimit.class::isInstance);
            rules.add(new IterationLimit(maxIterations));
        }
        Stopping stopping = new Stopping(
                rules,
                training.get("stopping_mode").choiceOr("any", "any", "all").equals("all"));
        if (list.isSound() && rules.stream().noneMatch(IterationLimit.class::isInstance)) {
            String remedy = "add {\"type\": \"iteration_limit\", \"limit\": N}";
            if (dialect.isCurrent()) {
                list.error("missing-iteration-limit", "the current format requires an iteration_limit", remedy);
            } else if (trains) {
                list.warning(
                        "missing-iteration-limit",
                        "without an iteration_limit, training ends after at most %s iterations"
                                .formatted(stopping.iterationCap()),
                        remedy);
            }
        }
        return stopping;
    }

    private static Optional<Rule> rule(JsonValue entry, boolean trains) {
        JsonValue type = entry.get("type");
        return switch (type.choice("iteration_limit", "time_limit", "bound_stalling", "simulation", "gap")) {
            case "iteration_limit" -> Optional.of(iterationLimit(entry.get("limit"), trains));
            case "time_limit" -> Optional.of(new TimeLimit(entry.get("seconds").number(Limit.NON_NEGATIVE)));
            case "bound_stalling" ->
                Optional.of(new BoundStalling(
                        entry.get("iterations").integer(Options.COUNT),
                        entry.get("tolerance").number(Limit.NON_NEGATIVE)));
            case "simulation" ->
                Optional.of(new SettledSimulation(
                        entry.get("replications").integer(Limit.between(1, MOST_REPLICATIONS)),
                        entry.get("period").integer(Options.COUNT),
                        entry.get("bound_window").integer(Options.COUNT),
                        entry.get("distance_tol").number(Limit.NON_NEGATIVE),
                        entry.get("bound_tol").number(Limit.NON_NEGATIVE)));
            default -> {
                // An unknown type has failed already, which silences this.
                KeyRules.refuse(type, "the stopping rule gap", "use bound_stalling");
                entry.skipRest();
                yield Optional.empty();
            }
        };
    }

    private static Rule iterationLimit(JsonValue limit, boolean trains) {
        Limit allowed = Limit.between(trains ? 1 : 0, LARGEST_COUNT);
        return new IterationLimit(
                limit.number(allowed) > Integer.MAX_VALUE ? Integer.MAX_VALUE : limit.integer(allowed));
    }
}
