package io.jusante.engine.training;

import io.jusante.policy.CutPool;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/**
 * The cuts that one backward pass makes for one stage of a cycle beyond the leading visits. Most are only steps to the
 * next, higher one, and would slow every later solve. So those that are the highest at none of their states are
 * deactivated as the pass goes.
 */
final class DeepCuts {
    private static final int BETWEEN_PRUNINGS = 64;

    private record Entry(int slot, Trial trial, double intercept, double[] slopes) {

        double at(double[] state) {
            double value = intercept;
            for (int variable = 0; variable < state.length; variable++) {
                value += slopes[variable] * state[variable];
            }
            return value;
        }
    }

    private final CutPool pool;
    private final List<Entry> active = new ArrayList<>();
    private int pruneAt = BETWEEN_PRUNINGS;

    DeepCuts(CutPool pool) {
        this.pool = pool;
    }

    /** Takes the pool's last cut, which was made at this trial. */
    void addLast(Trial trial) {
        int slot = pool.size() - 1;
        double[] slopes = pool.readSlopes(slot, 0, new double[trial.state().length]);
        active.add(new Entry(slot, trial, pool.intercept(slot), slopes));
        if (active.size() >= pruneAt) {
            prune();
            pruneAt = 2 * active.size() + BETWEEN_PRUNINGS;
        }
    }

    /** The trials of the cuts that stay. */
    List<Trial> finish() {
        prune();
        return active.stream().map(Entry::trial).toList();
    }

    private void prune() {
        BitSet highest = new BitSet();
        active.forEach(entry -> highest.set(highestAt(entry.trial.state())));
        active.forEach(entry -> pool.setActive(entry.slot, highest.get(entry.slot)));
        active.removeIf(entry -> !highest.get(entry.slot));
    }

    /** The slot of the highest cut, and of the newest among equals. */
    private int highestAt(double[] state) {
        int slot = active.getLast().slot;
        double highest = Double.NEGATIVE_INFINITY;
        for (Entry entry : active) {
            double value = entry.at(state);
            if (value >= highest) {
                highest = value;
                slot = entry.slot;
            }
        }
        return slot;
    }
}
