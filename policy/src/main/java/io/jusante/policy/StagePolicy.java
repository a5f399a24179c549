package io.jusante.policy;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * What training has learnt about one stage. The collections are mutable, and change between iterations only.
 *
 * @param feasibilityCuts oldest first; they are only ever added to
 * @param states visited outgoing states, oldest first
 * @param bases starting bases by forward path
 */
public record StagePolicy(
        CutPool cuts,
        List<FeasibilityCut> feasibilityCuts,
        List<double[]> states,
        List<Vertex> vertices,
        Map<Integer, Basis> bases) {

    public StagePolicy(CutPool cuts) {
        this(cuts, new ArrayList<>(), new ArrayList<>(), new ArrayList<>(), new TreeMap<>());
    }
}
