package io.jusante.io.config;

import io.jusante.engine.settings.CutSelectionSettings;
import io.jusante.engine.settings.CutSelectionSettings.Lazy;
import io.jusante.engine.settings.CutSelectionSettings.Method;
import io.jusante.io.files.JsonValue;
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

    private final Dialect dialect;
    private final JsonValue flat;
    private final JsonValue nested;

    private CutSelectionReader(JsonValue flat, Dialect dialect) {
        this.dialect = dialect;
        this.flat = flat;
        this.nested = flat.get("selection");
    }

    static CutSelectionSettings read(JsonValue cutSelection, Dialect dialect, int forwardPasses) {
        CutSelectionReader reader = new CutSelectionReader(cutSelection, dialect);
        reader.checkOldKeys();
        return reader.settings(forwardPasses);
    }

    private CutSelectionSettings settings(int forwardPasses) {
        CutSelectionSettings defaults = CutSelectionSettings.OFF;
        String method = method();
        JsonValue tolerance = option("domination_tolerance", "domination_epsilon");
        double dominationTolerance = onlyFor(DOMINATION, method, tolerance).numberOr(0, Limit.NON_NEGATIVE);
        JsonValue tie = option("tie_tolerance");
        double tieTolerance = tie.numberOr(defaults.tolerance(), Limit.NON_NEGATIVE);
        if (method.equals(DOMINATION) || method.equals(DYNAMIC)) {
            KeyRules.noEffect(tie, "it serves the methods level1 and lml1");
        }
        KeyRules.refuseIfUsed(nested.get("lookback_iterations"), "a window of trial states", "remove it");
        return new CutSelectionSettings(
                switch (method) {
                    case "level1" -> Method.LEVEL1;
                    case "lml1" -> Method.LML1;
                    case DOMINATION -> Method.DOMINATION;
                    default -> Method.NONE;
                },
                option("check_frequency").integerOr(defaults.checkFrequency(), Options.COUNT),
                method.equals(DOMINATION) ? dominationTolerance : tieTolerance,
                KeyRules.renamed(flat, "cut_activity_tolerance", "row_activity_tolerance", dialect)
                        .numberOr(defaults.activityTolerance(), Limit.NON_NEGATIVE),
                cap(forwardPasses),
                lazy(method));
    }

    private String method() {
        boolean enabled = flat.get("enabled").boolOr(nested.isPresent());
        JsonValue method = option("method");
        String name = (enabled ? method.required() : method).choiceOr(OFF, "level1", "lml1", DOMINATION, DYNAMIC);
        return enabled ? name : OFF;
    }

    private @Nullable Integer cap(int forwardPasses) {
        JsonValue value = flat.get("max_active_per_stage");
        Integer cap = value.optionalInteger(Limit.NON_NEGATIVE).orElse(null);
        if (cap != null && cap < forwardPasses) {
            value.warning(
                    "cap-below-forward-passes",
                    "is " + cap + ", below the " + forwardPasses + " cuts that each iteration adds to a stage",
                    "raise it to several times forward_passes");
        }
        return cap;
    }

    private Lazy lazy(String method) {
        JsonValue seedWindow = option("seed_window", "active_window");
        seedWindow.optionalInteger(Limit.NON_NEGATIVE);
        KeyRules.noEffect(seedWindow, OWN_SEEDING);
        Lazy defaults = Lazy.DYNAMIC;
        Lazy given = new Lazy(
                onlyFor(DYNAMIC, method, option("max_added_per_round", "nadic"))
                        .integerOr(defaults.maxAddedPerRound(), Options.COUNT),
                onlyFor(DYNAMIC, method, option("violation_tolerance"))
                        .numberOr(defaults.violationTolerance(), Limit.NON_NEGATIVE),
                onlyFor(DYNAMIC, method, option("candidate_recency", "candidate_window"))
                        .optionalInteger(Options.COUNT)
                        .orElse(null),
                onlyFor(DYNAMIC, method, option("start_iteration"))
                        .integerOr(defaults.startIteration(), Limit.NON_NEGATIVE));
        return method.equals(DYNAMIC) ? given : Lazy.DEFAULT;
    }

    private void checkOldKeys() {
        KeyRules.classicOnly(flat.get("enabled"), dialect, "a selection object turns cut selection on");
        for (String key : List.of("threshold", "memory_window")) {
            KeyRules.classicOnly(flat.get(key), dialect, "remove it");
        }
        JsonValue window = flat.get("basis_activity_window");
        if (KeyRules.classicOnly(window, dialect, "remove it")) {
            window.integer(Limit.between(1, 31));
            KeyRules.noEffect(window, OWN_SEEDING);
        }
    }

    private JsonValue option(String key, String... olderKeys) {
        JsonValue inner = nested.get(key, olderKeys);
        JsonValue outer = flat.get(key, olderKeys);
        return outer.isPresent() || !nested.isPresent() ? KeyRules.renamed(outer, inner, dialect) : inner;
    }

    private static JsonValue onlyFor(String owner, String method, JsonValue value) {
        if (!method.equals(owner) && !method.equals(OFF)) {
            KeyRules.noEffect(value, "it serves the method " + owner);
        }
        return value;
    }
}
