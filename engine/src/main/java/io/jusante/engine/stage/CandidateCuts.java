package io.jusante.engine.stage;

import io.jusante.policy.CutPool;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** The cuts of a pool that may enter one stage's LP, as the pool stood when they were chosen. Immutable. */
public final class CandidateCuts {
    private final CutPool pool;
    private final int[] slots;

    /** Is given what a candidate is worth at a state, in the unit of cuts. */
    @FunctionalInterface
    public interface ValueSink {
        void accept(int state, int candidate, double value);
    }

    CandidateCuts(CutPool pool, IntPredicate slotIsCandidate) {
        this.pool = pool;
        slots = IntStream.range(0, pool.size()).filter(slotIsCandidate).toArray();
    }

    /** Inactive cuts too, so that a candidate's number is its slot. */
    public static CandidateCuts all(CutPool pool) {
        return new CandidateCuts(pool, _ -> true);
    }

    public CutPool pool() {
        return pool;
    }

    /** Values every candidate at every state. A pool outgrows any cache, so each cut is fetched once for them all. */
    public void evaluate(List<double[]> states, ValueSink sink) {
        double[][] slopes = new double[Dense.CUTS_AT_ONCE][states.isEmpty() ? 0 : states.getFirst().length];
        double[] products = new double[Dense.CUTS_AT_ONCE];
        for (int first = 0; first < size(); first += Dense.CUTS_AT_ONCE) {
            int count = Math.min(Dense.CUTS_AT_ONCE, size() - first);
            for (int place = 0; place < count; place++) {
                readSlopes(first + place, 0, slopes[place]);
            }
            for (int state = 0; state < states.size(); state++) {
                Dense.dots(slopes, states.get(state), products);
                for (int place = 0; place < count; place++) {
                    sink.accept(state, first + place, pool.intercept(slots[first + place]) + products[place]);
                }
            }
        }
    }

    int size() {
        return slots.length;
    }

    int slot(int candidate) {
        return slots[candidate];
    }

    /** The candidate in this slot, or a negative number. */
    int inSlot(int slot) {
        return Arrays.binarySearch(slots, slot);
    }

    double[] readSlopes(int candidate, int first, double[] into) {
        return pool.readSlopes(slots[candidate], first, into);
    }
}
