package io.jusante.policy.directory;

import static org.assertj.core.api.Assertions.assertThat;

import io.jusante.policy.Policy;
import io.jusante.policy.pool.CutPools;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RoundTripTest {

    @ParameterizedTest(name = "{0} states, {1} iterations, compressed: {2}")
    @CsvSource({"3, 0, false", "0, 300, false", "1, 1, true", "7, 300, false", "40, 20, true"})
    void everythingInAPolicySurvivesBitForBit(int dimension, int iterations, boolean compress, @TempDir Path root)
            throws IOException {
        try (CutPools pools = CutPools.create(3, dimension)) {
            Policy policy = new Policy(dimension, pools.pools());
            Random random = new Random(dimension);
            IntStream.range(0, iterations).forEach(_ -> Samples.grow(policy, random));

            new PolicyDirectory(root, Disk.PLAIN)
                    .save(policy, Samples.provenance(dimension), new SaveOptions(true, compress));

            assertThat(Samples.textOfStored(root)).isEqualTo(Samples.textOf(policy));
            assertThat(StoredPolicy.open(root).dictionary())
                    .contains(Samples.provenance(dimension).dictionary());
        }
    }
}
