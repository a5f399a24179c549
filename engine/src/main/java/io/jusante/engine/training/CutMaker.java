package io.jusante.engine.training;

import io.jusante.engine.formulation.StageLp;
import io.jusante.engine.lp.OutgoingState;
import io.jusante.engine.model.Fork;
import io.jusante.engine.model.Node;
import io.jusante.engine.parallel.Codec;
import io.jusante.engine.parallel.WireReader;
import io.jusante.engine.parallel.WireWriter;
import io.jusante.engine.stage.Dense;
import io.jusante.engine.stage.Sensitivity;
import io.jusante.engine.stage.StageProblem;
import io.jusante.policy.Cut;
import io.jusante.policy.CutPool;
import io.jusante.policy.FeasibilityCut;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Turns the outcomes of a node's children at a trial state into cuts for that node. */
final class CutMaker {

    /** @param boundSlots by branch, each of the child's cuts once for each solve in which it was binding */
    record Result(Cut cut, List<int[]> boundSlots, List<FeasibilityCut> feasibilityCuts) {
        private static final Codec<int[]> SLOTS = Codec.of(WireWriter::putInts, WireReader::getInts);
        static final Codec<Result> CODEC = Codec.of(
                (wire, made) -> wire.putInt(made.cut.iteration())
                        .putInt(made.cut.forwardPass())
                        .putDouble(made.cut.intercept())
                        .putDoubles(made.cut.slopes())
                        .putList(made.boundSlots, SLOTS)
                        .putList(made.feasibilityCuts, FeasibilityCuts.CODEC),
                wire -> new Result(
                        new Cut(wire.getInt(), wire.getInt(), wire.getDouble(), wire.getDoubles()),
                        wire.getList(SLOTS),
                        wire.getList(FeasibilityCuts.CODEC)));

        Result rounded(SlopeRounding rounding) {
            return new Result(rounding.apply(cut), boundSlots, feasibilityCuts);
        }
    }

    private final Function<Node, StageProblem> problemOf;
    private final FeasibilityCuts feasibility;
    private final int iteration;
    private final double activityTolerance;

    CutMaker(
            Function<Node, StageProblem> problemOf,
            FeasibilityCuts feasibility,
            int iteration,
            double activityTolerance) {
        this.problemOf = problemOf;
        this.feasibility = feasibility;
        this.iteration = iteration;
        this.activityTolerance = activityTolerance;
    }

    Result make(Trial trial, List<Sensitivity> outcomes) {
        double[] weights = trial.fork().weights(OpeningSweep.costs(outcomes));
        double[] state = trial.state();
        double[] slopes = new double[state.length];
        List<int[]> boundSlots = new ArrayList<>();
        int first = 0;
        for (Fork.Branch branch : trial.fork().branches()) {
            int end = first + branch.openings();
            List<Sensitivity> own = outcomes.subList(first, end);
            Dense.addScaled(1, slopes(branch, own, Arrays.copyOfRange(weights, first, end), state.length), slopes);
            boundSlots.add(boundSlots(own));
            first = end;
        }

        double intercept = 0;
        for (int outcome = 0; outcome < weights.length; outcome++) {
            intercept += weights[outcome]
                    / Cut.DOLLARS_PER_UNIT
                    * outcomes.get(outcome).cost();
        }
        for (int index = 0; index < state.length; index++) {
            intercept -= slopes[index] * state[index];
        }
        return new Result(
                new Cut(iteration, trial.path(), intercept, slopes),
                boundSlots,
                feasibility.at(problemOf, trial, outcomes, iteration));
    }

    private int[] boundSlots(List<Sensitivity> outcomes) {
        IntStream.Builder bound = IntStream.builder();
        for (Sensitivity outcome : outcomes) {
            for (int cut = 0; cut < outcome.cutSlots().length; cut++) {
                if (outcome.cutWeights()[cut] > activityTolerance) {
                    bound.add(outcome.cutSlots()[cut]);
                }
            }
        }
        return bound.build().toArray();
    }

    /** What one child's outcomes add to the slopes. They share its rows and its cuts, so their duals add up first. */
    private double[] slopes(Fork.Branch branch, List<Sensitivity> outcomes, double[] weights, int dimension) {
        double[] rowDuals = new double[outcomes.getFirst().rowDuals().length];
        Map<Integer, Double> cutWeights = new TreeMap<>();
        for (int opening = 0; opening < weights.length; opening++) {
            Sensitivity outcome = outcomes.get(opening);
            double scale = weights[opening] / Cut.DOLLARS_PER_UNIT;
            for (int row = 0; row < rowDuals.length; row++) {
                rowDuals[row] += scale * outcome.rowDuals()[row];
            }
            for (int cut = 0; cut < outcome.cutSlots().length; cut++) {
                cutWeights.merge(outcome.cutSlots()[cut], weights[opening] * outcome.cutWeights()[cut], Double::sum);
            }
        }

        StageProblem problem = problemOf.apply(branch.node());
        double[] outgoingSlopes = outgoingSlopes(problem.cuts().pool(), cutWeights, dimension);
        double[] byParameter = parameterSlopes(problem.lp(), rowDuals, outgoingSlopes);
        double[] slopes = Arrays.copyOf(byParameter, dimension);
        double[] inflowSlopes =
                Arrays.copyOfRange(byParameter, problem.lp().parameters().firstInflow(), byParameter.length);
        int stage = branch.node().stage();
        if (problem.process().scalesLags(stage)) {
            new NoiseCovariance(problem).addTo(inflowSlopes, branch.firstOpening(), outcomes, weights);
        }
        problem.process().pullBack(stage, inflowSlopes, outgoingSlopes, slopes);
        return slopes;
    }

    private static double[] outgoingSlopes(CutPool pool, Map<Integer, Double> cutWeights, int dimension) {
        double[] slopes = new double[dimension];
        double[] ofOneCut = new double[dimension];
        cutWeights.forEach((slot, weight) -> Dense.addScaled(weight, pool.readSlopes(slot, 0, ofOneCut), slopes));
        return slopes;
    }

    /** The state acts on the cost through the rows that it shifts, and through what of it is carried into cuts. */
    private static double[] parameterSlopes(StageLp lp, double[] rowDuals, double[] outgoingSlopes) {
        double[] byParameter = lp.parameterSlopes(rowDuals);
        for (OutgoingState.Variable carried : lp.outgoing().carried()) {
            carried.value().addParameterSlopes(outgoingSlopes[carried.state()], byParameter);
        }
        return byParameter;
    }
}
