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

    /** The visited states, and the running mean, which is empty if none is kept. */
    public record Content(List<double[]> states, double[] mean) {}

    public static ByteBuffer encode(Arena arena, StageShape shape, Content content) {
        List<double[]> states = content.states;
        double[] mean = content.mean;
        // States without variables take no room, so padding backs their count.
        long padding = shape.dimension() == 0 ? states.size() : 0;
        long meanBytes = (long) mean.length * Double.BYTES;
        FlatBufferBuilder builder = Buffers.builder(arena, states.size() * shape.vectorBytes() + meanBytes + padding);
        builder.pad((int) padding);
        int data = Buffers.addDoubles(
                builder, states.stream().map(MemorySegment::ofArray).toList());
        int meanVector = mean.length == 0 ? 0 : Buffers.addDoubles(builder, List.of(MemorySegment.ofArray(mean)));
        StageStates.startStageStates(builder);
        if (mean.length > 0) {
            StageStates.addMeanState(builder, meanVector);
        }
        StageStates.addData(builder, data);
        StageStates.addCount(builder, states.size());
        StageStates.addStateDimension(builder, shape.dimension());
        StageStates.addStageId(builder, shape.stage());
        return Buffers.finish(builder, StageStates.endStageStates(builder));
    }

    public static Content decode(ByteBuffer file, StageShape shape) {
        StageStates root = StageStates.getRootAsStageStates(file);
        shape.check(root.stageId(), root.stateDimension());
        Buffers.requireRoom(file, root.count(), shape.vectorBytes());
        Buffers.requireLength(root.dataLength(), root.count() * shape.dimension());
        ByteBuffer data = root.dataAsByteBuffer();
        List<double[]> states = Stream.generate(() -> Buffers.nextDoubles(data, shape.dimension()))
                .limit(root.count())
                .toList();
        Buffers.requireRoom(file, root.meanStateLength(), Double.BYTES);
        return new Content(states, Buffers.nextDoubles(root.meanStateAsByteBuffer(), root.meanStateLength()));
    }
}
