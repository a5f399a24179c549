package io.jusante.io.newave.deck;

import io.jusante.engine.production.TailraceFamilies;
import java.util.Map;

/**
 * What decides the level below each dam under FPHA, by plant code.
 *
 * @param referenceVolumesHm3 total volumes by stage of the study, NaN where the deck has none
 */
public record Tailwater(Map<Integer, TailraceFamilies> curves, Map<Integer, double[]> referenceVolumesHm3) {

    static final Tailwater NONE = new Tailwater(Map.of(), Map.of());
}
