package io.jusante.engine.training;

import io.jusante.engine.model.Graph;
import io.jusante.engine.parallel.WorkerPool;
import io.jusante.policy.IterationRecord;
import io.jusante.policy.Policy;
import java.time.Duration;
import java.util.function.Supplier;

/** Times and counts the iterations of one run, and writes their records. */
final class IterationMeter {
    private static final double NANOS_PER_MILLI = 1e6;

    private final Graph graph;
    private final Policy policy;
    private final WorkerPool workers;
    private final long origin;
    private long start;
    private long forwardEnd;
    private long backwardEnd;
    private long solvesBefore;
    private long solvesBetween;

    /** The clock goes on from the time of earlier runs. */
    IterationMeter(Graph graph, Policy policy, WorkerPool workers) {
        this.graph = graph;
        this.policy = policy;
        this.workers = workers;
        long earlierMillis =
                policy.history().isEmpty() ? 0 : policy.history().getLast().elapsedMillis();
        origin = System.nanoTime() - Duration.ofMillis(earlierMillis).toNanos();
    }

    <T> T forward(Supplier<T> pass) {
        start = System.nanoTime();
        T result = pass.get();
        forwardEnd = System.nanoTime();
        solvesBefore = workers.effort().solves();
        return result;
    }

    <T> T backward(Supplier<T> pass) {
        T result = pass.get();
        backwardEnd = System.nanoTime();
        return result;
    }

    <T> T update(Supplier<T> update) {
        T result = update.get();
        solvesBetween = workers.effort().solves() - solvesBefore;
        return result;
    }

    IterationRecord record(int iteration, Walk walk, PolicyUpdate.Result update, double lowerBound) {
        long elapsedMillis = workers.fromFirstRank(millis(System.nanoTime() - origin));
        PathCosts costs = walk.costs();
        int paths = walk.paths().size();
        long activeCuts = policy.pools().stream()
                .mapToLong(pool -> CutSelection.activeCount(pool.cuts()))
                .sum();
        InnerBound.Result inner = update.inner();
        return new IterationRecord(
                iteration,
                lowerBound,
                costs.mean(),
                costs.deviation(),
                inner == null ? null : inner.upperBound(),
                update.cutsAdded(),
                update.cutsRemoved(),
                activeCuts,
                paths,
                walk.solves() + solvesBetween + graph.start().outcomeCount(),
                millis(forwardEnd - start),
                millis(backwardEnd - forwardEnd),
                millis(System.nanoTime() - start),
                elapsedMillis,
                paths - costs.count(),
                inner == null ? null : inner.failure(),
                costs.exact());
    }

    private static long millis(long nanos) {
        return Math.round(nanos / NANOS_PER_MILLI);
    }
}
