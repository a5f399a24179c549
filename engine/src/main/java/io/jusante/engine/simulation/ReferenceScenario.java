package io.jusante.engine.simulation;

import io.jusante.engine.parallel.Codec;
import io.jusante.policy.Basis;
import java.util.ArrayList;
import java.util.List;

/**
 * What one of the first scenarios leaves for later ones to start their solves from. Both lists are by step.
 *
 * @param conditions see {@link StartingBases}
 */
record ReferenceScenario(List<Basis> bases, List<double[]> conditions) {
    static final Codec<ReferenceScenario> CODEC = Codec.of(
            (wire, reference) ->
                    wire.putList(reference.bases, Codec.BASIS).putList(reference.conditions, Codec.DOUBLES),
            wire -> new ReferenceScenario(wire.getList(Codec.BASIS), wire.getList(Codec.DOUBLES)));

    /** Nothing yet; the lists are mutable. */
    ReferenceScenario() {
        this(new ArrayList<>(), new ArrayList<>());
    }
}
