package io.jusante.policy;

import java.util.List;
import java.util.Map;

/** A policy between two iterations, to go back to if the next one ends early, wherever the heap may run out in it. */
public final class Savepoint {
    private final Policy policy;
    private final List<Stage> stages;
    private final int selections;
    private final List<Double> simulatedStageCosts;

    private record Stage(
            CutUse cuts,
            List<FeasibilityCut> feasibilityCuts,
            List<double[]> states,
            List<Vertex> vertices,
            Map<Integer, Basis> bases,
            double[] meanState) {

        Stage(NodePolicy stage) {
            this(
                    CutUse.of(stage.cuts()),
                    List.copyOf(stage.feasibilityCuts()),
                    List.copyOf(stage.states()),
                    List.copyOf(stage.vertices()),
                    Map.copyOf(stage.bases()),
                    stage.meanState());
        }

        void restore(NodePolicy stage) {
            cuts.restore(stage.cuts());
            refill(stage.feasibilityCuts(), feasibilityCuts);
            refill(stage.states(), states);
            refill(stage.vertices(), vertices);
            stage.bases().clear();
            stage.bases().putAll(bases);
            stage.setMeanState(meanState);
        }
    }

    public Savepoint(Policy policy) {
        this.policy = policy;
        stages = policy.pools().stream().map(Stage::new).toList();
        selections = policy.selections().size();
        simulatedStageCosts = policy.simulatedStageCosts();
    }

    public void restore() {
        policy.setTorn(true);
        for (int stage = 0; stage < stages.size(); stage++) {
            stages.get(stage).restore(policy.pool(stage));
        }
        policy.selections().subList(selections, policy.selections().size()).clear();
        policy.setSimulatedStageCosts(simulatedStageCosts);
        policy.setTorn(false);
    }

    private static <T> void refill(List<T> list, List<T> content) {
        list.clear();
        list.addAll(content);
    }
}
