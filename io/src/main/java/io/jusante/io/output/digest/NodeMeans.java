package io.jusante.io.output.digest;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;

/** How often the scenarios are in each kind of node at a stage, and how the whole system fares there. */
public final class NodeMeans {
    public static final List<Measure> MEASURES =
            List.of(Measure.INFLOW_MW, Measure.LOAD_MW, Measure.STORED_GWH, Measure.PRICE, Measure.DEFICIT_MW);

    private final double[] sums = new double[MEASURES.size()];
    private double share;

    /** For each step, by the position of the nodes' name. Empty on a chain. */
    public static List<SortedMap<Integer, NodeMeans>> byStep(List<Path> digests, Weights weights, DigestLayout layout)
            throws IOException {
        if (layout.members(Measure.NODE_NAME) == 0) {
            return List.of();
        }
        List<SortedMap<Integer, NodeMeans>> steps = Stream.<SortedMap<Integer, NodeMeans>>generate(TreeMap::new)
                .limit(layout.length(Measure.NODE_NAME))
                .toList();
        for (int scenario : weights.possible().toArray()) {
            float[] cells = layout.file()
                    .readCells(digests.get(scenario), 0, layout.file().cells());
            for (int step = 0; step < steps.size(); step++) {
                int name = (int) cells[layout.cell(Measure.NODE_NAME, 0) + step];
                NodeMeans node = steps.get(step).computeIfAbsent(name, _ -> new NodeMeans());
                node.share += weights.share(scenario);
                for (int measure = 0; measure < MEASURES.size(); measure++) {
                    float value = cells[layout.cell(MEASURES.get(measure), layout.wholeSystem()) + step];
                    node.sums[measure] += weights.share(scenario) * value;
                }
            }
        }
        return steps;
    }

    /** Several kinds of node as one. */
    public static NodeMeans merged(Collection<NodeMeans> parts) {
        NodeMeans all = new NodeMeans();
        for (NodeMeans part : parts) {
            all.share += part.share;
            Arrays.setAll(all.sums, measure -> all.sums[measure] + part.sums[measure]);
        }
        return all;
    }

    public double share() {
        return share;
    }

    /** Of one of the {@link #MEASURES}, over the scenarios that are there. */
    public double mean(Measure measure) {
        return sums[MEASURES.indexOf(measure)] / share;
    }
}
