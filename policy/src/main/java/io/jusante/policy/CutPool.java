package io.jusante.policy;

import java.lang.foreign.MemorySegment;
import java.util.List;

/**
 * The cuts of one node, in slots that never move. Any thread may read while none writes.
 *
 * <p>The ranks of a machine share the coefficients, and each makes the same changes in the same order.
 */
public interface CutPool {

    int size();

    /** Adds the cuts as active, having last been binding at their birth. Their arrays must not change afterwards. */
    void append(List<Cut> cuts);

    /** Forgets the cuts from this slot on, which belong to an iteration that was dropped. */
    void truncate(int size);

    double intercept(int slot);

    /** The cut's slopes, to be read as {@code JAVA_DOUBLE_UNALIGNED}. It may be a copy. */
    MemorySegment slopes(int slot);

    /** Fills the array with the cut's slopes from the given one on, and returns it. */
    double[] readSlopes(int slot, int first, double[] into);

    int iteration(int slot);

    int forwardPass(int slot);

    boolean isActive(int slot);

    void setActive(int slot, boolean active);

    /** How many backward solves the cut has been binding in. */
    int bindingCount(int slot);

    /** The last iteration in which the cut was binding; 0 for an inherited cut that has not been yet. */
    int lastBinding(int slot);

    void setBinding(int slot, int count, int lastIteration);
}
