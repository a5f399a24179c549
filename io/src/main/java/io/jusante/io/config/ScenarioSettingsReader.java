package io.jusante.io.config;

import static io.jusante.io.files.JsonTypes.SEED;
import static io.jusante.io.files.JsonTypes.either;
import static io.jusante.io.files.JsonTypes.integer;
import static io.jusante.io.files.JsonTypes.list;
import static io.jusante.io.files.JsonTypes.object;
import static io.jusante.io.files.JsonTypes.oneOf;
import static io.jusante.io.files.Key.ignored;
import static io.jusante.io.files.Key.optional;
import static io.jusante.io.files.Key.required;

import io.jusante.engine.model.NegativeInflows;
import io.jusante.engine.stochastic.ScenarioSource;
import io.jusante.engine.stochastic.ScenarioSource.Scheme;
import io.jusante.io.files.JsonType;
import io.jusante.io.files.JsonValue;
import io.jusante.io.files.Key;
import io.jusante.io.files.KeyRules;
import io.jusante.io.files.Limit;
import io.jusante.io.options.Dialect;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads the options that shape the random data. */
final class ScenarioSettingsReader {

    private static final JsonType<Integer> YEAR = integer(Limit.between(-9999, 9999));
    private static final Key<Integer> FROM = required("from", YEAR, "The first year.");
    private static final Key<Integer> TO = required("to", YEAR, "The last year.");
    private static final Key<?> YEARS = optional(
            "historical_years", either(list(YEAR), object(FROM, TO)), "The years in which historical paths start.");
    private static final Key<Scheme> INFLOW_SCHEME =
            optional("scheme", oneOf(Scheme.class), Scheme.IN_SAMPLE, "How paths are drawn.");
    private static final Key<Scheme> SCHEME =
            INFLOW_SCHEME.narrowedTo(INFLOW_SCHEME.type().without("historical", Dialect.values()));
    private static final Key<?> INFLOW = optional("inflow", object(INFLOW_SCHEME), "The source of inflows.");
    private static final Key<?> LOAD = optional("load", object(SCHEME), "The source of loads.");
    private static final Key<?> AVAILABILITY =
            optional("ncs", object(SCHEME), "The source of wind and solar availability.");
    private static final Key<Long> PATH_SEED = optional("seed", SEED, "Required unless every scheme is in_sample.");
    private static final List<Key<?>> SOURCE = List.of(INFLOW, LOAD, AVAILABILITY, PATH_SEED, YEARS);

    private static final Key<String> ORIGIN =
            optional("source", oneOf("generated", "file"), "generated", "file reads scenarios/noise_openings.");
    private static final Key<?> OPENINGS = optional("openings", object(ORIGIN), "Where the openings come from.");
    private static final Key<?> UNUSED_OPENINGS = ignored("openings");
    static final Key<Long> TREE_SEED = optional("tree_seed", SEED, "The seed of the openings (default 42).");
    static final Key<?> TRAINING_SOURCE =
            optional("scenario_source", object(SOURCE, OPENINGS), "Where the forward paths come from.");
    static final Key<?> SIMULATION_SOURCE =
            optional("scenario_source", object(SOURCE, UNUSED_OPENINGS), "Replaces that of training as a whole.");

    private static final Key<NegativeInflows> METHOD =
            optional("method", oneOf(NegativeInflows.class), NegativeInflows.PENALTY, "How it is made up for.");
    private static final Key<?> PENALTY_COST =
            ignored("penalty_cost").classicOnly("use hydro.inflow_nonnegativity_cost in penalties.json");
    private static final Key<?> NEGATIVE_INFLOWS =
            optional("inflow_non_negativity", object(METHOD, PENALTY_COST), "What becomes of a negative inflow.");
    static final Key<?> MODELING =
            optional("modeling", object(NEGATIVE_INFLOWS, ignored("cost_scale_factor")), "Choices of the stage model.");

    private ScenarioSettingsReader() {}

    static ScenarioSettings read(JsonValue root, boolean cobreCompat) {
        JsonValue training = root.get(TrainingReader.SECTION);
        JsonValue trainingSource = training.get(TRAINING_SOURCE);
        JsonValue simulationSource = root.get(SimulationReader.SECTION).get(SIMULATION_SOURCE);
        ScenarioSource forTraining = source(trainingSource);
        ScenarioSource forSimulation = source(simulationSource);
        KeyRules.noEffect(simulationSource.get(UNUSED_OPENINGS), "the openings are those of training");

        return new ScenarioSettings(
                training.find(TREE_SEED).orElse(null),
                trainingSource.get(OPENINGS).read(ORIGIN).equals("file"),
                forTraining,
                simulationSource.isPresent() ? forSimulation : forTraining,
                negativeInflows(root.get(MODELING).get(NEGATIVE_INFLOWS)),
                EstimationReader.read(root, cobreCompat));
    }

    private static ScenarioSource source(JsonValue json) {
        Scheme inflow = json.get(INFLOW).read(INFLOW_SCHEME);
        Scheme load = schemeWithoutHistory(json.get(LOAD).get(SCHEME));
        Scheme availability = schemeWithoutHistory(json.get(AVAILABILITY).get(SCHEME));
        JsonValue seed = json.get(PATH_SEED);
        if (!seed.isPresent() && Stream.of(inflow, load, availability).anyMatch(scheme -> scheme != Scheme.IN_SAMPLE)) {
            seed.error("missing-value", "is required when a scheme is not in_sample", "add any whole number");
        }
        JsonValue years = json.get(YEARS);
        if (years.isPresent() && inflow != Scheme.HISTORICAL && json.get(INFLOW).isSound()) {
            years.error("years-without-history", "is allowed only when the inflow scheme is historical");
        }
        List<Integer> startYears = years.map(ScenarioSettingsReader::years).orElse(List.of());
        return new ScenarioSource(
                inflow, load, availability, json.find(PATH_SEED).orElse(null), startYears);
    }

    private static Scheme schemeWithoutHistory(JsonValue value) {
        Scheme scheme = SCHEME.valueOf(value);
        if (scheme != Scheme.HISTORICAL) {
            return scheme;
        }
        value.error("historical-not-inflow", "is historical, which only inflows can be", "use external");
        return Scheme.IN_SAMPLE;
    }

    private static List<Integer> years(JsonValue value) {
        List<Integer> years = value.isObject()
                ? IntStream.rangeClosed(value.read(FROM), value.read(TO))
                        .boxed()
                        .toList()
                : value.as(list(YEAR));
        if (years.isEmpty() && value.isSound()) {
            value.error("empty-list", "holds no year", "list some years, or give a from that is not after its to");
        }
        return years;
    }

    private static NegativeInflows negativeInflows(JsonValue json) {
        if (json.has(PENALTY_COST)) {
            KeyRules.noEffect(
                    json.get(PENALTY_COST),
                    "the price of added inflow is hydro.inflow_nonnegativity_cost in penalties.json");
        }
        return json.read(METHOD);
    }
}
