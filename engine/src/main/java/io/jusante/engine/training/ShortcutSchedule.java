package io.jusante.engine.training;

import io.jusante.engine.model.Study;
import io.jusante.engine.settings.Acceleration;
import io.jusante.policy.IterationRecord;
import java.util.List;

/**
 * Gives up the shortcuts as the gap closes, and in the end whatever the gap. It reads only the policy's history, so
 * threads, ranks and resumes all take the same.
 */
final class ShortcutSchedule {
    private static final double WIDE_GAP = 0.2;
    private static final double CLOSED_GAP = 0.02;

    /** Under this gap a policy's own states teach it more than blended ones do. */
    private static final double NO_BLEND_GAP = 0.3;

    private static final double FULL_BLEND_GAP = 0.5;
    private static final double STRONGEST_BLEND = 0.8;
    private static final int RESERVOIRS_PER_PIVOT = 3;

    /** Over the whole allowance of paths, the pivot limit grows to this many times what it was. */
    private static final int PIVOT_GROWTH = 8;

    /** A cut that has not been binding for so many forward paths seldom will be. */
    private static final int IDLE_PATHS = 200;

    private static final int PATHS_FOR_A_GAP = 32;
    private static final int ITERATIONS_FOR_A_RISE = 5;

    private final Acceleration settings;
    private final int reservoirs;
    private final int paths;

    ShortcutSchedule(Study study, Acceleration settings, int paths) {
        this.settings = settings;
        this.paths = paths;
        reservoirs = (int) study.system().hydros().stream()
                .filter(hydro -> hydro.stages().stream()
                        .anyMatch(stage -> stage.storageHm3().width() > 0))
                .count();
    }

    /** Whether the history cannot matter. */
    boolean isOver(int iteration) {
        return reservoirs < settings.fewestReservoirs() || !(spent(iteration) < 1);
    }

    /** For the iteration that follows these. */
    Shortcuts after(List<IterationRecord> history) {
        int iteration = history.size() + 1;
        double gap = isOver(iteration) ? 0 : gap(history);
        if (gap <= CLOSED_GAP) {
            return Shortcuts.NONE;
        }
        double spent = spent(iteration);
        double width = Math.min(1, gap / WIDE_GAP);
        double blendShare = Math.clamp((gap - NO_BLEND_GAP) / (FULL_BLEND_GAP - NO_BLEND_GAP), 0, 1);
        double pivots = Math.max(settings.fewestPivots(), reservoirs / RESERVOIRS_PER_PIVOT);
        return new Shortcuts(
                STRONGEST_BLEND * blendShare * (1 - spent),
                (int) (pivots * (1 + (PIVOT_GROWTH - 1) * spent) / width),
                iteration - Math.ceilDiv(IDLE_PATHS, paths));
    }

    /** The share of the allowance of paths that earlier iterations have used. */
    private double spent(int iteration) {
        return (iteration - 1.0) * paths / ((double) settings.pathsPerReservoir() * reservoirs);
    }

    /** Under CVaR the paths cost less than the bound long before the end, so a bound that still rises counts too. */
    private static double gap(List<IterationRecord> history) {
        if (history.isEmpty()) {
            return 1;
        }
        double bound = history.getLast().lowerBound();
        double earlier = history.get(Math.max(0, history.size() - 1 - ITERATIONS_FOR_A_RISE))
                .lowerBound();
        // The first policies cost so much more than later ones that they must soon be forgotten.
        List<IterationRecord> laterHalf = history.subList(history.size() / 2, history.size());
        double cost = RecentCosts.of(laterHalf, 1, PATHS_FOR_A_GAP)
                .or(() -> RecentCosts.of(history, 1, 1))
                .map(costs -> costs.mean() - costs.standardError())
                .orElse(Double.MAX_VALUE);
        return Math.max(shortfall(bound, cost), shortfall(earlier, bound));
    }

    private static double shortfall(double value, double target) {
        return (target - value) / Math.max(1, Math.abs(target));
    }
}
