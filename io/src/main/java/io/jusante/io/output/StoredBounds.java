package io.jusante.io.output;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.jusante.io.bounds.Caveat;
import io.jusante.io.findings.Wording;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;

/** The figures that an output directory gives for its optimum, and which of them are bounds. */
public final class StoredBounds {
    private static final String CAVEATS = "caveats";
    private static final String SIMULATED_COST = "horizon_cost";

    /** An upper bound, exact or estimated, and whether it comes from the simulation or from the forward paths. */
    public record Upper(Estimate cost, boolean simulated) {}

    private final JsonNode training;
    private final JsonNode simulation;
    private final Optional<Convergence> convergence;

    public StoredBounds(StoredResults results) {
        training = results.training();
        simulation = results.simulation();
        convergence = results.convergence();
    }

    /** Writes the caveats that concern a phase into its metadata. */
    static void putCaveats(ObjectNode metadata, Stream<Caveat> caveats) {
        ArrayNode list = metadata.putArray(CAVEATS);
        caveats.forEach(caveat -> {
            ObjectNode entry =
                    list.addObject().put("rule", caveat.kind().rule()).put("text", caveat.text());
            ArrayNode voided = entry.putArray("voids");
            caveat.kind().voided().forEach(figure -> voided.add(Wording.key(figure)));
        });
    }

    /** Cobre's files, and those of earlier releases, do not say, and are believed. */
    public boolean lowerBoundHolds() {
        return training.at("/bounds/lower_bound_holds").asBoolean(true);
    }

    public boolean meanIsUpperBound() {
        return training.at("/bounds/mean_is_upper_bound").asBoolean(true);
    }

    public boolean innerBoundHolds() {
        return !training.at("/bounds/guaranteed_upper_bound").isNull();
    }

    /** What the gap is measured to: a whole simulation or the last paths, whichever is a bound. An exact one goes first. */
    public Optional<Upper> upperBound() {
        if (!lowerBoundHolds()) {
            return Optional.empty();
        }
        List<Upper> bounds = new ArrayList<>();
        if (StoredResults.isComplete(simulation)
                && simulation.path("mean_is_upper_bound").asBoolean()) {
            bounds.add(new Upper(simulatedCost(SIMULATED_COST), true));
        }
        convergence
                .filter(_ -> meanIsUpperBound())
                .flatMap(Convergence::latestForwardCost)
                .ifPresent(cost -> bounds.add(new Upper(cost, false)));
        return bounds.stream()
                .filter(upper -> upper.cost.enumerated())
                .findFirst()
                .or(() -> bounds.stream().findFirst());
    }

    /** Each caveat's text, once. */
    public List<String> caveats() {
        return entries().map(entry -> entry.path("text").asText()).distinct().toList();
    }

    /** The caveats that only the results could show. */
    public List<String> warnings() {
        List<String> rules = Arrays.stream(Caveat.Kind.values())
                .filter(kind -> kind.warning() == Caveat.Warning.WITH_THE_RESULTS)
                .map(Caveat.Kind::rule)
                .toList();
        return entries()
                .filter(entry -> rules.contains(entry.path("rule").asText()))
                .map(entry -> entry.path("text").asText())
                .toList();
    }

    Estimate simulatedCost(String key) {
        JsonNode cost = simulation.path(key);
        int count = simulation.at("/scenarios/completed").asInt();
        return new Estimate(
                cost.path("mean").asDouble(),
                cost.path("std").asDouble(),
                count,
                StoredResults.isEnumerated(simulation));
    }

    private Stream<JsonNode> entries() {
        return Stream.of(training, simulation)
                .flatMap(phase -> StreamSupport.stream(phase.path(CAVEATS).spliterator(), false));
    }
}
