package io.jusante.engine.diagnosis;

import io.jusante.engine.model.InflowProcess;
import io.jusante.engine.model.Noise;
import io.jusante.engine.model.Study;
import io.jusante.engine.stage.InfeasibilityProof;
import io.jusante.engine.stage.Shortfall;
import io.jusante.engine.stage.SolveFailure;
import io.jusante.policy.FeasibilityCut;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Follows a conflict that rests on a feasibility cut to the later stages whose limits gave rise to that cut. */
final class CauseChain {
    /**
     * One stage's part.
     *
     * @param demand what it asks of the stage before, or null at the stage where training gave up
     */
    record Link(
            Conflict conflict, String occasion, @Nullable FeasibilityCut demand) {}

    private final Study study;
    private final InflowProcess process;
    private final List<List<FeasibilityCut>> cutsByStage;

    private CauseChain(Study study, List<List<FeasibilityCut>> cutsByStage) {
        this.study = study;
        this.cutsByStage = new ArrayList<>(cutsByStage);
        process = new InflowProcess(study);
    }

    /** From the stage that failed to the one whose own limits are the cause. */
    static List<Link> of(Study study, SolveFailure failure) {
        List<List<FeasibilityCut>> cuts = IntStream.range(0, study.stageCount())
                .mapToObj(failure::feasibilityCuts)
                .toList();
        return new CauseChain(study, cuts).from(failure.location());
    }

    private List<Link> from(SolveFailure.Location location) {
        PlainStage plain = plain(location.stage(), location.state(), location.noise());
        Conflict first = new Conflict(study, plain, ConflictFinder.find(plain.program(), InfeasibilityProof::depth));
        List<Link> chain = new ArrayList<>(List.of(new Link(first, location.occasion(), null)));
        for (Link link = next(first); link != null; link = next(link.conflict)) {
            chain.add(link);
        }
        return chain;
    }

    private @Nullable Link next(Conflict conflict) {
        int stage = conflict.plain().lp().stage();
        if (conflict.feasibilityCuts().isEmpty() || study.horizon().isFinal(stage)) {
            return null;
        }
        int position = conflict.feasibilityCuts().getFirst();
        FeasibilityCut cut = cutsByStage.get(stage).get(position);
        // A cut follows from older ones only, which also ends the chain on a cycle.
        cutsByStage.set(stage, cutsByStage.get(stage).subList(0, position));
        int later = study.horizon().next(stage);
        List<Noise> openings = study.uncertainty().stages().get(later).openings();
        if (cut.opening() >= openings.size()) {
            return null;
        }
        PlainStage plain = plain(later, cut.state(), openings.get(cut.opening()));
        List<ConflictFinder.Member> members =
                ConflictFinder.find(plain.program(), proof -> likeness(proof, plain, cut));
        return members.isEmpty()
                ? null
                : new Link(new Conflict(study, plain, members), "opening " + cut.opening(), cut);
    }

    /** A stage can have several conflicts at once, of which only one is behind the cut. */
    private double likeness(InfeasibilityProof proof, PlainStage plain, FeasibilityCut cut) {
        Shortfall shortfall = Shortfall.of(proof, plain.lp().lp());
        FeasibilityCut other = shortfall.toCut(plain.lp(), process, cut.state(), cut.opening(), cut.iteration());
        if (other == null) {
            return Double.NEGATIVE_INFINITY;
        }
        double distance = 0;
        for (int state = 0; state < cut.slopes().length; state++) {
            distance += Math.abs(other.slopes()[state] - cut.slopes()[state]);
        }
        return -distance;
    }

    private PlainStage plain(int stage, double[] state, Noise noise) {
        return PlainStage.of(study, stage, state, noise, cutsByStage.get(stage));
    }
}
