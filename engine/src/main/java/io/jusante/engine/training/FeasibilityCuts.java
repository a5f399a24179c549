package io.jusante.engine.training;

import io.jusante.engine.model.Fork;
import io.jusante.engine.model.Graph;
import io.jusante.engine.model.Node;
import io.jusante.engine.model.Noise;
import io.jusante.engine.model.StateLayout;
import io.jusante.engine.model.Study;
import io.jusante.engine.parallel.Codec;
import io.jusante.engine.stage.Sensitivity;
import io.jusante.engine.stage.Shortfall;
import io.jusante.engine.stage.SolveFailure;
import io.jusante.engine.stage.StageProblem;
import io.jusante.policy.FeasibilityCut;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Makes the feasibility cuts of a node whose child had no solution, and keeps those that are new. */
final class FeasibilityCuts {
    static final Codec<FeasibilityCut> CODEC = Codec.of(
            (wire, cut) -> wire.putInt(cut.iteration())
                    .putInt(cut.opening())
                    .putDouble(cut.intercept())
                    .putDoubles(cut.slopes())
                    .putDoubles(cut.state()),
            wire -> new FeasibilityCut(
                    wire.getInt(), wire.getInt(), wire.getDouble(), wire.getDoubles(), wire.getDoubles()));

    private static final double SAME_SLOPE = 1e-9;
    private static final double SAME_EXCESS = 1e-6;

    private final Study study;
    private final Graph graph;
    private final int[] decidedStates;

    FeasibilityCuts(Study study, Graph graph) {
        this.graph = graph;
        this.study = study;
        StateLayout layout = new StateLayout(study);
        decidedStates = IntStream.range(0, layout.dimension())
                .filter(state -> !layout.isMemory(state))
                .toArray();
    }

    /**
     * The cuts that shut out a trial state. Of those that ask for the same thing, only the one that asks most is given.
     * A child that cannot happen asks for nothing.
     *
     * @throws SolveFailure if a child has no solution from any state
     */
    List<FeasibilityCut> at(
            Function<Node, StageProblem> problemOf, Trial trial, List<Sensitivity> solved, int iteration) {
        if (solved.stream().allMatch(Sensitivity::isFeasible)) {
            return List.of();
        }
        List<FeasibilityCut> cuts = new ArrayList<>();
        List<Fork.Outcome> outcomes = trial.fork().outcomes();
        for (int place = 0; place < solved.size(); place++) {
            Fork.Outcome outcome = outcomes.get(place);
            if (!graph.isPossible(outcome.node())) {
                continue;
            }
            for (Shortfall shortfall : solved.get(place).shortfalls()) {
                StageProblem problem = problemOf.apply(outcome.node());
                FeasibilityCut cut =
                        shortfall.toCut(problem.lp(), problem.process(), trial.state(), outcome.opening(), iteration);
                if (cut == null) {
                    throw hopeless(outcome, trial.state(), iteration);
                }
                cuts.add(new FeasibilityCut(iteration, place, cut.intercept(), cut.slopes(), cut.state()));
            }
        }
        List<FeasibilityCut> deepest = new ArrayList<>();
        addNew(cuts, deepest);
        return deepest;
    }

    /** Appends the cuts that no known one makes needless at the state where they were made. */
    void addNew(List<FeasibilityCut> cuts, List<FeasibilityCut> known) {
        List<FeasibilityCut> mostDemandingFirst = cuts.stream()
                .sorted(Comparator.comparingDouble(this::demand).reversed())
                .toList();
        for (FeasibilityCut cut : mostDemandingFirst) {
            if (known.stream().noneMatch(other -> covers(other, cut))) {
                known.add(cut);
            }
        }
    }

    /** For the root, which has no node before it to prepare. */
    void requireSolutions(Trial initial, List<Sensitivity> solved, int iteration) {
        for (int place = 0; place < solved.size(); place++) {
            if (!solved.get(place).isFeasible()) {
                throw hopeless(initial.fork().outcomes().get(place), initial.state(), iteration);
            }
        }
    }

    private SolveFailure hopeless(Fork.Outcome outcome, double[] state, int iteration) {
        Node node = outcome.node();
        Noise noise = study.openings(node.stage()).get(outcome.opening());
        String occasion = "iteration " + iteration + ", " + graph.describe(node, outcome.opening());
        return new SolveFailure(
                new SolveFailure.Location(node.stage(), graph.pool(node), true, occasion, state, noise));
    }

    /** The cut's constant once the inflow memory, which no decision moves, is that of its own state. */
    private double demand(FeasibilityCut cut) {
        double demand = excess(cut, cut.state());
        for (int state : decidedStates) {
            demand -= cut.slopes()[state] * cut.state()[state];
        }
        return demand;
    }

    private boolean covers(FeasibilityCut known, FeasibilityCut cut) {
        for (int state : decidedStates) {
            if (Math.abs(known.slopes()[state] - cut.slopes()[state]) > SAME_SLOPE) {
                return false;
            }
        }
        return excess(known, cut.state()) > excess(cut, cut.state()) - SAME_EXCESS;
    }

    static double excess(FeasibilityCut cut, double[] state) {
        double excess = cut.intercept();
        for (int index = 0; index < state.length; index++) {
            excess += cut.slopes()[index] * state[index];
        }
        return excess;
    }
}
