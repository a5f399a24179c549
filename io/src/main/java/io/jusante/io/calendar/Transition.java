package io.jusante.io.calendar;

import static io.jusante.io.files.JsonTypes.AMOUNT;
import static io.jusante.io.files.JsonTypes.INTEGER;
import static io.jusante.io.files.JsonTypes.entries;
import static io.jusante.io.files.JsonTypes.number;
import static io.jusante.io.files.Key.optional;
import static io.jusante.io.files.Key.required;

import io.jusante.io.files.JsonValue;
import io.jusante.io.files.Key;
import io.jusante.io.files.Limit;
import io.jusante.io.findings.Wording;
import java.util.List;
import java.util.Optional;

/** One entry of {@code policy_graph.transitions}. It joins nodes if the case has any, and else stages. */
record Transition(JsonValue json, int source, int target, double probability, Optional<Double> rate) {
    private static final double PROBABILITY_TOLERANCE = 1e-6;

    static final Key<Double> RATE_OVERRIDE =
            optional("annual_discount_rate_override", AMOUNT, "Replaces the study's rate for this step.");
    static final Key<Integer> SOURCE = required("source_id", INTEGER, "The stage or node left.");
    static final Key<Integer> TARGET = required("target_id", INTEGER, "The stage or node reached.");
    private static final Key<Double> PROBABILITY = required(
            "probability",
            number(Limit.between(0, 1 + PROBABILITY_TOLERANCE)),
            "Those that leave a stage or node add up to 1.");
    static final Key<List<JsonValue>> LIST = optional(
            "transitions",
            entries(SOURCE, TARGET, PROBABILITY, RATE_OVERRIDE),
            "They join the nodes. Without nodes, stages follow in the order of their ids.");

    static Transition read(JsonValue json) {
        return new Transition(
                json, json.read(SOURCE), json.read(TARGET), json.read(PROBABILITY), json.find(RATE_OVERRIDE));
    }

    /** @param source such as "stage 3" */
    static void checkTotal(double total, String source, JsonValue list) {
        if (Math.abs(total - 1) > PROBABILITY_TOLERANCE) {
            String message = "the probabilities of leaving %s add up to %s, but must add up to 1"
                    .formatted(source, Wording.number(total));
            list.error("transition-probabilities", message);
        }
    }
}
