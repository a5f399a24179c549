package io.jusante.engine.simulation;

import io.jusante.engine.parallel.Codec;
import io.jusante.policy.Basis;
import java.util.ArrayList;
import java.util.List;

/** What one of the first scenarios leaves for later ones to start their solves from. */
record ReferenceScenario(List<Step> steps) {
    /**
     * @param node its id
     * @param conditions see {@link StartingBases}
     */
    record Step(int node, Basis basis, double[] conditions) {}

    private static final Codec<Step> STEP = Codec.of(
            (wire, step) -> Codec.BASIS.write(wire.putInt(step.node).putDoubles(step.conditions), step.basis), wire -> {
                int node = wire.getInt();
                double[] conditions = wire.getDoubles();
                return new Step(node, Codec.BASIS.read(wire), conditions);
            });

    static final Codec<ReferenceScenario> CODEC = Codec.of(
            (wire, reference) -> wire.putList(reference.steps, STEP),
            wire -> new ReferenceScenario(wire.getList(STEP)));

    /** Nothing yet; the list is mutable. */
    ReferenceScenario() {
        this(new ArrayList<>());
    }
}
