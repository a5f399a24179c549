package io.jusante.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.jusante.io.parquet.ParquetSource;
import io.jusante.io.parquet.StoredColumn;
import io.jusante.policy.directory.StoredPolicy;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Runs the small case that is kept beside the policy of format version 1, and reads what the runs leave. */
final class KeptStudy {
    static final Path FIXTURE = Path.of(System.getProperty("jusante.root"), "io/src/test/resources/policy-format-1");
    static final Path CASE = FIXTURE.resolve("case");

    private KeptStudy() {}

    /** Trains inside the test's JVM. */
    static Invocation train(Path output, String mode, int iterations) {
        Invocation run =
                Invocation.jusante("run", CASE, "--output", output, "--mode", mode, "--max-iterations", iterations);
        assertThat(run.exitCode()).as(run.err()).isZero();
        return run;
    }

    /** The bytes of each file of {@code cuts/}, by name. */
    static Map<String, ByteBuffer> cuts(Path output) throws IOException {
        Map<String, ByteBuffer> cuts = new TreeMap<>();
        try (Stream<Path> files = Files.list(output.resolve("policy/cuts"))) {
            for (Path file : files.toList()) {
                cuts.put(file.getFileName().toString(), ByteBuffer.wrap(Files.readAllBytes(file)));
            }
        }
        assertThat(cuts).hasSize(3);
        return cuts;
    }

    /** The columns of {@code convergence.parquet} that are not times. */
    static Map<String, String> convergence(Path output) throws IOException {
        Map<String, String> columns = new TreeMap<>();
        try (ParquetSource table = ParquetSource.open(output.resolve("training/convergence.parquet"))) {
            for (StoredColumn column : table.columns()) {
                if (!column.name().startsWith("time_")) {
                    boolean text = column.kind() == StoredColumn.Kind.TEXT;
                    columns.put(
                            column.name(),
                            text ? table.texts(column).toString() : Arrays.toString(table.numbers(column)));
                }
            }
        }
        assertThat(columns).containsKey("lower_bound");
        return columns;
    }

    static int savedIterations(Path output) {
        Path policy = output.resolve("policy");
        return StoredPolicy.existsIn(policy)
                ? StoredPolicy.open(policy).summary().completedIterations()
                : 0;
    }
}
