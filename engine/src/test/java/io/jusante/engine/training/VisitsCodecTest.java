package io.jusante.engine.training;

import static org.assertj.core.api.Assertions.assertThat;

import io.jusante.comm.SingleProcess;
import io.jusante.engine.model.Graph;
import io.jusante.engine.parallel.WorkerPool;
import io.jusante.engine.settings.RetryLimits;
import io.jusante.engine.testing.OneDam;
import io.jusante.policy.Basis;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class VisitsCodecTest {

    @Property(seed = "3", tries = 50)
    void anyPathComesBackBitForBit(@ForAll long seed, @ForAll @IntRange(max = 8) int lagStride) {
        Graph graph = new Graph(new OneDam().stage(10).stage(50).study());
        Random random = new Random(seed);
        double[] values = {0.0, -0.0, 1.5, Double.MIN_VALUE};
        List<Visit> visits = new ArrayList<>();
        for (int opening = 0; opening < 5; opening++) {
            double[] state = random.ints(7, 0, values.length)
                    .mapToDouble(pick -> values[pick])
                    .toArray();
            visits.add(new Visit(
                    graph.node(random.nextInt(2)),
                    random.nextInt(9),
                    opening,
                    state,
                    new Basis(statuses(random), statuses(random), random.ints(2).toArray())));
        }

        try (WorkerPool workers = new WorkerPool(new SingleProcess(), 1, RetryLimits.DEFAULT, () -> false)) {
            assertThat(workers.map(1, (_, _) -> visits, new VisitsCodec(graph, lagStride))
                            .getFirst())
                    .usingRecursiveComparison()
                    .isEqualTo(visits);
        }
    }

    private static byte[] statuses(Random random) {
        byte[] statuses = new byte[random.nextInt(20)];
        for (int index = 0; index < statuses.length; index++) {
            statuses[index] = (byte) random.nextInt(3);
        }
        return statuses;
    }
}
