package io.jusante.engine.training;

import io.jusante.policy.Cut;
import io.jusante.policy.CutPool;
import java.util.List;

/** The visited states that cut selection and the inner bound look at. All of them would take as much room as the cuts. */
public final class RecentStates {
    private static final long BUDGET_BYTES = 64L << 20;
    private static final int MOST = 1024;

    private RecentStates() {}

    /** How many states each pool keeps. */
    public static int limit(int pools, int stateDimension, int forwardPasses) {
        long affordable = BUDGET_BYTES / ((long) pools * Math.max(1, stateDimension) * Double.BYTES);
        return Math.max(forwardPasses, (int) Math.min(MOST, affordable));
    }

    /** The last so many, or all if there are fewer. */
    static List<double[]> last(List<double[]> states, int count) {
        return List.copyOf(states.subList(Math.max(0, states.size() - count), states.size()));
    }

    /** How many states the pool got in so many iterations up to its last visit, since each gave it a cut. */
    static int countOver(CutPool cuts, int iterations) {
        int first = cuts.size();
        while (first > 0
                && cuts.iteration(first - 1) != Cut.INHERITED
                && cuts.iteration(cuts.size() - 1) - cuts.iteration(first - 1) < iterations) {
            first--;
        }
        return cuts.size() - first;
    }
}
