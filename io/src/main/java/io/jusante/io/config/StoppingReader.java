package io.jusante.io.config;

import static io.jusante.io.files.JsonTypes.AMOUNT;
import static io.jusante.io.files.JsonTypes.COUNT;
import static io.jusante.io.files.JsonTypes.integer;
import static io.jusante.io.files.JsonTypes.list;
import static io.jusante.io.files.JsonTypes.number;
import static io.jusante.io.files.JsonTypes.oneOf;
import static io.jusante.io.files.Key.optional;
import static io.jusante.io.files.Key.required;
import static io.jusante.io.files.Variants.variant;

import io.jusante.engine.settings.Stopping;
import io.jusante.engine.settings.Stopping.BoundStalling;
import io.jusante.engine.settings.Stopping.IterationLimit;
import io.jusante.engine.settings.Stopping.Rule;
import io.jusante.engine.settings.Stopping.SettledSimulation;
import io.jusante.engine.settings.Stopping.TimeLimit;
import io.jusante.io.files.JsonValue;
import io.jusante.io.files.Key;
import io.jusante.io.files.Limit;
import io.jusante.io.files.Variants;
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

    private static final Key<?> LIMIT = required("limit", integer(Limit.between(0, LARGEST_COUNT)), "Iterations.");
    private static final Key<Double> SECONDS = required("seconds", AMOUNT, "Wall time.");
    private static final Key<Integer> WINDOW = required("iterations", COUNT, "The window to look back over.");
    private static final Key<Double> TOLERANCE =
            required("tolerance", AMOUNT, "The relative change that counts as none.");
    private static final Key<Integer> FEWEST = optional(
            "min_iterations",
            integer(Limit.between(0, Integer.MAX_VALUE)),
            0,
            "The rule does not hold before this many iterations.");
    private static final Key<Integer> PATHS =
            required("replications", integer(Limit.between(1, MOST_REPLICATIONS)), "Paths per check.");
    private static final Key<Integer> PERIOD = required("period", COUNT, "Iterations between checks.");
    private static final Key<Integer> BOUND_WINDOW =
            required("bound_window", COUNT, "The window over which the bound must be still.");
    private static final Key<Double> COST_TOLERANCE =
            required("distance_tol", AMOUNT, "The tolerance on simulated costs.");
    private static final Key<Double> BOUND_TOLERANCE = required("bound_tol", AMOUNT, "The tolerance on the bound.");
    private static final Key<Double> GAP = optional("tolerance", AMOUNT, "The gap that is small enough, in $.");
    private static final Key<Double> GAP_PERCENT =
            optional("relative_tolerance", AMOUNT, "The same, in percent of the lower bound.");
    private static final Variants KINDS = Variants.by(
            "type",
            variant("iteration_limit", "Holds after some iterations.", LIMIT),
            variant("time_limit", "Holds after some time.", SECONDS),
            variant("bound_stalling", "Holds when the lower bound has stopped rising.", WINDOW, TOLERANCE, FEWEST),
            variant(
                    "simulation",
                    "Holds when the bound and the simulated cost have both settled.",
                    PATHS,
                    PERIOD,
                    BOUND_WINDOW,
                    COST_TOLERANCE,
                    BOUND_TOLERANCE),
            variant(
                    "gap",
                    "Holds when the exact upper bound is near the lower one, by either tolerance.",
                    GAP,
                    GAP_PERCENT));
    static final Key<?> RULES = required("stopping_rules", list(KINDS.type()), "When training ends.");
    static final Key<String> MODE =
            optional("stopping_mode", oneOf("any", "all"), "any", "How many of the rules must hold.");

    private StoppingReader() {}

    static Stopping read(JsonValue training, Dialect dialect, @Nullable Integer maxIterations) {
        boolean trains = training.read(TrainingReader.ENABLED);
        JsonValue list = training.get(RULES);
        List<Rule> rules = new ArrayList<>();
        for (JsonValue entry : list.items()) {
            rule(entry, trains, TrainingReader.PASSES.isEnumerated(training)).ifPresent(rules::add);
        }
        if (maxIterations != null) {
            rules.removeIf(IterationLimit.class::isInstance);
            rules.add(new IterationLimit(maxIterations));
        }
        Stopping stopping = new Stopping(rules, training.read(MODE).equals("all"));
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

    private static Optional<Rule> rule(JsonValue entry, boolean trains, boolean enumerated) {
        return switch (KINDS.of(entry)) {
            case "iteration_limit" -> Optional.of(iterationLimit(entry.get(LIMIT), trains));
            case "time_limit" -> Optional.of(new TimeLimit(entry.read(SECONDS)));
            case "bound_stalling" ->
                Optional.of(new BoundStalling(entry.read(WINDOW), entry.read(TOLERANCE), entry.read(FEWEST)));
            case "simulation" ->
                Optional.of(new SettledSimulation(
                        entry.read(PATHS),
                        entry.read(PERIOD),
                        entry.read(BOUND_WINDOW),
                        entry.read(COST_TOLERANCE),
                        entry.read(BOUND_TOLERANCE)));
            case "gap" -> Optional.of(gap(entry, enumerated));
            default -> Optional.empty();
        };
    }

    private static Rule gap(JsonValue entry, boolean enumerated) {
        Rule gap = new Stopping.Gap(
                entry.find(GAP).orElse(null), entry.find(GAP_PERCENT).orElse(null));
        if (!entry.has(GAP) && !entry.has(GAP_PERCENT)) {
            entry.error(
                    "missing-value",
                    "the rule gap needs a tolerance or a relative_tolerance",
                    "give the first in $, or the second in percent");
        }
        if (!enumerated) {
            entry.get(KINDS.tag())
                    .error(
                            "gap-without-enumeration",
                            "is gap, which needs the exact upper bound of enumerated training, but training is sampled",
                            "set training.selection.method to enumerated, or use bound_stalling");
        }
        return gap;
    }

    private static Rule iterationLimit(JsonValue limit, boolean trains) {
        Limit allowed = Limit.between(trains ? 1 : 0, LARGEST_COUNT);
        return new IterationLimit(
                limit.as(number(allowed)) > Integer.MAX_VALUE ? Integer.MAX_VALUE : limit.as(integer(allowed)));
    }
}
