package io.jusante.io.policy;

import io.jusante.policy.dictionary.StateDates.Arrival;
import io.jusante.policy.dictionary.StateVariable;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** Prices the water that is still in transit when a study ends, by the source's water that is due in the same hours. */
final class TransitFit {
    private final List<StateVariable> variables;
    private final List<Arrival> due;
    private final Pairing pairing;

    /** Both lists are the source's. */
    TransitFit(List<StateVariable> variables, List<Arrival> due, Pairing pairing) {
        this.variables = variables;
        this.due = due;
        this.pairing = pairing;
    }

    void pair(List<StateVariable> own, List<Arrival> arrivals) {
        due.forEach(arrival -> pairing.offer(
                arrival.variable(), variables.get(arrival.variable()).describe()));
        for (Arrival arrival : arrivals) {
            StateVariable water = own.get(arrival.variable());
            List<Arrival> theirs = due.stream()
                    .filter(other -> variables.get(other.variable()).entityId() == water.entityId())
                    .toList();
            pairing.price(
                    arrival.variable(), water.describe(), theirs.isEmpty() ? asStored(water) : spread(arrival, theirs));
        }
    }

    /** To a source without the delay, that water has arrived. */
    private Map<Integer, Double> asStored(StateVariable water) {
        pairing.noteAsStorage(water.entity());
        int storage = IntStream.range(0, variables.size())
                .filter(index -> variables.get(index).isStorage())
                .filter(index -> variables.get(index).entityId() == water.entityId())
                .findFirst()
                .orElseThrow();
        return Map.of(storage, 1.0);
    }

    /** Water that is due later than any of the source's counts with its last. */
    private static Map<Integer, Double> spread(Arrival arrival, List<Arrival> theirs) {
        Map<Integer, Double> shares = new TreeMap<>();
        for (Arrival other : theirs) {
            double end = other.equals(theirs.getLast()) ? arrival.to() : Math.min(arrival.to(), other.to());
            double hours = end - Math.max(arrival.from(), other.from());
            if (hours > 0) {
                shares.put(other.variable(), hours / (arrival.to() - arrival.from()));
            }
        }
        return shares;
    }
}
