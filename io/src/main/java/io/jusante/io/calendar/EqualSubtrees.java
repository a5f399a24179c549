package io.jusante.io.calendar;

import io.jusante.engine.model.Node;
import io.jusante.io.files.JsonValue;
import io.jusante.io.findings.Wording;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Finds nodes of one stage that have the same scenario, and children that are alike in turn. */
final class EqualSubtrees {
    private static final int GROUPS_LISTED = 3;

    /** @param children the lowest id with each child's shape, ascending */
    private record Shape(int stage, @Nullable Integer scenario, List<Integer> children) {}

    private EqualSubtrees() {}

    /** @param nodes those of a sound graph, by id */
    static void warn(List<Node> nodes, JsonValue list) {
        Map<Shape, List<Integer>> idsByShape = new LinkedHashMap<>();
        Map<Integer, Integer> firstAlike = new HashMap<>();
        List<Node> leavesFirst = nodes.stream()
                .sorted(Comparator.comparingInt(Node::stage).reversed())
                .toList();
        for (Node node : leavesFirst) {
            List<Integer> children = node.edges().stream()
                    .map(edge -> Objects.requireNonNull(firstAlike.get(edge.child())))
                    .sorted()
                    .toList();
            List<Integer> alike = idsByShape.computeIfAbsent(
                    new Shape(node.stage(), node.scenario(), children), _ -> new ArrayList<>());
            alike.add(node.id());
            firstAlike.put(node.id(), alike.getFirst());
        }
        List<String> groups = idsByShape.values().stream()
                .filter(ids -> ids.size() > 1)
                .sorted(Comparator.comparing(List::getFirst))
                .map(ids -> "(" + Wording.list(ids) + ")")
                .toList();
        if (!groups.isEmpty()) {
            list.warning(
                    "equal-subtrees",
                    "these nodes of one stage have equal subtrees, in shape and scenario_id: "
                            + Wording.list(groups, GROUPS_LISTED),
                    "check their scenario_id if they should differ. If their probabilities are equal too, and paths"
                            + " are sampled, one node with several parents can replace them");
        }
    }
}
