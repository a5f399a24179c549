package io.jusante.engine.training;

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
import java.util.stream.IntStream;

/** Makes the feasibility cuts of the stage before the one that had no solution, and keeps those that are new. */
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
    private final int[] decidedStates;

    FeasibilityCuts(Study study) {
        this.study = study;
        StateLayout layout = new StateLayout(study);
        decidedStates = IntStream.range(0, layout.dimension())
                .filter(state -> !layout.isMemory(state))
                .toArray();
    }

    /**
     * The cuts that shut out a trial state. Of those that ask for the same thing, only the one that asks most is given.
     *
     * @throws SolveFailure if the stage has no solution from any state
     */
    List<FeasibilityCut> at(StageProblem problem, Trial trial, List<Sensitivity> outcomes, int iteration) {
        List<FeasibilityCut> cuts = new ArrayList<>();
        for (int opening = 0; opening < outcomes.size(); opening++) {
            for (Shortfall shortfall : outcomes.get(opening).shortfalls()) {
                FeasibilityCut cut =
                        shortfall.toCut(problem.lp(), problem.process(), trial.state(), opening, iteration);
                if (cut == null) {
                    throw hopeless(problem.lp().stage(), trial.state(), opening, iteration);
                }
                cuts.add(cut);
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

    /** For the first stage, which has none before it to prepare. */
    void requireSolutions(Trial initial, List<Sensitivity> outcomes, int iteration) {
        for (int opening = 0; opening < outcomes.size(); opening++) {
            if (!outcomes.get(opening).isFeasible()) {
                throw hopeless(0, initial.state(), opening, iteration);
            }
        }
    }

    private SolveFailure hopeless(int stage, double[] state, int opening, int iteration) {
        Noise noise = study.uncertainty().stages().get(stage).openings().get(opening);
        String occasion = "iteration " + iteration + ", opening " + opening;
        return new SolveFailure(new SolveFailure.Location(stage, true, occasion, state, noise));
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
