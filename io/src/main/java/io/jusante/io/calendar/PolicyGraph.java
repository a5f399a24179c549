package io.jusante.io.calendar;

import static io.jusante.io.files.JsonTypes.AMOUNT;
import static io.jusante.io.files.JsonTypes.entries;
import static io.jusante.io.files.JsonTypes.object;
import static io.jusante.io.files.JsonTypes.oneOf;
import static io.jusante.io.files.Key.required;

import io.jusante.engine.model.Horizon;
import io.jusante.engine.model.Node;
import io.jusante.engine.model.Stage;
import io.jusante.io.files.JsonValue;
import io.jusante.io.files.Key;
import io.jusante.io.files.KeyRules;
import io.jusante.io.options.Dialect;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Reads {@code policy_graph}: the discount rates, the nodes, and whether the last stage leads back to an earlier one. */
final class PolicyGraph {
    private static final Key<String> TYPE = required(
            "type", oneOf("finite_horizon", "cyclic").without("cyclic", Dialect.CURRENT), "Whether the study ends.");
    static final Key<Double> RATE = required("annual_discount_rate", AMOUNT, "A fraction per year.");
    static final Key<?> GRAPH = required(
            "policy_graph", object(TYPE, RATE, Transition.LIST, NodeGraph.NODES), "How stages follow each other.");

    private final JsonValue json;
    private final boolean cyclic;
    private final double rate;
    private final List<Transition> transitions = new ArrayList<>();

    PolicyGraph(JsonValue json, Dialect dialect) {
        this.json = json;
        boolean asksForCycle = json.read(TYPE).equals("cyclic");
        if (asksForCycle && dialect.isCurrent()) {
            KeyRules.refuse(json.get(TYPE), "cyclic horizons in the current format", "use \"finite_horizon\"");
        }
        cyclic = asksForCycle && !dialect.isCurrent();
        rate = json.find(RATE).orElse(0.0);
        if (cyclic && hasNodes()) {
            json.get(TYPE)
                    .error(
                            "nodes-in-cycle",
                            "is cyclic, but a graph of nodes must end",
                            "use \"finite_horizon\", or remove the nodes");
        }
        for (JsonValue entry : json.items(Transition.LIST)) {
            Transition transition = Transition.read(entry);
            if (entry.isSound()) {
                transitions.add(transition);
            }
        }
        transitions.sort(Comparator.comparingInt(Transition::target));
    }

    boolean hasNodes() {
        return !json.items(NodeGraph.NODES).isEmpty()
                || !json.get(NodeGraph.NODES).isSound();
    }

    /** @param entries in order of id */
    Horizon horizon(List<StageEntry> entries) {
        return hasNodes()
                ? new Horizon(entries.stream().map(entry -> entry.toStage(rate)).toList(), null)
                : chain(entries);
    }

    /** Empty for a chain. */
    List<Node> nodes(Stages stages) {
        return hasNodes()
                ? NodeGraph.read(json.get(NodeGraph.NODES), json.get(Transition.LIST), transitions, stages)
                : List.of();
    }

    private Horizon chain(List<StageEntry> entries) {
        List<Integer> ids = entries.stream().map(StageEntry::id).toList();
        Map<Integer, List<Transition>> leaving = transitions.stream()
                .filter(transition -> joinsKnownStages(transition, ids))
                .collect(Collectors.groupingBy(Transition::source));
        boolean complete = json.get(Transition.LIST).isSound();
        List<Stage> stages = new ArrayList<>();
        for (StageEntry entry : entries) {
            List<Transition> own = leaving.getOrDefault(entry.id(), List.of());
            stages.add(
                    entry.toStage(own.isEmpty() ? rate : own.getFirst().rate().orElse(rate)));
            if (complete) {
                checkLeaving(own, stages.size() < ids.size() ? ids.get(stages.size()) : null);
            }
        }
        Integer cycleStart =
                cyclic && complete ? cycleStart(leaving.getOrDefault(ids.getLast(), List.of()), ids) : null;
        if (cycleStart != null && json.isSound()) {
            checkDiscounted(stages.subList(cycleStart, stages.size()));
        }
        return new Horizon(stages, cycleStart);
    }

    private static boolean joinsKnownStages(Transition transition, List<Integer> ids) {
        for (Key<Integer> end : List.of(Transition.SOURCE, Transition.TARGET)) {
            int id = transition.json().read(end);
            if (Collections.binarySearch(ids, id) < 0) {
                transition
                        .json()
                        .get(end)
                        .error("unknown-stage", "there is no study stage with id " + id, "correct the id");
            }
        }
        return transition.json().isSound();
    }

    private void checkLeaving(List<Transition> leaving, @Nullable Integer nextId) {
        if (!leaving.isEmpty()) {
            double total = leaving.stream().mapToDouble(Transition::probability).sum();
            Transition.checkTotal(total, "stage " + leaving.getFirst().source(), json.get(Transition.LIST));
        }
        for (Transition transition : leaving) {
            if (nextId == null ? !cyclic : transition.target() != nextId) {
                transition
                        .json()
                        .warning(
                                "transition-not-followed",
                                "stages follow each other in order of id, so stage " + transition.source()
                                        + " does not lead to stage " + transition.target(),
                                nextId == null
                                        ? "for a horizon without end, set policy_graph.type to \"cyclic\""
                                        : null);
            }
        }
    }

    private @Nullable Integer cycleStart(List<Transition> leavingLast, List<Integer> ids) {
        if (leavingLast.size() == 1) {
            return ids.indexOf(leavingLast.getFirst().target());
        }
        json.get(Transition.LIST)
                .error(
                        "cycle-transition",
                        leavingLast.size() + " transitions leave the last stage, " + ids.getLast()
                                + ", but a cyclic horizon needs exactly one",
                        "give one transition, of probability 1, back to the stage at which the cycle starts");
        return null;
    }

    private void checkDiscounted(List<Stage> cycle) {
        if (cycle.stream().allMatch(stage -> stage.discount() >= 1)) {
            json.get(RATE)
                    .error(
                            "cycle-undiscounted",
                            "the discount factor round the cyclic horizon is 1, but must be below 1 for costs to be finite",
                            "give a rate above 0");
        }
    }
}
