package io.jusante.io.policy;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.jusante.comm.Communicator;
import io.jusante.io.options.PolicyMode;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class RanksTest extends SmallCaseTest {
    /** Rank 0 of two, of which the other always repeats the first thing that this one said. */
    private record WithAnEcho(List<byte[]> said) implements Communicator {
        @Override
        public int rank() {
            return 0;
        }

        @Override
        public int size() {
            return 2;
        }

        @Override
        public byte[][] allGather(byte[] mine) {
            said.add(mine);
            return new byte[][] {mine, said.getFirst()};
        }

        @Override
        public void close() {}
    }

    @Test
    void aRankThatReadAnOlderCheckpointIsNamed() {
        Ranks ranks = new Ranks(new WithAnEcho(new ArrayList<>()));
        study.train(PolicyMode.FRESH, 1);
        try (RunPolicy older = study.open(PolicyMode.RESUME)) {
            ranks.requireSame(older.policy());
            ranks.requireSame(older.policy());
        }
        study.train(PolicyMode.RESUME, 2);

        try (RunPolicy newer = study.open(PolicyMode.RESUME)) {
            assertThatThrownBy(() -> ranks.requireSame(newer.policy()))
                    .hasMessageContaining("rank 1 does not have the same stored policy");
        }
    }
}
