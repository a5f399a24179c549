package io.jusante.policy.format;

import com.google.flatbuffers.FlatBufferBuilder;
import io.jusante.policy.Basis;
import io.jusante.policy.generated.BasisEntry;
import io.jusante.policy.generated.StageBases;
import java.lang.foreign.Arena;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;

/** A file of {@code basis/}: the bases of a stage, by forward path. */
public final class BasisFile {
    private BasisFile() {}

    public static ByteBuffer encode(Arena arena, StageShape shape, Map<Integer, Basis> bases) {
        long bytes = bases.values().stream()
                .mapToLong(basis -> Buffers.ENTRY_OVERHEAD_BYTES
                        + vectorBytes(basis.columns().length, basis.rows().length, basis.cutSlots().length))
                .sum();
        FlatBufferBuilder builder = Buffers.builder(arena, bytes);
        int[] entries = bases.entrySet().stream()
                .mapToInt(entry -> BasisEntry.createBasisEntry(
                        builder,
                        entry.getKey(),
                        builder.createByteVector(entry.getValue().columns()),
                        builder.createByteVector(entry.getValue().rows()),
                        BasisEntry.createCutSlotsVector(
                                builder, entry.getValue().cutSlots())))
                .toArray();
        return Buffers.finish(
                builder,
                StageBases.createStageBases(builder, shape.stage(), StageBases.createBasesVector(builder, entries)));
    }

    public static Map<Integer, Basis> decode(ByteBuffer file, StageShape shape) {
        StageBases root = StageBases.getRootAsStageBases(file);
        shape.check(root.stageId(), shape.dimension());
        Buffers.requireRoom(file, root.basesLength(), Integer.BYTES);
        Map<Integer, Basis> bases = new TreeMap<>();
        long announced = 0;
        for (int index = 0; index < root.basesLength(); index++) {
            BasisEntry entry = root.bases(index);
            announced += vectorBytes(entry.columnStatusLength(), entry.rowStatusLength(), entry.cutSlotsLength());
            Buffers.requireRoom(file, announced, 1);
            bases.put(entry.path(), basisOf(entry));
        }
        return bases;
    }

    private static Basis basisOf(BasisEntry entry) {
        byte[] columns = new byte[entry.columnStatusLength()];
        byte[] rows = new byte[entry.rowStatusLength()];
        int[] cutSlots = new int[entry.cutSlotsLength()];
        entry.columnStatusAsByteBuffer().get(columns);
        entry.rowStatusAsByteBuffer().get(rows);
        Arrays.setAll(cutSlots, entry::cutSlots);
        return new Basis(columns, rows, cutSlots);
    }

    private static long vectorBytes(int columns, int rows, int cutSlots) {
        return Integer.toUnsignedLong(columns)
                + Integer.toUnsignedLong(rows)
                + Integer.BYTES * Integer.toUnsignedLong(cutSlots);
    }
}
