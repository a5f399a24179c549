package io.jusante.policy.format;

import com.google.flatbuffers.FlatBufferBuilder;
import io.jusante.policy.generated.StageStates;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.stream.Stream;

/** A file of {@code states/}. */
public final class StateFile {
    private StateFile() {}

    public static ByteBuffer encode(Arena arena, StageShape shape, List<double[]> states) {
        // States without variables take no room, so padding backs their count.
        long padding = shape.dimension() == 0 ? states.size() : 0;
        FlatBufferBuilder builder = Buffers.builder(arena, states.size() * shape.vectorBytes() + padding);
        builder.pad((int) padding);
        int data = Buffers.addDoubles(
                builder, states.stream().map(MemorySegment::ofArray).toList());
        return Buffers.finish(
                builder, StageStates.createStageStates(builder, shape.stage(), shape.dimension(), states.size(), data));
    }

    public static List<double[]> decode(ByteBuffer file, StageShape shape) {
        StageStates root = StageStates.getRootAsStageStates(file);
        shape.check(root.stageId(), root.stateDimension());
        Buffers.requireRoom(file, root.count(), shape.vectorBytes());
        Buffers.requireLength(root.dataLength(), root.count() * shape.dimension());
        ByteBuffer data = root.dataAsByteBuffer();
        return Stream.generate(() -> Buffers.nextDoubles(data, shape.dimension()))
                .limit(root.count())
                .toList();
    }
}
