package io.jusante.policy.format;

import com.google.flatbuffers.FlatBufferBuilder;
import io.jusante.policy.Cut;
import io.jusante.policy.CutPool;
import io.jusante.policy.generated.CutEntry;
import io.jusante.policy.generated.StageCuts;
import java.lang.foreign.Arena;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** A file of {@code cuts/}. */
public final class CutFile {
    private CutFile() {}

    /** Whether one file can hold this many cuts. */
    public static boolean holds(long cuts, int dimension) {
        return Buffers.fits(contentBytes(cuts, dimension));
    }

    /** How many of the first slots came from another policy. */
    public static int inheritedCount(CutPool pool) {
        int count = 0;
        while (count < pool.size() && pool.iteration(count) == Cut.INHERITED) {
            count++;
        }
        return count;
    }

    public static ByteBuffer encode(Arena arena, StageShape shape, CutPool pool, int forwardPasses) {
        return encodeFrom(0, arena, shape, pool, forwardPasses);
    }

    /** The cuts from one slot on. */
    public static ByteBuffer encodeFrom(int first, Arena arena, StageShape shape, CutPool pool, int forwardPasses) {
        FlatBufferBuilder builder = Buffers.builder(arena, contentBytes(pool.size() - first, shape.dimension()));
        int[] entries = new int[pool.size() - first];
        Arrays.setAll(entries, index -> addCut(builder, pool, first + index, forwardPasses));
        long[] active = IntStream.range(first, pool.size())
                .filter(pool::isActive)
                .asLongStream()
                .toArray();
        int root = StageCuts.createStageCuts(
                builder,
                shape.stage(),
                shape.dimension(),
                pool.size(),
                inheritedCount(pool),
                StageCuts.createCutsVector(builder, entries),
                StageCuts.createActiveCutIndicesVector(builder, active),
                pool.size());
        return Buffers.finish(builder, root);
    }

    /** Hands over the cuts in slot order, one at a time. */
    public static void decode(ByteBuffer file, StageShape shape, Consumer<StoredCut> receiver) {
        StageCuts root = StageCuts.getRootAsStageCuts(file);
        shape.check(root.stageId(), root.stateDimension());
        Buffers.requireRoom(file, root.cutsLength(), shape.vectorBytes() + Integer.BYTES);
        for (int slot = 0; slot < root.cutsLength(); slot++) {
            CutEntry entry = root.cuts(slot);
            Buffers.requireLength(entry.coefficientsLength(), shape.dimension());
            double[] slopes = Buffers.nextDoubles(entry.coefficientsAsByteBuffer(), shape.dimension());
            Cut cut = new Cut((int) entry.iteration(), (int) entry.forwardPassIndex(), entry.intercept(), slopes);
            if (!isFinite(cut)) {
                throw new MalformedFileException("cut " + slot + " has a number that is not finite");
            }
            receiver.accept(new StoredCut(
                    cut, entry.isActive(), (int) entry.bindingCount(), (int) entry.lastBindingIteration()));
        }
    }

    private static int addCut(FlatBufferBuilder builder, CutPool pool, int slot, int forwardPasses) {
        long iteration = Integer.toUnsignedLong(pool.iteration(slot));
        boolean inherited = pool.iteration(slot) == Cut.INHERITED;
        return CutEntry.createCutEntry(
                builder,
                inherited ? slot : iteration * forwardPasses + pool.forwardPass(slot),
                slot,
                iteration,
                pool.forwardPass(slot),
                pool.intercept(slot),
                Buffers.addDoubles(builder, List.of(pool.slopes(slot))),
                CutEntry.createStateAtGenerationVector(builder, new double[0]),
                pool.isActive(slot),
                pool.bindingCount(slot),
                pool.lastBinding(slot));
    }

    private static boolean isFinite(Cut cut) {
        boolean finite = Double.isFinite(cut.intercept());
        for (double slope : cut.slopes()) {
            finite &= Double.isFinite(slope);
        }
        return finite;
    }

    /** An upper limit on what this many cuts take in a file. */
    public static long contentBytes(long cuts, int dimension) {
        return cuts * ((long) dimension * Double.BYTES + Buffers.ENTRY_OVERHEAD_BYTES);
    }
}
