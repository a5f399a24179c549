package io.jusante.policy.pool;

import io.jusante.policy.Cut;
import io.jusante.policy.CutPool;
import java.lang.foreign.MemorySegment;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.DoubleBuffer;
import java.util.ArrayList;
import java.util.List;

/** A stage's cuts: slopes in the shared store, and the few other numbers of each cut on this process's heap. */
final class MappedCutPool implements CutPool {
    private static final int BATCH_BYTES = 4 << 20;

    private final SlopeStore store;
    private final int stage;
    private final int dimension;
    private final List<Slot> slots = new ArrayList<>();

    private static final class Slot {
        final int iteration;
        final int forwardPass;
        final double intercept;
        final MemorySegment slopes;
        boolean active = true;
        int bindingCount;
        int lastBinding;

        Slot(Cut cut, MemorySegment slopes) {
            this.iteration = cut.iteration();
            this.forwardPass = cut.forwardPass();
            this.intercept = cut.intercept();
            this.slopes = slopes;
            this.lastBinding = Math.max(0, cut.iteration());
        }
    }

    MappedCutPool(SlopeStore store, int stage, int dimension) {
        this.store = store;
        this.stage = stage;
        this.dimension = dimension;
    }

    @Override
    public int size() {
        return slots.size();
    }

    @Override
    public void append(List<Cut> cuts) {
        int perBatch = Math.max(1, BATCH_BYTES / Math.max(1, dimension * Double.BYTES));
        for (int first = 0; first < cuts.size(); first += perBatch) {
            appendBatch(cuts.subList(first, Math.min(cuts.size(), first + perBatch)));
        }
    }

    private void appendBatch(List<Cut> cuts) {
        int cutBytes = dimension * Double.BYTES;
        byte[] batch = new byte[cuts.size() * cutBytes];
        DoubleBuffer packed =
                ByteBuffer.wrap(batch).order(ByteOrder.nativeOrder()).asDoubleBuffer();
        for (Cut cut : cuts) {
            if (cut.slopes().length != dimension) {
                throw new IllegalArgumentException(
                        "A cut has " + cut.slopes().length + " slopes where the state has " + dimension);
            }
            packed.put(cut.slopes());
        }
        MemorySegment stored = store.store(stage, size(), batch);
        for (int i = 0; i < cuts.size(); i++) {
            slots.add(new Slot(cuts.get(i), stored.asSlice((long) i * cutBytes, cutBytes)));
        }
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
        return slots.get(slot).slopes;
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
