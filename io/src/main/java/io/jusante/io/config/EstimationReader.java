package io.jusante.io.config;

import static io.jusante.io.files.JsonTypes.INDEX;
import static io.jusante.io.files.JsonTypes.POSITIVE;
import static io.jusante.io.files.JsonTypes.integer;
import static io.jusante.io.files.JsonTypes.object;
import static io.jusante.io.files.JsonTypes.oneOf;
import static io.jusante.io.files.Key.optional;

import io.jusante.engine.stochastic.EstimationSettings;
import io.jusante.io.files.JsonValue;
import io.jusante.io.files.Key;
import io.jusante.io.files.KeyRules;
import io.jusante.io.files.Limit;
import io.jusante.io.options.Dialect;

/** Reads how the inflow model is fitted. */
final class EstimationReader {
    private static final Key<String> NOISE = optional(
            "noise",
            oneOf("additive", "multiplicative"),
            "additive",
            "multiplicative keeps inflows from going negative.");
    private static final Key<Integer> MAX_ORDER = optional(
            "max_order",
            integer(Limit.between(0, EstimationSettings.ORDER_LIMIT)),
            EstimationSettings.DEFAULTS.maxOrder(),
            "The highest autoregressive order to try.");
    private static final Key<String> SELECTION = optional(
            "order_selection",
            oneOf("pacf", "pacf_annual", "fixed").without("fixed", Dialect.CURRENT),
            "pacf",
            "pacf_annual adds a term for the past year's mean.");
    private static final Key<Integer> OBSERVATIONS = optional(
            "min_observations_per_season",
            INDEX,
            EstimationSettings.DEFAULTS.minObservations(),
            "Fewer get a warning.");
    private static final Key<Double> MAGNITUDE =
            optional("max_coefficient_magnitude", POSITIVE, "A season with a larger coefficient gets order 0.");
    static final Key<?> SECTION = optional(
            "estimation",
            object(NOISE, MAX_ORDER, SELECTION, OBSERVATIONS, MAGNITUDE),
            "How the inflow model is fitted to history.");

    private EstimationReader() {}

    static EstimationSettings read(JsonValue root, boolean cobreCompat) {
        JsonValue json = root.get(SECTION);
        String method = json.read(SELECTION);
        if (method.equals("fixed") && json.dialect().isCurrent()) {
            json.get(SELECTION).error(KeyRules.RETIRED, "fixed is not part of the current format", "use pacf");
        }
        return new EstimationSettings(
                json.read(MAX_ORDER),
                method.equals("pacf_annual"),
                json.read(OBSERVATIONS),
                json.find(MAGNITUDE).orElse(null),
                json.read(NOISE).equals("multiplicative"),
                cobreCompat);
    }
}
