package io.jusante.run;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.jusante.comm.Communicator;
import io.jusante.policy.Cut;
import io.jusante.policy.CutPool;
import io.jusante.policy.Policy;
import io.jusante.policy.pool.CutPools;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class RanksTest {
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
        try (CutPools pools = CutPools.create(2, 1)) {
            Policy policy = new Policy(1, pools.pools());
            CutPool cuts = policy.pool(0).cuts();
            cuts.append(List.of(new Cut(1, 0, 10, new double[] {-1})));
            ranks.requireSame(policy);
            ranks.requireSame(policy);

            cuts.append(List.of(new Cut(2, 0, 12, new double[] {-2})));

            assertThatThrownBy(() -> ranks.requireSame(policy))
                    .hasMessageContaining("rank 1 does not have the same stored policy");
        }
    }
}
