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
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SpreadTest {
    @TempDir
    Path directory;

    @ParameterizedTest
    @ValueSource(ints = {1, 10, 1000})
    void percentilesAreExactHoweverLittleMemoryTheyGet(int valuesInMemory) throws IOException {
        DigestFile file = new DigestFile(DigestFile.Format.CURRENT, 3);
        List<Path> digests = new ArrayList<>();
        for (float value : new float[] {30, 0, 40, 10, 20}) {
            DigestFile.Header header = new DigestFile.Header(0, 0, Map.of());
            byte[] digest = file.encode(header, new float[] {value, 7, value - 30});
            digests.add(Files.write(directory.resolve(value + ".bin"), digest));
        }

        assertThat(Spread.ofCells(digests, Weights.ofSample(5), file, valuesInMemory))
                .usingRecursiveFieldByFieldElementComparator(RecursiveComparisonConfiguration.builder()
                        .withComparatorForType(new DoubleComparator(1e-12), Double.class)
                        .build())
                .containsExactly(
                        new Spread(20, 2, 10, 20, 30, 38, 40, 0.8),
                        new Spread(7, 7, 7, 7, 7, 7, 7, 1),
                        new Spread(-10, -28, -20, -10, 0, 8, 10, 0.2));
    }
}
