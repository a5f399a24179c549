package io.jusante.engine.stage;

import io.jusante.engine.model.Noise;
import io.jusante.policy.Basis;
import java.util.List;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * Asks for a stage to be solved from one incoming state, for each outcome in turn. What the solves give depends on this
 * alone.
 *
 * @param start ignored if it does not fit the LP
 * @param pivotLimit after so many pivots a solve may settle for a lower bound, with duals that give a valid cut
 * @param occasion says, for an outcome, which solve it is in case it fails
 */
public record StageRequest(
        StageProblem problem,
        double[] incoming,
        List<Noise> outcomes,
        @Nullable Basis start,
        int pivotLimit,
        IntFunction<String> occasion) {

    public static final int EXACT = Integer.MAX_VALUE;
}
