package io.jusante.engine.stage;

import io.jusante.engine.formulation.StageLp;
import io.jusante.engine.lp.ParametricLp;
import io.jusante.engine.model.InflowProcess;
import io.jusante.policy.FeasibilityCut;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * What one proof of infeasibility says of the incoming state: it must shift the LP's rows by enough to undo the depth.
 *
 * @param rowWeights of the LP's shifted rows, in their order
 */
public record Shortfall(double depth, double[] rowWeights) {
    /** Beside the largest slope, a smaller one is what rounding leaves of rows that cancel. */
    private static final double NEGLIGIBLE_SLOPE = 1e-9;

    public static Shortfall of(InfeasibilityProof proof, ParametricLp lp) {
        double[] weights = lp.shiftedRows().stream()
                .mapToDouble(row -> proof.weights()[row.index()])
                .toArray();
        return new Shortfall(proof.depth(), weights);
    }

    /** The cut for the stage before, with a largest slope of 1 or -1; null if no state would do better than this. */
    public @Nullable FeasibilityCut toCut(
            StageLp lp, InflowProcess process, double[] state, int opening, int iteration) {
        double[] slopes = slopes(lp, process, state.length, opening);
        double largest = Arrays.stream(slopes).map(Math::abs).max().orElse(0);
        if (largest < NEGLIGIBLE_SLOPE) {
            return null;
        }
        double intercept = depth / largest;
        for (int index = 0; index < slopes.length; index++) {
            double slope = slopes[index] / largest;
            slopes[index] = Math.abs(slope) > NEGLIGIBLE_SLOPE ? slope : 0;
            intercept -= slopes[index] * state[index];
        }
        return new FeasibilityCut(iteration, opening, intercept, slopes, state);
    }

    private double[] slopes(StageLp lp, InflowProcess process, int dimension, int opening) {
        double[] byParameter = lp.parameterSlopes(rowWeights);
        double[] inflowSlopes = process.factors(lp.stage(), opening);
        for (int hydro = 0; hydro < inflowSlopes.length; hydro++) {
            inflowSlopes[hydro] *= byParameter[lp.parameters().firstInflow() + hydro];
        }
        double[] slopes = Arrays.copyOf(byParameter, dimension);
        process.pullBack(lp.stage(), inflowSlopes, new double[dimension], slopes);
        return slopes;
    }
}
