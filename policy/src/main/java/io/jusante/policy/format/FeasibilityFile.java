package io.jusante.policy.format;

import com.google.flatbuffers.FlatBufferBuilder;
import io.jusante.policy.FeasibilityCut;
import io.jusante.policy.generated.FeasibilityEntry;
import io.jusante.policy.generated.StageFeasibilityCuts;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.stream.IntStream;

/** A file of {@code feasibility/}. */
public final class FeasibilityFile {
    private FeasibilityFile() {}

    public static ByteBuffer encode(Arena arena, StageShape shape, List<FeasibilityCut> cuts) {
        FlatBufferBuilder builder =
                Buffers.builder(arena, cuts.size() * (2 * shape.vectorBytes() + Buffers.ENTRY_OVERHEAD_BYTES));
        int[] entries = cuts.stream().mapToInt(cut -> addCut(builder, cut)).toArray();
        int root = StageFeasibilityCuts.createStageFeasibilityCuts(
                builder, shape.stage(), shape.dimension(), StageFeasibilityCuts.createCutsVector(builder, entries));
        return Buffers.finish(builder, root);
    }

    public static List<FeasibilityCut> decode(ByteBuffer file, StageShape shape) {
        StageFeasibilityCuts root = StageFeasibilityCuts.getRootAsStageFeasibilityCuts(file);
        shape.check(root.stageId(), root.stateDimension());
        Buffers.requireRoom(file, root.cutsLength(), 2 * shape.vectorBytes() + Integer.BYTES);
        return IntStream.range(0, root.cutsLength())
                .mapToObj(index -> cutOf(root.cuts(index), shape.dimension()))
                .toList();
    }

    private static int addCut(FlatBufferBuilder builder, FeasibilityCut cut) {
        int slopes = Buffers.addDoubles(builder, List.of(MemorySegment.ofArray(cut.slopes())));
        int state = Buffers.addDoubles(builder, List.of(MemorySegment.ofArray(cut.state())));
        return FeasibilityEntry.createFeasibilityEntry(
                builder, cut.iteration(), cut.opening(), cut.intercept(), slopes, state);
    }

    private static FeasibilityCut cutOf(FeasibilityEntry entry, int dimension) {
        Buffers.requireLength(entry.coefficientsLength(), dimension);
        Buffers.requireLength(entry.stateAtGenerationLength(), dimension);
        return new FeasibilityCut(
                entry.iteration(),
                entry.opening(),
                entry.intercept(),
                Buffers.nextDoubles(entry.coefficientsAsByteBuffer(), dimension),
                Buffers.nextDoubles(entry.stateAtGenerationAsByteBuffer(), dimension));
    }
}
