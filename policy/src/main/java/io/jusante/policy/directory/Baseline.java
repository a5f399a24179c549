package io.jusante.policy.directory;

import io.jusante.policy.FeasibilityCut;
import io.jusante.policy.NodePolicy;
import io.jusante.policy.Policy;
import io.jusante.policy.Vertex;
import io.jusante.policy.metadata.Checkpoint.FileEntry;
import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;

/** What a directory holds of a policy, by which the next checkpoint knows what is new. Vectors compare by identity. */
record Baseline(Map<String, FileEntry> files, List<Stage> stages) {

    record Stage(int cuts, List<FeasibilityCut> feasibilityCuts, List<double[]> states, List<Vertex> vertices) {}

    static Baseline of(Policy policy, Map<String, FileEntry> files) {
        List<Stage> stages = policy.pools().stream()
                .map(stage -> new Stage(
                        stage.cuts().size(),
                        List.copyOf(stage.feasibilityCuts()),
                        List.copyOf(stage.states()),
                        List.copyOf(stage.vertices())))
                .toList();
        return new Baseline(Map.copyOf(files), stages);
    }

    int parts() {
        return Layout.partCount(files.keySet());
    }

    /** Whether the folder's files are still true of the policy, but for cuts and states that can be appended. */
    boolean stands(Folder folder, Policy policy) {
        return switch (folder) {
            case CUTS, APPENDED ->
                everyStage(policy, (saved, now) -> saved.cuts <= now.cuts().size());
            case STATES -> everyStage(policy, (saved, now) -> startsWith(now.states(), saved.states));
            case FEASIBILITY -> everyStage(policy, (saved, now) -> saved.feasibilityCuts.equals(now.feasibilityCuts()));
            case VERTICES -> everyStage(policy, (saved, now) -> saved.vertices.equals(now.vertices()));
            case BASIS, CUT_USE -> false;
        };
    }

    private boolean everyStage(Policy policy, BiPredicate<Stage, NodePolicy> test) {
        return IntStream.range(0, stages.size()).allMatch(stage -> test.test(stages.get(stage), policy.pool(stage)));
    }

    private static boolean startsWith(List<double[]> all, List<double[]> first) {
        return first.size() <= all.size() && first.equals(all.subList(0, first.size()));
    }
}
