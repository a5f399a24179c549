package io.jusante.policy.pool;

import io.jusante.policy.Cut;
import io.jusante.policy.CutPool;
import java.lang.foreign.MemorySegment;
import java.util.ArrayList;
import java.util.List;

/** A stage's cuts: slopes in the shared store, and the few other numbers of each cut on this process's heap. */
final class MappedCutPool implements CutPool {

    private final SlopeMover mover;
    private final int stage;
    private final int dimension;
    private final List<Slot> slots = new ArrayList<>();

    private static final class Slot {
        final int iteration;
        final int forwardPass;
        final double intercept;
        final Slopes slopes;
        boolean active = true;
        int bindingCount;
        int lastBinding;

        Slot(Cut cut) {
            this.iteration = cut.iteration();
            this.forwardPass = cut.forwardPass();
            this.intercept = cut.intercept();
            this.slopes = new Slopes(cut.slopes());
            this.lastBinding = Math.max(0, cut.iteration());
        }
    }

    MappedCutPool(SlopeMover mover, int stage, int dimension) {
        this.mover = mover;
        this.stage = stage;
        this.dimension = dimension;
    }

    @Override
    public int size() {
        return slots.size();
    }

    @Override
    public void append(List<Cut> cuts) {
        List<Slot> added = new ArrayList<>();
        for (Cut cut : cuts) {
            if (cut.slopes().length != dimension) {
                throw new IllegalArgumentException(
                        "A cut has " + cut.slopes().length + " slopes where the state has " + dimension);
            }
            added.add(new Slot(cut));
        }
        mover.move(stage, size(), added.stream().map(slot -> slot.slopes).toList());
        slots.addAll(added);
    }

    @Override
    public void truncate(int size) {
        slots.subList(size, slots.size()).clear();
    }

    @Override
    public double intercept(int slot) {
        return slots.get(slot).intercept;
    }

    @Override
    public MemorySegment slopes(int slot) {
        return slots.get(slot).slopes.asDoubles();
    }

    @Override
    public double[] readSlopes(int slot, int first, double[] into) {
        return slots.get(slot).slopes.read(first, into);
    }

    @Override
    public int iteration(int slot) {
        return slots.get(slot).iteration;
    }

    @Override
    public int forwardPass(int slot) {
        return slots.get(slot).forwardPass;
    }

    @Override
    public boolean isActive(int slot) {
        return slots.get(slot).active;
    }

    @Override
    public void setActive(int slot, boolean active) {
        slots.get(slot).active = active;
    }

    @Override
    public int bindingCount(int slot) {
        return slots.get(slot).bindingCount;
    }

    @Override
    public int lastBinding(int slot) {
        return slots.get(slot).lastBinding;
    }

    @Override
    public void setBinding(int slot, int count, int lastIteration) {
        Slot cut = slots.get(slot);
        cut.bindingCount = count;
        cut.lastBinding = lastIteration;
    }
}
