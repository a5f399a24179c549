package io.jusante.io.config;

import static io.jusante.io.files.JsonTypes.BOOLEAN;
import static io.jusante.io.files.JsonTypes.COUNT;
import static io.jusante.io.files.JsonTypes.integer;
import static io.jusante.io.files.JsonTypes.object;
import static io.jusante.io.files.JsonTypes.oneOf;
import static io.jusante.io.files.Key.ignored;
import static io.jusante.io.files.Key.optional;

import io.jusante.io.files.JsonValue;
import io.jusante.io.files.Key;
import io.jusante.io.files.KeyRules;
import io.jusante.io.files.Limit;

/** Reads whether and how the policy is simulated. */
final class SimulationReader {
    private static final SimulationSettings DEFAULTS = SimulationSettings.DEFAULT;
    private static final int MOST_SCENARIOS = 10_000_000;

    private static final Key<Boolean> ENABLED =
            optional("enabled", BOOLEAN, DEFAULTS.enabled(), "Whether to simulate.");
    static final Options.PathCount SCENARIOS = Options.PathCount.of(optional(
            "num_scenarios",
            integer(Limit.between(0, MOST_SCENARIOS)),
            DEFAULTS.scenarios(),
            "Scenarios to simulate."));
    private static final Key<Integer> CAPACITY = optional(
            "io_channel_capacity",
            COUNT,
            DEFAULTS.ioChannelCapacity(),
            "Finished scenarios that may wait to be written.");
    static final Key<SimulationSettings.PolicyType> POLICY_TYPE = optional(
                    "policy_type",
                    oneOf(SimulationSettings.PolicyType.class),
                    DEFAULTS.policyType(),
                    "Cuts (outer) or vertices (inner).")
            .classicOnly(Options.REMOVE);
    private static final Key<String> PATH = optional(
                    "output_path", Options.DIRECTORY, "The directory of the simulation's results.")
            .classicOnly(Options.REMOVE);
    private static final Key<SimulationSettings.OutputMode> MODE = optional(
                    "output_mode",
                    oneOf(SimulationSettings.OutputMode.class),
                    DEFAULTS.outputMode(),
                    "When results are written.")
            .classicOnly(Options.REMOVE);
    private static final Key<SimulationSettings.CutSet> CUT_SET = optional(
            "cut_set",
            oneOf(SimulationSettings.CutSet.class),
            DEFAULTS.cutSet(),
            "all also uses the cuts that selection has deactivated.");
    static final Key<?> SECTION = optional(
            "simulation",
            object(
                    ENABLED,
                    SCENARIOS.count(),
                    SCENARIOS.selection(),
                    ScenarioSettingsReader.SIMULATION_SOURCE,
                    CAPACITY,
                    POLICY_TYPE,
                    PATH,
                    MODE,
                    CUT_SET,
                    ignored("solver")),
            "How the policy is simulated.");

    private SimulationReader() {}

    static SimulationSettings read(JsonValue json) {
        json.check(POLICY_TYPE, PATH, MODE);

        boolean enabled = json.read(ENABLED);
        Key<Integer> scenarios = SCENARIOS.count().narrowedTo(integer(Limit.between(enabled ? 1 : 0, MOST_SCENARIOS)));
        return new SimulationSettings(
                enabled,
                SCENARIOS.read(json, scenarios),
                SCENARIOS.isEnumerated(json),
                json.read(POLICY_TYPE),
                cutSet(json),
                json.find(PATH).orElse(null),
                json.read(MODE),
                json.read(CAPACITY));
    }

    private static SimulationSettings.CutSet cutSet(JsonValue json) {
        SimulationSettings.CutSet given = json.read(CUT_SET);
        if (json.read(POLICY_TYPE) == SimulationSettings.PolicyType.OUTER) {
            return given;
        }
        KeyRules.noEffect(json.get(CUT_SET), "policy_type is inner, which uses no cuts");
        return DEFAULTS.cutSet();
    }
}
