package io.jusante.engine.training;

import java.util.ArrayList;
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

    /** The last of the earlier states and the new ones, never leaving out a new one. */
    static List<double[]> window(List<double[]> earlier, List<Trial> trials, int limit) {
        int kept = Math.clamp(limit - trials.size(), 0, earlier.size());
        List<double[]> window = new ArrayList<>(earlier.subList(earlier.size() - kept, earlier.size()));
        trials.forEach(trial -> window.add(trial.state()));
        return window;
    }
}
