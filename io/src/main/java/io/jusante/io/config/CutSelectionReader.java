package io.jusante.io.config;

import static io.jusante.io.files.JsonTypes.AMOUNT;
import static io.jusante.io.files.JsonTypes.BOOLEAN;
import static io.jusante.io.files.JsonTypes.COUNT;
import static io.jusante.io.files.JsonTypes.INDEX;
import static io.jusante.io.files.JsonTypes.integer;
import static io.jusante.io.files.JsonTypes.object;
import static io.jusante.io.files.JsonTypes.oneOf;
import static io.jusante.io.files.Key.ignored;
import static io.jusante.io.files.Key.optional;

import io.jusante.engine.settings.CutSelectionSettings;
import io.jusante.engine.settings.CutSelectionSettings.Lazy;
import io.jusante.engine.settings.CutSelectionSettings.Method;
import io.jusante.io.files.JsonValue;
import io.jusante.io.files.Key;
import io.jusante.io.files.KeyRules;
import io.jusante.io.files.Limit;
import io.jusante.io.options.Dialect;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads {@code training.cut_selection}, whose keys later releases moved into its {@code selection} object. */
final class CutSelectionReader {

    private static final String OFF = "";
    private static final String DYNAMIC = "dynamic";
    private static final String DOMINATION = "domination";
    private static final String OWN_SEEDING = "each LP starts from the cuts of its last basis and the newest ones";

    private static final Key<String> METHOD =
            optional("method", oneOf("level1", "lml1", DOMINATION, DYNAMIC), "Required when selection is on.");
    private static final Key<Integer> FREQUENCY =
            optional("check_frequency", COUNT, CutSelectionSettings.OFF.checkFrequency(), "Iterations between passes.");
    private static final Key<Double> TIE = optional(
            "tie_tolerance",
            AMOUNT,
            CutSelectionSettings.OFF.tolerance(),
            "level1, lml1: how near to the best a cut must be.");
    private static final Key<Double> DOMINANCE = optional(
                    "domination_tolerance", AMOUNT, 0.0, "domination: the value tolerance.")
            .alias("domination_epsilon");
    private static final Key<Integer> ADDED = optional(
                    "max_added_per_round", COUNT, Lazy.DYNAMIC.maxAddedPerRound(), "dynamic: cuts added at a time.")
            .alias("nadic");
    private static final Key<Double> VIOLATION = optional(
            "violation_tolerance",
            AMOUNT,
            Lazy.DYNAMIC.violationTolerance(),
            "dynamic: the violation that adds a cut.");
    private static final Key<Integer> RECENCY = optional(
                    "candidate_recency", COUNT, "dynamic: how many iterations back to look.")
            .alias("candidate_window");
    private static final Key<Integer> START =
            optional("start_iteration", INDEX, Lazy.DYNAMIC.startIteration(), "dynamic: when it begins.");
    private static final Key<Integer> SEED_WINDOW =
            optional("seed_window", INDEX, "Without effect.").alias("active_window");
    private static final List<Key<?>> OPTIONS =
            List.of(METHOD, FREQUENCY, TIE, DOMINANCE, ADDED, VIOLATION, RECENCY, START, SEED_WINDOW);
    private static final Key<Integer> LOOKBACK = optional(
            "lookback_iterations",
            COUNT,
            "level1, lml1, domination: cuts are judged at the states of this many iterations.");
    private static final Key<?> SELECTION = optional("selection", object(OPTIONS, LOOKBACK), "Turns selection on.");

    private static final Key<Double> ACTIVITY = optional(
            "row_activity_tolerance",
            AMOUNT,
            CutSelectionSettings.OFF.activityTolerance(),
            "A cut binds when its dual is larger.");
    private static final Key<?> OLD_ACTIVITY = optional(
                    "cut_activity_tolerance", AMOUNT, "Same as row_activity_tolerance.")
            .only(Dialect.CLASSIC);
    private static final Key<Integer> CAP =
            optional("max_active_per_stage", INDEX, "A cap on a stage's cuts, even with selection off.");
    private static final Key<Boolean> ENABLED = optional(
                    "enabled", BOOLEAN, "By default, whether there is a selection.")
            .classicOnly("a selection object turns cut selection on");
    private static final Key<?> THRESHOLD = ignored("threshold").classicOnly(Options.REMOVE);
    private static final Key<?> MEMORY = ignored("memory_window").classicOnly(Options.REMOVE);
    private static final Key<Integer> BASIS_WINDOW = optional(
                    "basis_activity_window", integer(Limit.between(1, 31)), "Without effect.")
            .classicOnly(Options.REMOVE);
    static final Key<?> SECTION = optional(
            "cut_selection",
            object(
                    OPTIONS.stream().map(key -> key.only(Dialect.CLASSIC)).toList(),
                    SELECTION,
                    ACTIVITY,
                    OLD_ACTIVITY,
                    CAP,
                    ENABLED,
                    THRESHOLD,
                    MEMORY,
                    BASIS_WINDOW),
            "Which cuts stay in use.");

