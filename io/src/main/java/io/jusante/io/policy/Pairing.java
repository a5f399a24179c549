package io.jusante.io.policy;

import io.jusante.io.findings.Wording;
import io.jusante.policy.FeasibilityCut;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;

/** Builds the map from a study's state to a source's, and keeps account of what became of each variable. */
final class Pairing {
    private final StateMap map;

    /** The source's variables that can be other than 0, with their names. */
    private final Map<Integer, String> offered = new TreeMap<>();

    private final BitSet takenUp = new BitSet();
    private final BitSet guessed = new BitSet();
    private final List<String> unpriced = new ArrayList<>();
    private final Set<String> heldAsStorage = new LinkedHashSet<>();
    private int copied;
    private int zeroed;
    private int blended;

    Pairing(int sourceDimension, int dimension) {
        map = new StateMap(sourceDimension, dimension);
    }

    StateMap map() {
        return map;
    }

    void offer(int source, String name) {
        offered.put(source, name);
    }

    /** Gives a variable of the study a weighted sum of the source's coefficients, or 0 if there are none. */
    void price(int target, String name, Map<Integer, Double> weights) {
        weights.forEach((source, weight) -> {
            map.add(source, target, weight);
            takenUp.set(source);
        });
        if (weights.isEmpty()) {
            zeroed++;
            leaveUnvalued(name);
        } else if (List.copyOf(weights.values()).equals(List.of(1.0))) {
            copied++;
        } else {
            blended++;
        }
    }

    void noteAsStorage(String hydro) {
        heldAsStorage.add(hydro);
    }

    void leaveUnvalued(String name) {
        unpriced.add(name);
    }

    void fix(int source, double value) {
        map.addConstant(source, value);
        takenUp.set(source);
    }

    /** The study's state does not settle this variable of the source, though it is priced by it. */
    void markAsGuess(int source) {
        guessed.set(source);
    }

    /** A limit that rests on a guess, or on a variable that is dropped, could forbid states that are sound. */
    boolean canKeep(FeasibilityCut cut) {
        return offered.keySet().stream()
                .filter(source -> cut.slopes()[source] != 0)
                .allMatch(source -> takenUp.get(source) && !guessed.get(source));
    }

    List<String> dropped() {
        return offered.entrySet().stream()
                .filter(variable -> !takenUp.get(variable.getKey()))
                .map(Map.Entry::getValue)
                .toList();
    }

    void report(Consumer<Notice> notices) {
        List<String> dropped = dropped();
        notices.accept(Notice.note("coefficients of each boundary cut: %d copied, %d blended, %d set to 0, %d dropped"
                .formatted(copied, blended, zeroed, dropped.size())));
        if (!heldAsStorage.isEmpty()) {
            notices.accept(Notice.note("the source has no travel time to " + Wording.list(heldAsStorage)
                    + ", so water still on its way there is valued as stored"));
        }
        if (!unpriced.isEmpty()) {
            notices.accept(
                    Notice.warn("the source has no price for these, which have no value at the end of the horizon: "
                            + Wording.list(unpriced)));
        }
        if (!dropped.isEmpty()) {
            notices.accept(Notice.warn(
                    "no state of this study takes up these, which the cuts read as 0: " + Wording.list(dropped)));
        }
    }
}
