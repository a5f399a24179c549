package io.jusante.io.report;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.jusante.io.findings.Wording;
import io.jusante.io.output.StoredSimulation;
import io.jusante.io.output.digest.NodeMeans;
import java.io.IOException;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;

/** The nodes that the scenarios go through, as the page wants them. */
final class NodeData {
    /** The rarer names of a stage go into one entry, so that a large tree makes no large page. */
    private static final int MOST_NAMED = 12;

    private NodeData() {}

    /** A list of entries for each stage; nothing on a chain. */
    static void addSteps(ArrayNode steps, StoredSimulation stored) throws IOException {
        List<String> names = stored.layout().outline().nodeNames();
        for (SortedMap<Integer, NodeMeans> byName :
                NodeMeans.byStep(stored.digests(), stored.weights(), stored.layout())) {
            List<NodeMeans> rare = byName.values().stream()
                    .sorted(Comparator.comparingDouble(NodeMeans::share).reversed())
                    .skip(MOST_NAMED)
                    .toList();
            byName.values().removeAll(Set.copyOf(rare));
            ArrayNode entries = steps.addArray();
            byName.forEach((name, means) -> put(entries.addObject(), names.get(name), means));
            if (!rare.isEmpty()) {
                put(entries.addObject(), "all others", NodeMeans.merged(rare));
            }
        }
    }

    private static void put(ObjectNode entry, String name, NodeMeans means) {
        entry.put("name", name).put("share", means.share());
        NodeMeans.MEASURES.forEach(measure -> entry.put(Wording.key(measure), means.mean(measure)));
    }
}
