package io.jusante.engine.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The nodes of a study. One that declares none is a chain, with a node for each stage, whose id is the stage's position.
 * Immutable.
 *
 * <p>Each node with children owns a <em>pool</em> of cuts, numbered in the order of their ids. All leaves share the last
 * one, which has only boundary cuts. So on a chain the pools are the stages.
 */
public final class Graph {
    private final Study study;
    private final List<List<Node>> byStage;
    private final Map<Integer, Node> byId = new HashMap<>();
    private final List<Node> owners = new ArrayList<>();
    private final Map<Integer, Integer> poolById = new HashMap<>();
    private final Map<Integer, double[]> pathsById = new HashMap<>();
    private final Set<Integer> possibleIds = new HashSet<>();

    public Graph(Study study) {
        this.study = study;
        List<Node> nodes = (study.nodes().isEmpty() ? chain(study.horizon()) : study.nodes())
                .stream().sorted(Comparator.comparingInt(Node::id)).toList();
        List<List<Node>> stages = Stream.<List<Node>>generate(ArrayList::new)
                .limit(study.stageCount())
                .toList();
        for (Node node : nodes) {
            byId.put(node.id(), node);
            stages.get(node.stage()).add(node);
            if (!node.isLeaf()) {
                poolById.put(node.id(), owners.size());
                owners.add(node);
            }
        }
        nodes.stream().filter(Node::isLeaf).findFirst().ifPresent(owners::add);
        byStage = stages.stream().map(List::copyOf).toList();
        byStage.reversed().forEach(stage -> stage.forEach(node -> pathsById.put(node.id(), countPaths(node))));
        findPossible();
    }

    /** Whether the case declares no nodes. */
    public boolean isChain() {
        return study.nodes().isEmpty();
    }

    public Node root() {
        return at(0).getFirst();
    }

    /** The nodes of a stage, by id. */
    public List<Node> at(int stage) {
        return byStage.get(stage);
    }

    /** By stage, then id. */
    public List<Node> nodes() {
        return byStage.stream().flatMap(List::stream).toList();
    }

    public Node node(int id) {
        return Objects.requireNonNull(byId.get(id));
    }

    /** False if every way to the node has an edge of probability 0. */
    public boolean isPossible(Node node) {
        return possibleIds.contains(node.id());
    }

    public int poolCount() {
        return owners.size();
    }

    public int pool(Node node) {
        return poolById.getOrDefault(node.id(), owners.size() - 1);
    }

    /** The node whose cuts a pool holds; of the leaves, the first. */
    public Node owner(int pool) {
        return owners.get(pool);
    }

    /** The openings of the root, which the first stage's risk measure weighs. */
    public Fork start() {
        return new Fork(List.of(branch(root(), 1)), study.stage(0).risk());
    }

    public Fork after(Node node) {
        List<Fork.Branch> branches = node.edges().stream()
                .filter(edge -> edge.probability() > 0)
                .map(edge -> branch(node(edge.child()), edge.probability()))
                .toList();
        return new Fork(branches, study.stage(node.stage()).risk());
    }

    /** How many ways lead from the root to a leaf, whatever their openings. */
    public double pathCount() {
        return pathsFrom(root());
    }

    /** The nodes of a path of a finite horizon. Paths are numbered depth first, children by ascending id. */
    public List<Node> path(int number) {
        List<Node> path = new ArrayList<>(List.of(root()));
        double left = number;
        while (!path.getLast().isLeaf()) {
            double[] before = pathsBeforeEdge(path.getLast());
            int found = Arrays.binarySearch(before, 0, before.length - 1, left);
            int edge = found >= 0 ? found : -found - 2;
            left -= before[edge];
            path.add(node(path.getLast().edges().get(edge).child()));
        }
        return path;
    }

    /** By {@link #path}, the product of its edges' probabilities. Only for a graph small enough to enumerate. */
    public double[] pathProbabilities() {
        List<Node.Edge> ends = List.of(new Node.Edge(root().id(), 1));
        for (int stage = 1; stage < byStage.size(); stage++) {
            ends = ends.stream().flatMap(this::extended).toList();
        }
        return ends.stream().mapToDouble(Node.Edge::probability).toArray();
    }

    /** Names an outcome in a message. */
    public String describe(Node node, int opening) {
        List<String> parts = new ArrayList<>();
        if (!isChain()) {
            parts.add("node " + node.id());
        }
        if (node.scenario() == null && opening >= 0) {
            parts.add("opening " + opening);
        }
        return String.join(", ", parts);
    }

    private void findPossible() {
        for (Node node : nodes()) {
            if (node.stage() == 0 || isPossible(node)) {
                possibleIds.add(node.id());
                node.edges().stream()
                        .filter(edge -> edge.probability() > 0)
                        .forEach(edge -> possibleIds.add(edge.child()));
            }
        }
    }

    private Stream<Node.Edge> extended(Node.Edge end) {
        return node(end.child()).edges().stream()
                .map(edge -> new Node.Edge(edge.child(), end.probability() * edge.probability()));
    }

    private Fork.Branch branch(Node node, double probability) {
        Integer scenario = node.scenario();
        int all = study.openings(node.stage()).size();
        return scenario == null
                ? new Fork.Branch(node, probability, 0, all)
                : new Fork.Branch(node, probability, scenario, 1);
    }

    /** By edge, how many paths leave the node by earlier ones; and last, how many in all. */
    private double[] countPaths(Node node) {
        if (node.stage() == byStage.size() - 1) {
            return new double[] {1};
        }
        double[] before = new double[node.edges().size() + 1];
        for (int edge = 0; edge < node.edges().size(); edge++) {
            before[edge + 1] =
                    before[edge] + pathsFrom(node(node.edges().get(edge).child()));
        }
        return before;
    }

    private double[] pathsBeforeEdge(Node node) {
        return Objects.requireNonNull(pathsById.get(node.id()));
    }

    private double pathsFrom(Node node) {
        double[] before = pathsBeforeEdge(node);
        return before[before.length - 1];
    }

    private static List<Node> chain(Horizon horizon) {
        return IntStream.range(0, horizon.stages().size())
                .mapToObj(stage -> new Node(stage, stage, null, "", onwards(horizon, stage)))
                .toList();
    }

    private static List<Node.Edge> onwards(Horizon horizon, int stage) {
        return horizon.isFinal(stage) ? List.of() : List.of(new Node.Edge(horizon.next(stage), 1));
    }
}
