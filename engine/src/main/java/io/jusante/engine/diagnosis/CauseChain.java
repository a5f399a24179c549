package io.jusante.engine.diagnosis;

import io.jusante.engine.model.Fork;
import io.jusante.engine.model.Graph;
import io.jusante.engine.model.InflowProcess;
import io.jusante.engine.model.Node;
import io.jusante.engine.model.Noise;
import io.jusante.engine.model.Study;
import io.jusante.engine.stage.InfeasibilityProof;
import io.jusante.engine.stage.Shortfall;
import io.jusante.engine.stage.SolveFailure;
import io.jusante.policy.FeasibilityCut;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Follows a conflict that rests on a feasibility cut to the later stages whose limits gave rise to that cut. */
final class CauseChain {
    /**
     * One stage's part.
     *
     * @param demand what it asks of the stage before, or null at the stage where training gave up
     */
    record Link(
            int pool,
            Conflict conflict,
            String occasion,
            @Nullable FeasibilityCut demand) {}

    private final Study study;
    private final Graph graph;
    private final InflowProcess process;
    private final List<List<FeasibilityCut>> cutsByPool = new ArrayList<>();

    private CauseChain(Study study, SolveFailure failure) {
        this.study = study;
        graph = new Graph(study);
        for (int pool = 0; pool < graph.poolCount(); pool++) {
            cutsByPool.add(failure.feasibilityCuts(pool));
        }
        process = new InflowProcess(study);
    }

    /** From the stage that failed to the one whose own limits are the cause. */
    static List<Link> of(Study study, SolveFailure failure) {
        return new CauseChain(study, failure).from(failure.location());
    }

    private List<Link> from(SolveFailure.Location location) {
        PlainStage plain = plain(location.pool(), location.state(), location.noise());
        Conflict first = new Conflict(study, plain, ConflictFinder.find(plain.program(), InfeasibilityProof::depth));
        List<Link> chain = new ArrayList<>(List.of(new Link(location.pool(), first, location.occasion(), null)));
        for (Link link = next(chain.getFirst()); link != null; link = next(link)) {
            chain.add(link);
        }
        return chain;
    }

    private @Nullable Link next(Link link) {
        Node node = graph.owner(link.pool);
        if (link.conflict.feasibilityCuts().isEmpty() || node.isLeaf()) {
            return null;
        }
        int position = link.conflict.feasibilityCuts().getFirst();
        FeasibilityCut cut = cutsByPool.get(link.pool).get(position);
        // A cut follows from older ones only, which also ends the chain on a cycle.
        cutsByPool.set(link.pool, cutsByPool.get(link.pool).subList(0, position));
        List<Fork.Outcome> outcomes = graph.after(node).outcomes();
        if (cut.opening() >= outcomes.size()) {
            return null;
        }
        Node child = outcomes.get(cut.opening()).node();
        int opening = outcomes.get(cut.opening()).opening();
        Noise noise = study.openings(child.stage()).get(opening);
        PlainStage plain = plain(graph.pool(child), cut.state(), noise);
        List<ConflictFinder.Member> members =
                ConflictFinder.find(plain.program(), proof -> likeness(proof, plain, cut, opening));
        return members.isEmpty()
                ? null
                : new Link(graph.pool(child), new Conflict(study, plain, members), graph.describe(child, opening), cut);
    }

    /** A stage can have several conflicts at once, of which only one is behind the cut. */
    private double likeness(InfeasibilityProof proof, PlainStage plain, FeasibilityCut cut, int opening) {
        Shortfall shortfall = Shortfall.of(proof, plain.lp().lp());
        FeasibilityCut other = shortfall.toCut(plain.lp(), process, cut.state(), opening, cut.iteration());
        if (other == null) {
            return Double.NEGATIVE_INFINITY;
        }
        double distance = 0;
        for (int state = 0; state < cut.slopes().length; state++) {
            distance += Math.abs(other.slopes()[state] - cut.slopes()[state]);
        }
        return -distance;
    }

    private PlainStage plain(int pool, double[] state, Noise noise) {
        return PlainStage.of(study, graph.owner(pool).stage(), state, noise, cutsByPool.get(pool));
    }
}
