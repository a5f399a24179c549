package io.jusante.policy.pool;

import io.jusante.policy.Cut;
import io.jusante.policy.CutPool;
import java.lang.foreign.MemorySegment;
import java.lang.foreign.ValueLayout;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;

/**
 * A stage's cuts: slopes in the shared store, and the few other numbers of each cut on this process's heap. A batch of
 * slopes that single precision holds exactly is stored so.
 */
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
        boolean single = cuts.stream().allMatch(MappedCutPool::fitsSinglePrecision);
        int cutBytes = dimension * (single ? Float.BYTES : Double.BYTES);
        byte[] batch = new byte[cuts.size() * cutBytes];
        ByteBuffer packed = ByteBuffer.wrap(batch).order(ByteOrder.nativeOrder());
        for (Cut cut : cuts) {
            if (cut.slopes().length != dimension) {
                throw new IllegalArgumentException(
                        "A cut has " + cut.slopes().length + " slopes where the state has " + dimension);
            }
            for (double slope : cut.slopes()) {
                if (single) {
                    packed.putFloat((float) slope);
                } else {
                    packed.putDouble(slope);
                }
            }
        }
        MemorySegment stored = store.store(stage, size(), batch);
        for (int i = 0; i < cuts.size(); i++) {
            slots.add(new Slot(cuts.get(i), stored.asSlice((long) i * cutBytes, cutBytes)));
        }
    }

    private static boolean fitsSinglePrecision(Cut cut) {
        for (double slope : cut.slopes()) {
            if ((float) slope != slope) {
                return false;
            }
        }
        return true;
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
        MemorySegment stored = slots.get(slot).slopes;
        if (!isSingle(stored)) {
            return stored;
        }
        ByteBuffer widened = ByteBuffer.allocate(dimension * Double.BYTES).order(ByteOrder.nativeOrder());
        widened.asDoubleBuffer().put(readSlopes(slot, 0, new double[dimension]));
        return MemorySegment.ofBuffer(widened);
    }

    @Override
    public double[] readSlopes(int slot, int first, double[] into) {
        MemorySegment stored = slots.get(slot).slopes;
        if (isSingle(stored)) {
            for (int index = 0; index < into.length; index++) {
                into[index] = stored.getAtIndex(ValueLayout.JAVA_FLOAT_UNALIGNED, (long) first + index);
            }
        } else {
            // A loop over a segment crawls until it is fully compiled.
            MemorySegment.copy(
                    stored, ValueLayout.JAVA_DOUBLE_UNALIGNED, (long) first * Double.BYTES, into, 0, into.length);
        }
        return into;
    }

    private boolean isSingle(MemorySegment slopes) {
        return slopes.byteSize() < (long) dimension * Double.BYTES;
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
