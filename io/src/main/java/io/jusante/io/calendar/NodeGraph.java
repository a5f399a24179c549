package io.jusante.io.calendar;

import static io.jusante.io.files.JsonTypes.INDEX;
import static io.jusante.io.files.JsonTypes.INTEGER;
import static io.jusante.io.files.JsonTypes.TEXT;
import static io.jusante.io.files.JsonTypes.entries;
import static io.jusante.io.files.Key.optional;
import static io.jusante.io.files.Key.required;

import io.jusante.engine.model.Node;
import io.jusante.io.files.JsonLists;
import io.jusante.io.files.JsonValue;
import io.jusante.io.files.Key;
import io.jusante.io.findings.Wording;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Reads {@code policy_graph.nodes}, and joins them by the transitions. */
final class NodeGraph {
    private static final Key<Integer> ID = required("id", INTEGER, "Unique.");
    private static final Key<Integer> SCENARIO =
            optional("scenario_id", INDEX, "Its external scenario. Required at a stage that has some, and only there.");
    private static final Key<String> LABEL = optional("label", TEXT, "Such as dry.");
    static final Key<List<JsonValue>> NODES = optional(
            "nodes",
            entries(ID, Stages.KEY, SCENARIO, LABEL),
            "The situations that each stage can be in. Without any, the stages form a chain.");

    private final JsonValue list;
    private final JsonValue transitions;
    private final Stages stages;
    private final Map<Integer, Entry> byId = new TreeMap<>();
    private final Set<Integer> withParent = new HashSet<>();

    /** @param edges probabilities by child id */
    private record Entry(
            JsonValue json, int id, int stage, @Nullable Integer scenario, String label, Map<Integer, Double> edges) {

        double total() {
            return edges.values().stream().mapToDouble(Double::doubleValue).sum();
        }

        Node toNode() {
            double total = total();
            List<Node.Edge> scaled = edges.entrySet().stream()
                    .map(edge -> new Node.Edge(edge.getKey(), edge.getValue() / total))
                    .toList();
            return new Node(id, stage, scenario, label, scaled);
        }
    }

    private NodeGraph(JsonValue list, JsonValue transitions, Stages stages) {
        this.list = list;
        this.transitions = transitions;
        this.stages = stages;
    }

    /**
     * By id. After errors, those that could be read.
     *
     * @param edges the entries of {@code transitions} that could be read
     */
    static List<Node> read(JsonValue list, JsonValue transitions, List<Transition> edges, Stages stages) {
        NodeGraph graph = new NodeGraph(list, transitions, stages);
        JsonLists.atMost(list, CalendarLimits.NODES, "nodes").forEach(graph::add);
        // A node or a transition that could not be read would make sound ones seem loose.
        if (list.isSound()) {
            edges.forEach(graph::join);
            graph.checkStages();
        }
        if (list.isSound() && transitions.isSound()) {
            graph.byId.values().forEach(graph::checkEdges);
        }
        List<Node> nodes = graph.byId.values().stream().map(Entry::toNode).toList();
        if (list.isSound() && transitions.isSound()) {
            EqualSubtrees.warn(nodes, list);
        }
        return nodes;
    }

    private void add(JsonValue json) {
        int id = json.read(ID);
        boolean identified = json.get(ID).isSound();
        if (identified && byId.containsKey(id)) {
            json.get(ID).error("repeated-id", "another node has id " + id, "give each node an id of its own");
        } else if (identified) {
            json.named("node " + id);
        }
        int stage = stageOf(json);
        Integer scenario = json.find(SCENARIO).orElse(null);
        String label = json.find(LABEL).orElse("");
        if (identified && stage != Stages.UNKNOWN) {
            byId.putIfAbsent(id, new Entry(json, id, stage, scenario, label, new TreeMap<>()));
        }
    }

    private int stageOf(JsonValue json) {
        int id = json.read(Stages.KEY);
        if (stages.position(id) == Stages.UNKNOWN) {
            json.get(Stages.KEY).error("unknown-stage", "there is no study stage with id " + id, "correct the id");
        }
        return json.get(Stages.KEY).isSound() ? stages.position(id) : Stages.UNKNOWN;
    }

    private void join(Transition edge) {
        edge.rate()
                .ifPresent(rate -> edge.json()
                        .get(Transition.RATE_OVERRIDE)
                        .error(
                                "rate-on-edge",
                                "is " + Wording.number(rate) + ", but all the nodes of a stage have one discount rate",
                                "move it to the stage"));
        Entry parent = end(edge, Transition.SOURCE);
        Entry child = end(edge, Transition.TARGET);
        if (parent == null || child == null) {
            return;
        }
        if (child.stage() != parent.stage() + 1) {
            String message = "leads from node %s of stage %s to node %s of stage %s, but must lead to the next stage"
                    .formatted(parent.id(), stages.id(parent.stage()), child.id(), stages.id(child.stage()));
            edge.json().error("edge-not-to-next-stage", message, "correct the ids");
        } else if (parent.edges().putIfAbsent(child.id(), edge.probability()) != null) {
            String message = "an earlier transition also leads from node " + parent.id() + " to node " + child.id();
            edge.json().error("repeated-entry", message, "keep one, with the sum of their probabilities");
        }
        withParent.add(child.id());
    }

    private @Nullable Entry end(Transition edge, Key<Integer> key) {
        int id = edge.json().read(key);
        if (!byId.containsKey(id)) {
            edge.json()
                    .get(key)
                    .error("unknown-node", "there is no node with id " + id, "give the id of a node, not of a stage");
        }
        return byId.get(id);
    }

    private void checkStages() {
        Map<Integer, List<Integer>> idsByStage = byId.values().stream()
                .collect(Collectors.groupingBy(Entry::stage, Collectors.mapping(Entry::id, Collectors.toList())));
        List<Integer> roots = idsByStage.getOrDefault(0, List.of());
        if (roots.size() > 1) {
            list.error(
                    "several-roots",
                    "the first stage, %s, has %s, but must have exactly one"
                            .formatted(stages.id(0), Wording.listed("node", roots)),
                    "keep the one that the study starts in");
        }
        List<Integer> empty = IntStream.range(0, stages.count())
                .filter(stage -> !idsByStage.containsKey(stage))
                .mapToObj(stages::id)
                .toList();
        if (!empty.isEmpty()) {
            String message = "has no node for " + Wording.listed("stage", empty);
            list.error("stage-without-node", message, "give every stage at least one");
        }
    }

    private void checkEdges(Entry node) {
        int stageId = stages.id(node.stage());
        if (node.stage() > 0 && !withParent.contains(node.id())) {
            node.json()
                    .error(
                            "unreachable-node",
                            "no transition leads to this node of stage " + stageId,
                            "add one from the stage before, or remove the node");
        }
        if (node.edges().isEmpty() && node.stage() < stages.count() - 1) {
            node.json()
                    .error(
                            "dead-end",
                            "no transition leaves this node, but its stage, " + stageId + ", is not the last",
                            "add one to a node of stage " + stages.id(node.stage() + 1));
        } else if (!node.edges().isEmpty()) {
            Transition.checkTotal(node.total(), "node " + node.id(), transitions);
        }
    }
}
