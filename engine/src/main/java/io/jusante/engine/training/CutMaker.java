package io.jusante.engine.training;

import io.jusante.engine.formulation.StageLp;
import io.jusante.engine.lp.OutgoingState;
import io.jusante.engine.lp.ParametricLp;
import io.jusante.engine.model.RiskAversion;
import io.jusante.engine.parallel.Codec;
import io.jusante.engine.stage.Dense;
import io.jusante.engine.stage.Sensitivity;
import io.jusante.engine.stage.StageProblem;
import io.jusante.policy.Cut;
import io.jusante.policy.CutPool;
import io.jusante.policy.FeasibilityCut;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** Turns a stage's outcomes at a trial state into cuts for the stage before it. */
final class CutMaker {

    /** @param boundSlots a cut of the solved stage, once for each solve in which it was binding */
    record Result(Cut cut, int[] boundSlots, List<FeasibilityCut> feasibilityCuts) {
        static final Codec<Result> CODEC = Codec.of(
                (wire, made) -> wire.putInt(made.cut.iteration())
                        .putInt(made.cut.forwardPass())
                        .putDouble(made.cut.intercept())
                        .putDoubles(made.cut.slopes())
                        .putInts(made.boundSlots)
                        .putList(made.feasibilityCuts, FeasibilityCuts.CODEC),
                wire -> new Result(
                        new Cut(wire.getInt(), wire.getInt(), wire.getDouble(), wire.getDoubles()),
                        wire.getInts(),
                        wire.getList(FeasibilityCuts.CODEC)));

        Result rounded(SlopeRounding rounding) {
            return new Result(rounding.apply(cut), boundSlots, feasibilityCuts);
        }
    }

    private final StageProblem problem;
    private final RiskAversion risk;
    private final FeasibilityCuts feasibility;
    private final int iteration;
    private final double activityTolerance;

    CutMaker(
            StageProblem problem,
            RiskAversion risk,
            FeasibilityCuts feasibility,
            int iteration,
            double activityTolerance) {
        this.problem = problem;
        this.risk = risk;
        this.feasibility = feasibility;
        this.iteration = iteration;
        this.activityTolerance = activityTolerance;
    }

    Result make(Trial trial, List<Sensitivity> outcomes) {
        double[] weights = risk.weights(OpeningSweep.costs(outcomes));
        double cost = 0;
        double[] rowDuals = new double[outcomes.getFirst().rowDuals().length];
        Map<Integer, Double> cutWeights = new TreeMap<>();
        IntStream.Builder bound = IntStream.builder();
        for (int opening = 0; opening < weights.length; opening++) {
            Sensitivity outcome = outcomes.get(opening);
            double scale = weights[opening] / Cut.DOLLARS_PER_UNIT;
            cost += scale * outcome.cost();
            for (int row = 0; row < rowDuals.length; row++) {
                rowDuals[row] += scale * outcome.rowDuals()[row];
            }
            for (int cut = 0; cut < outcome.cutSlots().length; cut++) {
                cutWeights.merge(outcome.cutSlots()[cut], weights[opening] * outcome.cutWeights()[cut], Double::sum);
                if (outcome.cutWeights()[cut] > activityTolerance) {
                    bound.add(outcome.cutSlots()[cut]);
                }
            }
        }
        double[] state = trial.state();
        double[] outgoingSlopes = outgoingSlopes(cutWeights, state.length);
        double[] byParameter = parameterSlopes(rowDuals, outgoingSlopes);
        double[] slopes = Arrays.copyOf(byParameter, state.length);
        double[] inflowSlopes =
                Arrays.copyOfRange(byParameter, problem.lp().parameters().firstInflow(), byParameter.length);
        int stage = problem.lp().stage();
        if (problem.process().scalesLags(stage)) {
            new NoiseCovariance(problem).addTo(inflowSlopes, outcomes, weights);
        }
        problem.process().pullBack(stage, inflowSlopes, outgoingSlopes, slopes);
        double intercept = cost;
        for (int index = 0; index < state.length; index++) {
            intercept -= slopes[index] * state[index];
        }
        return new Result(
                new Cut(iteration, trial.path(), intercept, slopes),
                bound.build().toArray(),
                feasibility.at(problem, trial, outcomes, iteration));
    }

    private double[] outgoingSlopes(Map<Integer, Double> cutWeights, int dimension) {
        double[] slopes = new double[dimension];
        double[] ofOneCut = new double[dimension];
        CutPool pool = problem.cuts().pool();
        cutWeights.forEach((slot, weight) -> Dense.addScaled(weight, pool.readSlopes(slot, 0, ofOneCut), slopes));
        return slopes;
    }

    /** The state acts on the cost through the rows that it shifts, and through what of it is carried into cuts. */
    private double[] parameterSlopes(double[] rowDuals, double[] outgoingSlopes) {
        StageLp lp = problem.lp();
        double[] byParameter = new double[lp.parameters().count()];
        List<ParametricLp.MovingBound> rows = lp.lp().shiftedRows();
        for (int row = 0; row < rowDuals.length; row++) {
            rows.get(row).amount().addParameterSlopes(rowDuals[row], byParameter);
        }
        for (OutgoingState.Variable carried : lp.outgoing().carried()) {
            carried.value().addParameterSlopes(outgoingSlopes[carried.state()], byParameter);
        }
        return byParameter;
    }
}
