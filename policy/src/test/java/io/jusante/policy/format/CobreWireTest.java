package io.jusante.policy.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.jusante.policy.Cut;
import io.jusante.policy.CutPool;
import io.jusante.policy.pool.CutPools;
import java.lang.foreign.Arena;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Reads our files by field id, without the generated code, as Cobre 0.5.1 does. */
class CobreWireTest {

    private record RawTable(ByteBuffer file, int position) {
        static RawTable rootOf(ByteBuffer content) {
            ByteBuffer file = content.slice().order(ByteOrder.LITTLE_ENDIAN);
            return new RawTable(file, file.getInt(0));
        }

        int offsetOf(int id) {
            return file.getShort(position - file.getInt(position) + 4 + 2 * id);
        }

        int field(int id) {
            assertThat(offsetOf(id)).as("field %d is written", id).isPositive();
            return position + offsetOf(id);
        }

        List<Integer> integers(int... ids) {
            return Arrays.stream(ids).mapToObj(id -> file.getInt(field(id))).toList();
        }

        int vector(int id) {
            return field(id) + file.getInt(field(id));
        }

        List<Double> doubles(int id) {
            return IntStream.range(0, file.getInt(vector(id)))
                    .mapToObj(i -> file.getDouble(vector(id) + 4 + 8 * i))
                    .toList();
        }

        RawTable table(int id, int index) {
            int entry = vector(id) + 4 + 4 * index;
            return new RawTable(file, entry + file.getInt(entry));
        }
    }

    @Test
    void cutsHaveEveryFieldAtCobresIds() {
        try (CutPools pools = CutPools.create(1, 2);
                Arena arena = Arena.ofConfined()) {
            CutPool pool = pools.pools().getFirst();
            pool.append(
                    List.of(new Cut(Cut.INHERITED, 0, 0, new double[2]), new Cut(3, 1, 7.5, new double[] {-1, -2})));
            pool.setActive(0, false);

            RawTable root = RawTable.rootOf(CutFile.encode(arena, new StageShape(0, 2), pool, 4));

            assertThat(root.integers(0, 1, 2, 3, 6)).containsExactly(0, 2, 2, 1, 2);
            assertThat(root.file.getInt(root.vector(5) + 4)).isEqualTo(1);
            RawTable inherited = root.table(4, 0);
            assertThat(inherited.integers(2)).containsExactly(0xFFFF_FFFF);
            assertThat(root.file.get(inherited.field(8))).isZero();
            RawTable cut = root.table(4, 1);
            assertThat(root.file.getLong(cut.field(0))).isEqualTo(3 * 4 + 1);
            assertThat(cut.integers(1, 2, 3)).containsExactly(1, 3, 1);
            assertThat(cut.offsetOf(4)).isZero();
            assertThat(root.file.getDouble(cut.field(5))).isEqualTo(7.5);
            assertThat(cut.doubles(6)).containsExactly(-1.0, -2.0);
            assertThat(cut.doubles(7)).isEmpty();
            assertThat(root.file.get(cut.field(8))).isOne();
        }
    }

    @Test
    void statesFollowEachOtherInOneVector() {
        try (Arena arena = Arena.ofConfined()) {
            List<double[]> states = List.of(new double[] {1, 2}, new double[] {3, 4}, new double[] {5, 6});

            RawTable root = RawTable.rootOf(
                    StateFile.encode(arena, new StageShape(5, 2), new StateFile.Content(states, new double[0])));

            assertThat(root.integers(0, 1, 2)).containsExactly(5, 2, 3);
            assertThat(root.doubles(3)).containsExactly(1.0, 2.0, 3.0, 4.0, 5.0, 6.0);
        }
    }

    @Test
    void aFileBeyondTwoGigabytesIsRefusedBeforeItIsBuilt() {
        List<double[]> states = Collections.nCopies(300_000, new double[1000]);

        assertThatThrownBy(() -> StateFile.encode(
                        Arena.global(), new StageShape(0, 1000), new StateFile.Content(states, new double[0])))
                .hasMessageContaining("2 GB");
        assertThat(CutFile.holds(240_000, 1078)).isTrue();
        assertThat(CutFile.holds(250_000, 1078)).isFalse();
    }
}
