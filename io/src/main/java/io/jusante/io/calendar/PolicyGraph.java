package io.jusante.io.calendar;

import static io.jusante.io.files.JsonTypes.AMOUNT;
import static io.jusante.io.files.JsonTypes.FRACTION;
import static io.jusante.io.files.JsonTypes.INTEGER;
import static io.jusante.io.files.JsonTypes.entries;
import static io.jusante.io.files.JsonTypes.object;
import static io.jusante.io.files.JsonTypes.oneOf;
import static io.jusante.io.files.Key.optional;
import static io.jusante.io.files.Key.refused;
import static io.jusante.io.files.Key.required;

import io.jusante.engine.model.Horizon;
import io.jusante.engine.model.Stage;
import io.jusante.io.files.JsonValue;
import io.jusante.io.files.Key;
import io.jusante.io.files.KeyRules;
import io.jusante.io.findings.Wording;
import io.jusante.io.options.Dialect;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Reads {@code policy_graph}: the discount rates, and whether the last stage leads back to an earlier one. */
final class PolicyGraph {
    private static final double PROBABILITY_TOLERANCE = 1e-6;

    static final Key<Double> RATE_OVERRIDE =
            optional("annual_discount_rate_override", AMOUNT, "Replaces the study's rate for this step.");
    private static final Key<Integer> SOURCE = required("source_id", INTEGER, "The stage left.");
    private static final Key<Integer> TARGET = required("target_id", INTEGER, "The stage reached.");
    private static final Key<Double> PROBABILITY =
            required("probability", FRACTION, "Those that leave a stage add up to 1.");
    private static final Key<List<JsonValue>> TRANSITIONS = optional(
            "transitions",
            entries(SOURCE, TARGET, PROBABILITY, RATE_OVERRIDE),
            "Without any, stages follow in the order of their ids.");
    private static final Key<String> TYPE = required(
            "type", oneOf("finite_horizon", "cyclic").without("cyclic", Dialect.CURRENT), "Whether the study ends.");
    private static final Key<Double> RATE = required("annual_discount_rate", AMOUNT, "A fraction per year.");
    private static final Key<?> NODES =
            refused("nodes", "a graph of nodes", "remove the nodes, so that the stages form a chain");
    static final Key<?> GRAPH =
            required("policy_graph", object(TYPE, RATE, TRANSITIONS, NODES), "How stages follow each other.");

    private final JsonValue json;
    private final boolean cyclic;
    private final double rate;
    private final List<Transition> transitions = new ArrayList<>();

    private record Transition(JsonValue json, int source, int target, double probability, Optional<Double> rate) {}

    PolicyGraph(JsonValue json, Dialect dialect) {
        this.json = json;
        boolean asksForCycle = json.read(TYPE).equals("cyclic");
        if (asksForCycle && dialect.isCurrent()) {
            KeyRules.refuse(json.get(TYPE), "cyclic horizons in the current format", "use \"finite_horizon\"");
        }
        cyclic = asksForCycle && !dialect.isCurrent();
        rate = json.find(RATE).orElse(0.0);
        boolean hasNodes = KeyRules.isUsed(json.get(NODES));
        for (JsonValue entry : json.items(TRANSITIONS)) {
            Transition transition = new Transition(
                    entry, entry.read(SOURCE), entry.read(TARGET), entry.read(PROBABILITY), entry.find(RATE_OVERRIDE));
            if (entry.isSound() && !hasNodes) {
                transitions.add(transition);
            }
        }
        transitions.sort(Comparator.comparingInt(Transition::target));
    }

    /** Joins stages, which are in order of id. */
    Horizon chain(List<StageEntry> entries) {
        List<Integer> ids = entries.stream().map(StageEntry::id).toList();
        Map<Integer, List<Transition>> leaving = transitions.stream()
                .filter(transition -> joinsKnownStages(transition, ids))
                .collect(Collectors.groupingBy(Transition::source));
        boolean complete = json.get(TRANSITIONS).isSound();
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
        for (Key<Integer> end : List.of(SOURCE, TARGET)) {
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
        double total = leaving.stream().mapToDouble(Transition::probability).sum();
        if (!leaving.isEmpty() && Math.abs(total - 1) > PROBABILITY_TOLERANCE) {
            String message = "the probabilities of leaving stage %s add up to %s, but must add up to 1"
                    .formatted(leaving.getFirst().source(), Wording.number(total));
            json.get(TRANSITIONS).error("transition-probabilities", message);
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
        json.get(TRANSITIONS)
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
