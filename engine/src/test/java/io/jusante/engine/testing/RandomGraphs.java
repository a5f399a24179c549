package io.jusante.engine.testing;

import io.jusante.engine.model.Node;
import io.jusante.engine.model.Study;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** Lays random nodes over the stages of a study. Their ids are shuffled, so that pools are in no order of time. */
public final class RandomGraphs {
    private final Study study;
    private final Random random;
    private final List<Integer> unusedIds =
            new ArrayList<>(IntStream.range(0, 99).boxed().toList());
    private final List<Node> nodes = new ArrayList<>();

    private RandomGraphs(Study study, long seed) {
        this.study = study;
        random = new Random(new SplittableRandom(seed + 1).nextLong());
        Collections.shuffle(unusedIds, random);
    }

    /** The chain itself, a tree, or a graph that recombines. */
    public static Study any(Study study, long seed) {
        RandomGraphs graphs = new RandomGraphs(study, seed);
        return switch (graphs.random.nextInt(4)) {
            case 0 -> graphs.recombining();
            case 1 -> graphs.tree();
            default -> study;
        };
    }

    /** Each node has one opening, so it can be enumerated. */
    public static Study tree(Study study, long seed) {
        return new RandomGraphs(study, seed).tree();
    }

    private Study tree() {
        grow(0);
        return withNodes();
    }

    private int grow(int stage) {
        int count = stage + 1 < study.stageCount() ? 1 + random.nextInt(3) : 0;
        List<Integer> children =
                IntStream.range(0, count).mapToObj(_ -> grow(stage + 1)).toList();
        return add(stage, true, children);
    }

    private Study recombining() {
        List<Integer> later = List.of();
        for (int stage = study.stageCount() - 1; stage >= 0; stage--) {
            boolean external = random.nextInt(3) > 0;
            List<Integer> ids = new ArrayList<>();
            for (int left = stage == 0 ? 1 : 2; left > 0; left--) {
                boolean reachesAll = ids.isEmpty() || later.isEmpty() || random.nextBoolean();
                ids.add(add(stage, external, reachesAll ? later : later.subList(0, 1)));
            }
            later = ids;
        }
        return withNodes();
    }

    private int add(int stage, boolean external, List<Integer> children) {
        double[] odds = random.doubles(children.size(), 0.4, 1).toArray();
        if (odds.length > 1 && random.nextInt(10) == 0) {
            odds[0] = 0;
        }
        double total = IntStream.range(0, odds.length)
                .mapToDouble(child -> odds[child])
                .sum();
        List<Node.Edge> edges = IntStream.range(0, odds.length)
                .mapToObj(child -> new Node.Edge(children.get(child), odds[child] / total))
                .toList();
        int openings = study.uncertainty().stages().get(stage).openings().size();
        Integer scenario = external ? Integer.valueOf(random.nextInt(openings)) : null;
        nodes.add(new Node(unusedIds.removeLast(), stage, scenario, "", edges));
        return nodes.getLast().id();
    }

    private Study withNodes() {
        return new Study(study.horizon(), study.system(), study.initial(), study.uncertainty(), nodes);
    }
}
