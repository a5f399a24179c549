package io.jusante.policy.format;

import com.google.flatbuffers.FlatBufferBuilder;
import io.jusante.policy.CutUse;
import io.jusante.policy.generated.StageCutUse;
import java.lang.foreign.Arena;
import java.nio.ByteBuffer;
import java.util.Arrays;

/** A file of {@code cut_use/}. */
public final class CutUseFile {
    private static final long BYTES_PER_CUT = 1 + 2 * Integer.BYTES;

    private CutUseFile() {}

    public static CutUse decode(ByteBuffer file, StageShape shape) {
        StageCutUse root = StageCutUse.getRootAsStageCutUse(file);
        shape.check(root.stageId(), shape.dimension());
        int cuts = root.isActiveLength();
        Buffers.requireRoom(file, cuts, BYTES_PER_CUT);
        Buffers.requireLength(root.bindingCountLength(), cuts);
        Buffers.requireLength(root.lastBindingIterationLength(), cuts);
        CutUse use = CutUse.ofSize(cuts);
        for (int slot = 0; slot < cuts; slot++) {
            use.active()[slot] = root.isActive(slot);
        }
        Arrays.setAll(use.bindingCounts(), root::bindingCount);
        Arrays.setAll(use.lastBindings(), root::lastBindingIteration);
        return use;
    }

    public static ByteBuffer encode(Arena arena, StageShape shape, CutUse use) {
        FlatBufferBuilder builder = Buffers.builder(arena, use.active().length * BYTES_PER_CUT);
        int root = StageCutUse.createStageCutUse(
                builder,
                shape.stage(),
                StageCutUse.createIsActiveVector(builder, use.active()),
                StageCutUse.createBindingCountVector(builder, use.bindingCounts()),
                StageCutUse.createLastBindingIterationVector(builder, use.lastBindings()));
        return Buffers.finish(builder, root);
    }
}
