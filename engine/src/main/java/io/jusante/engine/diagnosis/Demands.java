package io.jusante.engine.diagnosis;

import io.jusante.engine.model.StateLayout;
import io.jusante.engine.model.Study;
import io.jusante.policy.FeasibilityCut;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** Says what a feasibility cut asks of the state that a stage leaves. */
final class Demands {
    private static final int MOST_TERMS = 5;

    private Demands() {}

    /** Such as "at least 36 hm3 in Upper (hydro 3)". Past inflows are taken as they were where the cut was made. */
    static String phrase(Study study, FeasibilityCut cut) {
        StateLayout layout = new StateLayout(study);
        double least = cut.intercept();
        List<Integer> asked = new ArrayList<>();
        for (int state = 0; state < cut.slopes().length; state++) {
            if (layout.isMemory(state)) {
                least += cut.slopes()[state] * cut.state()[state];
            } else if (cut.slopes()[state] != 0) {
                asked.add(state);
            }
        }
        if (asked.isEmpty()) {
            return "other past inflows, which no decision can bring about";
        }
        if (asked.size() == 1) {
            int state = asked.getFirst();
            double weight = -cut.slopes()[state];
            return (weight > 0 ? "at least " : "at most ") + Phrases.number(least / weight) + " " + name(study, state);
        }
        String terms = asked.stream()
                .limit(MOST_TERMS)
                .map(state -> Phrases.number(-cut.slopes()[state]) + " x " + name(study, state))
                .collect(Collectors.joining(" + "));
        String rest = asked.size() > MOST_TERMS ? " + " + (asked.size() - MOST_TERMS) + " more terms" : "";
        return "at least " + Phrases.number(least) + " of " + terms + rest;
    }

    private static String name(Study study, int state) {
        return new StateLayout(study)
                .declared().stream()
                        .filter(slot -> slot.index() == state)
                        .map(slot -> slot.state().phrase() + " " + Phrases.entity(slot.owner()))
                        .findFirst()
                        .orElseGet(() -> "hm3 in "
                                + Phrases.entity(study.system().hydros().get(state)));
    }
}
