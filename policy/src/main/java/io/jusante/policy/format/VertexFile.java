package io.jusante.policy.format;

import com.google.flatbuffers.FlatBufferBuilder;
import io.jusante.policy.Vertex;
import io.jusante.policy.generated.StageVertices;
import io.jusante.policy.generated.VertexEntry;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** A file of {@code vertices/}. */
public final class VertexFile {
    private VertexFile() {}

    public static ByteBuffer encode(Arena arena, StageShape shape, List<Vertex> vertices) {
        FlatBufferBuilder builder =
                Buffers.builder(arena, vertices.size() * (shape.vectorBytes() + Buffers.ENTRY_OVERHEAD_BYTES));
        int[] entries = new int[vertices.size()];
        Arrays.setAll(entries, index -> addVertex(builder, index, vertices.get(index)));
        double steepest = vertices.stream().mapToDouble(Vertex::lipschitz).max().orElse(0);
        int root = StageVertices.createStageVertices(
                builder,
                shape.stage(),
                shape.dimension(),
                StageVertices.createVerticesVector(builder, entries),
                steepest);
        return Buffers.finish(builder, root);
    }

    public static List<Vertex> decode(ByteBuffer file, StageShape shape) {
        StageVertices root = StageVertices.getRootAsStageVertices(file);
        shape.check(root.stageId(), root.stateDimension());
        Buffers.requireRoom(file, root.verticesLength(), shape.vectorBytes() + Integer.BYTES);
        return IntStream.range(0, root.verticesLength())
                .mapToObj(index -> vertexOf(root.vertices(index), shape.dimension()))
                .toList();
    }

    private static int addVertex(FlatBufferBuilder builder, int index, Vertex vertex) {
        int state = Buffers.addDoubles(builder, List.of(MemorySegment.ofArray(vertex.state())));
        return VertexEntry.createVertexEntry(
                builder,
                index,
                vertex.iteration(),
                vertex.forwardPass(),
                0,
                state,
                vertex.upperBound(),
                vertex.lipschitz());
    }

    private static Vertex vertexOf(VertexEntry entry, int dimension) {
        Buffers.requireLength(entry.componentsLength(), dimension);
        return new Vertex(
                (int) entry.iteration(),
                (int) entry.forwardPassIdx(),
                Buffers.nextDoubles(entry.componentsAsByteBuffer(), dimension),
                entry.upperBoundValue(),
                entry.lipschitzConstant());
    }
}
