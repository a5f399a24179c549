package io.jusante.io.output.digest;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.assertj.core.api.recursive.comparison.RecursiveComparisonConfiguration;
import org.assertj.core.util.DoubleComparator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SpreadTest {
    private static final RecursiveComparisonConfiguration NEARLY = RecursiveComparisonConfiguration.builder()
            .withComparatorForType(new DoubleComparator(1e-12), Double.class)
            .build();

    @TempDir
    Path directory;

    @ParameterizedTest
    @ValueSource(ints = {1, 10, 1000})
    void percentilesAreExactHoweverLittleMemoryTheyGet(int valuesInMemory) throws IOException {
        assertThat(spreads(Weights.ofSample(5), valuesInMemory))
                .usingRecursiveFieldByFieldElementComparator(NEARLY)
                .containsExactly(
                        new Spread(20, 2, 10, 20, 30, 38, 40, 0.8),
                        new Spread(7, 7, 7, 7, 7, 7, 7, 1),
                        new Spread(-10, -28, -20, -10, 0, 8, 10, 0.2));
    }

    /** 0, 10, 20 and 30 have the probabilities 0.05, 0.45, 0.3 and 0.2, and 40 has none. */
    @Test
    void thePercentilesOfPathsAreWhereTheirProbabilityIsReached() throws IOException {
        assertThat(spreads(Weights.ofPaths(0.2, 0.05, 0, 0.45, 0.3), 1000))
                .usingRecursiveFieldByFieldElementComparator(NEARLY)
                .containsExactly(
                        new Spread(16.5, 0, 10, 10, 20, 30, 30, 0.95),
                        new Spread(7, 7, 7, 7, 7, 7, 7, 1),
                        new Spread(-13.5, -30, -20, -20, -10, 0, 0, 0));
    }

    private List<Spread> spreads(Weights weights, int valuesInMemory) throws IOException {
        DigestFile file = new DigestFile(DigestFile.Format.CURRENT, 3);
        List<Path> digests = new ArrayList<>();
        for (float value : new float[] {30, 0, 40, 10, 20}) {
            DigestFile.Header header = new DigestFile.Header(0, 0, Map.of());
            byte[] digest = file.encode(header, new float[] {value, 7, value - 30});
            digests.add(Files.write(directory.resolve(value + ".bin"), digest));
        }
        return Spread.ofCells(digests, weights, file, valuesInMemory);
    }
}
