package io.jusante.policy;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * What training has learnt about one node. The collections are mutable, and change between iterations only. Their
 * elements never change: replace one instead, since a checkpoint tells what is new by identity.
 */
public final class NodePolicy {
    private final CutPool cuts;
    private final List<FeasibilityCut> feasibilityCuts = new ArrayList<>();
    private final List<double[]> states = new ArrayList<>();
    private final List<Vertex> vertices = new ArrayList<>();
    private final SortedMap<Integer, Basis> bases = new TreeMap<>();
    private double[] meanState = {};

    public NodePolicy(CutPool cuts) {
        this.cuts = cuts;
    }

    public CutPool cuts() {
        return cuts;
    }

    /** Oldest first. Training only adds to them. */
    public List<FeasibilityCut> feasibilityCuts() {
        return feasibilityCuts;
    }

    /** Visited outgoing states, oldest first. */
    public List<double[]> states() {
        return states;
    }

    public List<Vertex> vertices() {
        return vertices;
    }

    /** Starting bases by forward path. */
    public Map<Integer, Basis> bases() {
        return bases;
    }

    /** The basis that a path left here, else that of the first path that did. Null if none has come by. */
    public @Nullable Basis basisFor(int path) {
        return bases.isEmpty()
                ? null
                : bases.getOrDefault(path, bases.firstEntry().getValue());
    }

    /** A copy of the running mean of the visited storages; empty if none is kept, as after a warm start. */
    public double[] meanState() {
        return meanState.clone();
    }

    public void setMeanState(double[] mean) {
        meanState = mean.clone();
    }
}
