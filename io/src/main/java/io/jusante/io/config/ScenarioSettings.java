package io.jusante.io.config;

import io.jusante.engine.model.NegativeInflows;
import io.jusante.engine.model.Node;
import io.jusante.engine.stochastic.EstimationSettings;
import io.jusante.engine.stochastic.NoiseClass;
import io.jusante.engine.stochastic.ScenarioSource;
import io.jusante.engine.stochastic.ScenarioSource.Scheme;
import io.jusante.io.findings.Place;
import io.jusante.io.findings.Wording;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The choices that shape the random data.
 *
 * @param givenTreeSeed as the case gives it, if it does
 * @param openingsFromFile whether {@code training.scenario_source.openings.source} is {@code file}
 * @param simulation training's, unless the case gives the simulation its own
 */
public record ScenarioSettings(
        @Nullable Long givenTreeSeed,
        boolean openingsFromFile,
        ScenarioSource training,
        ScenarioSource simulation,
        NegativeInflows negativeInflows,
        EstimationSettings estimation) {

    private static final long DEFAULT_TREE_SEED = 42;

    public static final ScenarioSettings DEFAULT = new ScenarioSettings(
            null,
            false,
            ScenarioSource.IN_SAMPLE,
            ScenarioSource.IN_SAMPLE,
            NegativeInflows.PENALTY,
            EstimationSettings.DEFAULTS);

    /** The seed of the opening tree. */
    public long treeSeed() {
        if (givenTreeSeed == null) {
            return DEFAULT_TREE_SEED;
        }
        return givenTreeSeed < 0 ? -givenTreeSeed : givenTreeSeed;
    }

    /** Where the section, training or simulation, names the scheme of a class. */
    public static Place placeOfScheme(String section, NoiseClass kind) {
        String word = kind == NoiseClass.AVAILABILITY ? "ncs" : Wording.key(kind);
        return Config.placeOf(section + ".scenario_source." + word + ".scheme");
    }

    /** In a graph of nodes, the external scenarios of training are the openings: paths that take them are in sample. */
    public ScenarioSettings along(List<Node> nodes) {
        return nodes.isEmpty()
                ? this
                : new ScenarioSettings(
                        givenTreeSeed,
                        openingsFromFile,
                        alongNodes(training),
                        alongNodes(simulation),
                        negativeInflows,
                        estimation);
    }

    private ScenarioSource alongNodes(ScenarioSource source) {
        return new ScenarioSource(
                alongNodes(source, NoiseClass.INFLOW),
                alongNodes(source, NoiseClass.LOAD),
                alongNodes(source, NoiseClass.AVAILABILITY),
                source.seed(),
                source.historicalYears());
    }

    private Scheme alongNodes(ScenarioSource source, NoiseClass kind) {
        boolean named = source.scheme(kind) == Scheme.EXTERNAL && training.scheme(kind) == Scheme.EXTERNAL;
        return named ? Scheme.IN_SAMPLE : source.scheme(kind);
    }
}
