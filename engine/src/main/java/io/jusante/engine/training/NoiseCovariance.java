package io.jusante.engine.training;

import io.jusante.engine.lp.OutgoingState;
import io.jusante.engine.lp.Parameters;
import io.jusante.engine.lp.ParametricLp;
import io.jusante.engine.model.InflowProcess;
import io.jusante.engine.stage.Dense;
import io.jusante.engine.stage.Sensitivity;
import io.jusante.engine.stage.StageProblem;
import io.jusante.policy.Cut;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Under multiplicative noise a lag acts on each opening's inflow in proportion to that opening's factor. A cut then
 * needs the mean of factor times slope, which exceeds the mean slope in the inflow by the term that this class adds.
 * One thread uses an instance, for one cut.
 */
final class NoiseCovariance {
    private final StageProblem problem;
    private final int stage;
    private final int firstInflow;
    private final int hydros;
    private final double[] byParameter;
    private final double[] cutSlopes;
    private final Map<Integer, double[]> inflowSlopesByCut = new HashMap<>();

    NoiseCovariance(StageProblem problem) {
        this.problem = problem;
        hydros = problem.process().hydros();
        stage = problem.lp().stage();
        Parameters parameters = problem.lp().parameters();
        firstInflow = parameters.firstInflow();
        byParameter = new double[parameters.count()];
        cutSlopes = new double[firstInflow];
    }

    /** @param outcomes and their weights, in the order of the openings from the given one on */
    void addTo(double[] meanInflowSlopes, int firstOpening, List<Sensitivity> outcomes, double[] weights) {
        for (int opening = 0; opening < weights.length; opening++) {
            double[] factors = problem.process().factors(stage, firstOpening + opening);
            double[] slopes = inflowSlopes(outcomes.get(opening));
            for (int hydro = 0; hydro < hydros; hydro++) {
                meanInflowSlopes[hydro] += weights[opening] * (factors[hydro] - 1) * slopes[hydro];
            }
        }
    }

    /** Through the rows that the inflows shift, and through what the binding cuts see of them. */
    private double[] inflowSlopes(Sensitivity outcome) {
        List<ParametricLp.MovingBound> rows = problem.lp().lp().shiftedRows();
        for (int row = 0; row < rows.size(); row++) {
            rows.get(row).amount().addParameterSlopes(outcome.rowDuals()[row] / Cut.DOLLARS_PER_UNIT, byParameter);
        }
        double[] slopes = takeInflowSlopes();
        for (int cut = 0; cut < outcome.cutSlots().length; cut++) {
            double[] ofCut = inflowSlopesByCut.computeIfAbsent(outcome.cutSlots()[cut], this::inflowSlopesOfCut);
            Dense.addScaled(outcome.cutWeights()[cut], ofCut, slopes);
        }
        return slopes;
    }

    private double[] inflowSlopesOfCut(int slot) {
        problem.cuts().pool().readSlopes(slot, 0, cutSlopes);
        for (OutgoingState.Variable carried : problem.lp().outgoing().carried()) {
            carried.value().addParameterSlopes(cutSlopes[carried.state()], byParameter);
        }
        double[] slopes = takeInflowSlopes();
        for (InflowProcess.Target target : problem.process().inflowTargets(stage)) {
            for (int hydro = 0; hydro < hydros; hydro++) {
                slopes[hydro] += target.share() * cutSlopes[target.firstState() + hydro];
            }
        }
        return slopes;
    }

    /** The slopes in the other parameters are never read, so they need no clearing. */
    private double[] takeInflowSlopes() {
        double[] slopes = Arrays.copyOfRange(byParameter, firstInflow, firstInflow + hydros);
        Arrays.fill(byParameter, firstInflow, firstInflow + hydros, 0);
        return slopes;
    }
}
