package io.jusante.io.output;

import io.jusante.engine.simulation.table.ColumnSpec;
import io.jusante.engine.simulation.table.ResultColumn;
import io.jusante.engine.simulation.table.ResultTable;
import io.jusante.io.parquet.ParquetSource;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The bounds of each iteration, read back from an output directory.
 *
 * @param forwardCosts the cost of the iteration's forward passes; of no path, and NaN, where all were steered
 * @param guaranteed NaN where the inner approximation was not evaluated
 */
public record Convergence(double[] lower, List<Estimate> forwardCosts, double[] guaranteed, long solves) {
    /** Empty if there was no training, or if it completed no iteration. */
    static Optional<Convergence> read(OutputDirectory output) throws IOException {
        if (!Files.exists(output.convergence())) {
            return Optional.empty();
        }
        Map<ResultColumn, double[]> table = columns(output.convergence(), ConvergenceColumn.TABLE);
        double[] lower = column(table, ConvergenceColumn.LOWER_BOUND);
        double[] means = column(table, ConvergenceColumn.UPPER_BOUND_MEAN);
        double[] deviations = column(table, ConvergenceColumn.UPPER_BOUND_STD);
        double[] paths = column(table, ConvergenceColumn.FORWARD_PASSES);
        double[] steered = column(table, ConvergenceColumn.STEERED_PATHS);
        List<@Nullable String> kinds = upperBoundKinds(output.convergence(), lower.length);
        List<Estimate> costs = IntStream.range(0, lower.length)
                .mapToObj(row -> new Estimate(
                        means[row],
                        deviations[row],
                        (int) (paths[row] - steered[row]),
                        ConvergenceColumn.EXACT.equals(kinds.get(row))))
                .toList();
        long solves =
                (long) Arrays.stream(column(table, ConvergenceColumn.LP_SOLVES)).sum();
        return lower.length == 0
                ? Optional.empty()
                : Optional.of(new Convergence(lower, costs, guaranteed(output, lower.length), solves));
    }

    public double lowerBound() {
        return lower[lower.length - 1];
    }

    /** Of the last iteration that has one. */
    public Optional<Estimate> latestForwardCost() {
        return forwardCosts.reversed().stream().filter(cost -> cost.count() > 0).findFirst();
    }

    /** Each evaluation is a valid bound, so the lowest is the one to quote. */
    public OptionalDouble guaranteedBound() {
        return Arrays.stream(guaranteed).filter(Double::isFinite).min();
    }

    private static double[] guaranteed(OutputDirectory output, int iterations) throws IOException {
        double[] bounds = new double[iterations];
        Arrays.fill(bounds, Double.NaN);
        if (Files.exists(output.upperBounds())) {
            Map<ResultColumn, double[]> table = columns(output.upperBounds(), UpperBoundColumn.TABLE);
            double[] evaluated = column(table, UpperBoundColumn.ITERATION);
            for (int row = 0; row < evaluated.length; row++) {
                if (evaluated[row] >= 1 && evaluated[row] <= iterations) {
                    bounds[(int) evaluated[row] - 1] = column(table, UpperBoundColumn.UPPER_BOUND)[row];
                }
            }
        }
        return bounds;
    }

    private static List<@Nullable String> upperBoundKinds(Path file, int iterations) throws IOException {
        try (ParquetSource source = ParquetSource.open(file)) {
            ResultColumn kind = ConvergenceColumn.UPPER_BOUND_KIND;
            return has(source, kind) ? source.texts(kind.header()) : Collections.nCopies(iterations, null);
        } catch (IOException unreadable) {
            throw cannotRead(file, unreadable);
        }
    }

    /** The numeric ones. */
    private static Map<ResultColumn, double[]> columns(Path file, ResultTable table) throws IOException {
        try (ParquetSource source = ParquetSource.open(file)) {
            Map<ResultColumn, double[]> columns = new HashMap<>();
            for (ResultColumn column : table.columns()) {
                if (column.spec().type() == ColumnSpec.Type.STRING) {
                    continue;
                }
                // Cobre's tables, and those of earlier releases, have no steered paths.
                boolean absent = column.equals(ConvergenceColumn.STEERED_PATHS) && !has(source, column);
                columns.put(
                        column,
                        absent ? new double[source.numbers("iteration").length] : source.numbers(column.header()));
            }
            return columns;
        } catch (IOException unreadable) {
            throw cannotRead(file, unreadable);
        }
    }

    private static boolean has(ParquetSource source, ResultColumn column) {
        return source.columns().stream().anyMatch(stored -> stored.name().equals(column.header()));
    }

    private static IOException cannotRead(Path file, IOException cause) {
        return new IOException("cannot read " + file + ": " + cause.getMessage(), cause);
    }

    private static double[] column(Map<ResultColumn, double[]> table, ResultColumn column) {
        return Objects.requireNonNull(table.get(column));
    }
}
