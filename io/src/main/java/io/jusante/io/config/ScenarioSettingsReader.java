package io.jusante.io.config;

import io.jusante.engine.model.NegativeInflows;
import io.jusante.engine.stochastic.EstimationSettings;
import io.jusante.engine.stochastic.ScenarioSource;
import io.jusante.engine.stochastic.ScenarioSource.Scheme;
import io.jusante.io.files.JsonValue;
import io.jusante.io.files.KeyRules;
import io.jusante.io.files.Limit;
import io.jusante.io.options.Dialect;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads the options that shape the random data. */
final class ScenarioSettingsReader {

    private static final Limit YEAR = Limit.between(-9999, 9999);

    private ScenarioSettingsReader() {}

    static ScenarioSettings read(JsonValue root, Dialect dialect, boolean cobreCompat) {
        JsonValue training = root.get("training");
        JsonValue trainingSource = training.get("scenario_source");
        JsonValue simulationSource = root.get("simulation").get("scenario_source");
        ScenarioSource forTraining = source(trainingSource);
        ScenarioSource forSimulation = source(simulationSource);
        KeyRules.noEffect(simulationSource.get("openings"), "the openings are those of training");
        JsonValue modeling = root.get("modeling");
        modeling.ignore("cost_scale_factor");
        return new ScenarioSettings(
                Options.seedOrNull(training.get("tree_seed")),
                trainingSource
                        .get("openings")
                        .get("source")
                        .choiceOr("generated", "generated", "file")
                        .equals("file"),
                forTraining,
                simulationSource.isPresent() ? forSimulation : forTraining,
                negativeInflows(modeling.get("inflow_non_negativity"), dialect),
                estimation(root.get("estimation"), dialect, cobreCompat));
    }

    private static ScenarioSource source(JsonValue json) {
        Scheme inflow = json.get("inflow").get("scheme").choiceOr(Scheme.IN_SAMPLE);
        Scheme load = schemeWithoutHistory(json.get("load").get("scheme"));
        Scheme availability = schemeWithoutHistory(json.get("ncs").get("scheme"));
        JsonValue seed = json.get("seed");
        if (!seed.isPresent() && Stream.of(inflow, load, availability).anyMatch(scheme -> scheme != Scheme.IN_SAMPLE)) {
            seed.error("missing-value", "is required when a scheme is not in_sample", "add any whole number");
        }
        JsonValue years = json.get("historical_years");
        if (years.isPresent()
                && inflow != Scheme.HISTORICAL
                && json.get("inflow").isSound()) {
            years.error("years-without-history", "is allowed only when the inflow scheme is historical");
        }
        List<Integer> startYears = years.map(ScenarioSettingsReader::years).orElse(List.of());
        return new ScenarioSource(inflow, load, availability, Options.seedOrNull(seed), startYears);
    }

    private static Scheme schemeWithoutHistory(JsonValue value) {
        Scheme scheme = value.choiceOr(Scheme.IN_SAMPLE);
        if (scheme != Scheme.HISTORICAL) {
            return scheme;
        }
        value.error("historical-not-inflow", "is historical, which only inflows can be", "use external");
        return Scheme.IN_SAMPLE;
    }

    private static List<Integer> years(JsonValue value) {
        List<Integer> years = value.isObject()
                ? IntStream.rangeClosed(
                                value.get("from").integer(YEAR), value.get("to").integer(YEAR))
                        .boxed()
                        .toList()
                : value.items().stream().map(year -> year.integer(YEAR)).toList();
        if (years.isEmpty() && value.isSound()) {
            value.error("empty-list", "holds no year", "list some years, or give a from that is not after its to");
        }
        return years;
    }

    private static NegativeInflows negativeInflows(JsonValue json, Dialect dialect) {
        JsonValue cost = json.get("penalty_cost");
        if (KeyRules.classicOnly(cost, dialect, "use hydro.inflow_nonnegativity_cost in penalties.json")) {
            KeyRules.noEffect(cost, "the price of added inflow is hydro.inflow_nonnegativity_cost in penalties.json");
        }
        return json.get("method").choiceOr(NegativeInflows.PENALTY);
    }

    private static EstimationSettings estimation(JsonValue json, Dialect dialect, boolean cobreCompat) {
        EstimationSettings defaults = EstimationSettings.DEFAULTS;
        JsonValue selection = json.get("order_selection");
        String method = selection.choiceOr("pacf", "pacf", "pacf_annual", "fixed");
        if (method.equals("fixed") && dialect.isCurrent()) {
            selection.error(KeyRules.RETIRED, "fixed is not part of the current format", "use pacf");
        }
        return new EstimationSettings(
                json.get("max_order").integerOr(defaults.maxOrder(), Limit.between(0, EstimationSettings.ORDER_LIMIT)),
                method.equals("pacf_annual"),
                json.get("min_observations_per_season").integerOr(defaults.minObservations(), Limit.NON_NEGATIVE),
                json.get("max_coefficient_magnitude")
                        .optionalNumber(Limit.POSITIVE)
                        .orElse(null),
                json.get("noise")
                        .choiceOr("additive", "additive", "multiplicative")
                        .equals("multiplicative"),
                cobreCompat);
    }
}