    private final JsonValue flat;
    private final JsonValue nested;

    private CutSelectionReader(JsonValue flat) {
        this.flat = flat;
        this.nested = flat.get(SELECTION);
    }

    static CutSelectionSettings read(JsonValue cutSelection, int forwardPasses) {
        CutSelectionReader reader = new CutSelectionReader(cutSelection);
        reader.checkOldKeys();
        return reader.settings(forwardPasses);
    }

    private CutSelectionSettings settings(int forwardPasses) {

        String method = method();
        double dominationTolerance = DOMINANCE.valueOf(onlyFor(DOMINATION, method, DOMINANCE));
        JsonValue tie = option(TIE);
        double tieTolerance = TIE.valueOf(tie);
        if (method.equals(DOMINATION) || method.equals(DYNAMIC)) {
            KeyRules.noEffect(tie, "it serves the methods level1 and lml1");
        }

        return new CutSelectionSettings(
                switch (method) {
                    case "level1" -> Method.LEVEL1;
                    case "lml1" -> Method.LML1;
                    case DOMINATION -> Method.DOMINATION;
                    default -> Method.NONE;
                },
                FREQUENCY.valueOf(option(FREQUENCY)),
                method.equals(DOMINATION) ? dominationTolerance : tieTolerance,
                ACTIVITY.valueOf(KeyRules.renamed(flat.get(OLD_ACTIVITY), flat.get(ACTIVITY))),
                cap(forwardPasses),
                lazy(method),
                lookback(method));
    }

    private @Nullable Integer lookback(String method) {
        Integer iterations = nested.find(LOOKBACK).orElse(null);
        if (method.equals(DYNAMIC)) {
            KeyRules.noEffect(nested.get(LOOKBACK), "it serves the methods level1, lml1 and domination");
        }
        return method.equals(DYNAMIC) || method.equals(OFF) ? null : iterations;
    }

    private String method() {
        boolean enabled = flat.find(ENABLED).orElse(nested.isPresent());
        JsonValue method = option(METHOD);
        String name =
                (enabled ? method.required() : method).optional(METHOD.type()).orElse(OFF);
        return enabled ? name : OFF;
    }

    private @Nullable Integer cap(int forwardPasses) {
        Integer cap = flat.find(CAP).orElse(null);
        if (cap != null && cap < forwardPasses) {
            flat.get(CAP)
                    .warning(
                            "cap-below-forward-passes",
                            "is " + cap + ", below the " + forwardPasses + " cuts that each iteration adds to a stage",
                            "raise it to several times forward_passes");
        }
        return cap;
    }

    private Lazy lazy(String method) {
        JsonValue seedWindow = option(SEED_WINDOW);
        seedWindow.optional(SEED_WINDOW.type());
        KeyRules.noEffect(seedWindow, OWN_SEEDING);
        Lazy given = new Lazy(
                ADDED.valueOf(onlyFor(DYNAMIC, method, ADDED)),
                VIOLATION.valueOf(onlyFor(DYNAMIC, method, VIOLATION)),
                onlyFor(DYNAMIC, method, RECENCY).optional(RECENCY.type()).orElse(null),
                START.valueOf(onlyFor(DYNAMIC, method, START)));
        return method.equals(DYNAMIC) ? given : Lazy.DEFAULT;
    }

    private void checkOldKeys() {
        flat.check(ENABLED, THRESHOLD, MEMORY);
        if (flat.has(BASIS_WINDOW)) {
            flat.read(BASIS_WINDOW);
            KeyRules.noEffect(flat.get(BASIS_WINDOW), OWN_SEEDING);
        }
    }

    private JsonValue option(Key<?> key) {
        JsonValue inner = nested.get(key);
        JsonValue outer = flat.get(key);
        return outer.isPresent() || !nested.isPresent() ? KeyRules.renamed(outer, inner) : inner;
    }

    private JsonValue onlyFor(String owner, String method, Key<?> key) {
        JsonValue value = option(key);
        if (!method.equals(owner) && !method.equals(OFF)) {
            KeyRules.noEffect(value, "it serves the method " + owner);
        }
        return value;
    }
}
