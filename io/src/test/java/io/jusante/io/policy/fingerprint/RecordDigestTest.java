package io.jusante.io.policy.fingerprint;

import static org.assertj.core.api.Assertions.assertThat;

import io.jusante.engine.model.Production;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

class RecordDigestTest {
    record Plant(int id, @Nullable Integer downstream, List<Double> limits) {}

    record LaterPlant(
            List<Double> limits,
            double loss,
            boolean pumps,
            List<String> units,
            @Nullable Integer downstream,
            int id) {}

    @Test
    void componentsThatALaterReleaseAddsCountOnlyWhenTheyAreUsed() {
        String today = RecordDigest.of(new Plant(1, 2, List.of(3.0)));

        assertThat(RecordDigest.of(new LaterPlant(List.of(3.0), 0, false, List.of(), 2, 1)))
                .isEqualTo(today);
        assertThat(RecordDigest.of(new LaterPlant(List.of(3.0), 0.1, false, List.of(), 2, 1)))
                .isNotEqualTo(today);
    }

    @Test
    void valuesThatMeanSomethingElseDiffer() {
        assertThat(Stream.of(
                                new Plant(0, null, List.of()),
                                new Plant(0, 0, List.of()),
                                new Plant(0, 1, List.of()),
                                new Plant(1, null, List.of()),
                                new Plant(0, null, List.of(0.0)),
                                new Production.Constant(1),
                                new Production.LinearizedHead(1, 0, 0),
                                new double[][] {{1}, {2, 3}},
                                new double[][] {{1, 2}, {3}})
                        .map(RecordDigest::of))
                .doesNotHaveDuplicates();
    }

    @Test
    void theSignOfZeroDoesNotCount() {
        assertThat(RecordDigest.of(new double[] {-0.0})).isEqualTo(RecordDigest.of(new double[] {0.0}));
    }
}
