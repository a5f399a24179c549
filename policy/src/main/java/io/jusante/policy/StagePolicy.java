package io.jusante.policy;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * What training has learnt about one stage. The collections are mutable, and change between iterations only. Their
 * elements never change: replace one instead, since a checkpoint tells what is new by identity.
 */
public final class StagePolicy {
    private final CutPool cuts;
    private final List<FeasibilityCut> feasibilityCuts = new ArrayList<>();
    private final List<double[]> states = new ArrayList<>();
    private final List<Vertex> vertices = new ArrayList<>();
    private final Map<Integer, Basis> bases = new TreeMap<>();
    private double[] meanState = {};

    public StagePolicy(CutPool cuts) {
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

    /** A copy of the running mean of the visited storages; empty if none is kept, as after a warm start. */
    public double[] meanState() {
        return meanState.clone();
    }

    public void setMeanState(double[] mean) {
        meanState = mean.clone();
    }
}
