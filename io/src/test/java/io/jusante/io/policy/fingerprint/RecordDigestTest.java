package io.jusante.io.policy.fingerprint;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.jusante.engine.model.Production;
import java.util.List;
import java.util.Map;
import java.util.Optional;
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

    record Renamed(int number, @Nullable Integer below, List<Double> bounds) {}

    private static final Map<Class<?>, String> NAMES = Map.of(
            Plant.class,
            "id downstream limits",
            Renamed.class,
            "id downstream limits",
            LaterPlant.class,
            "limits loss pumps units downstream id");

    private static String digest(Object value) {
        return RecordDigest.of(
                value, type -> Optional.ofNullable(NAMES.get(type)).or(() -> StoredNames.of(type)));
    }

    @Test
    void javasNamesDoNotCount() {
        assertThat(digest(new Renamed(1, 2, List.of(3.0)))).isEqualTo(digest(new Plant(1, 2, List.of(3.0))));
    }

    @Test
    void aComponentWithoutAStoredNameIsRefused() {
        assertThatThrownBy(() -> RecordDigest.of(new Plant(1, 2, List.of()), _ -> Optional.of("id downstream")))
                .hasMessageContaining("limits");
    }

    @Test
    void componentsThatALaterReleaseAddsCountOnlyWhenTheyAreUsed() {
        String today = digest(new Plant(1, 2, List.of(3.0)));

        assertThat(digest(new LaterPlant(List.of(3.0), 0, false, List.of(), 2, 1)))
                .isEqualTo(today);
        assertThat(digest(new LaterPlant(List.of(3.0), 0.1, false, List.of(), 2, 1)))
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
                        .map(RecordDigestTest::digest))
                .doesNotHaveDuplicates();
    }

    @Test
    void theSignOfZeroDoesNotCount() {
        assertThat(RecordDigest.of(new double[] {-0.0})).isEqualTo(RecordDigest.of(new double[] {0.0}));
    }
}
