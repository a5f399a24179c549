package io.jusante.io.output;

import io.jusante.engine.simulation.ScenarioSink;
import io.jusante.engine.simulation.ScenarioTables;
import io.jusante.engine.simulation.table.ResultTable;
import io.jusante.io.config.SimulationSettings;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/**
 * Writes a rank's scenarios on threads of its own, so that a slow disk does not hold up the solver. Only so many may
 * wait for it, and only so many be under way, which is what bounds a simulation's memory.
 */
public final class ScenarioWriter implements ScenarioSink, AutoCloseable {
    private static final int SOLVER_THREADS_PER_WRITER = 4;

    /** The waiting scenarios may take one part in this many of the heap. */
    private static final int HEAP_SHARE = 4;

    /** The same for the scenarios under way, though every thread may have one. */
    private static final int HEAP_SHARE_UNDER_WAY = 8;

    /** Writes one scenario, on any thread. */
    interface Destination {
        void write(int scenario, double cost, ScenarioTables tables) throws IOException;
    }

    private record Finished(int scenario, double cost, ScenarioTables tables) {}

    private final Destination destination;
    private final SimulationSettings settings;
    private final ExecutorService writers;
    private final Queue<ScenarioTables> spare = new ConcurrentLinkedQueue<>();
    private final AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();
    private final List<Finished> batch = new ArrayList<>();
    private final Map<ResultTable, Integer> lastSizes = new HashMap<>();
    private final int solverThreads;
    private final long heapBytes;
    private volatile int allowance = 1;
    private int unwritten;

    ScenarioWriter(Destination destination, SimulationSettings settings, int solverThreads, long heapBytes) {
        this.solverThreads = solverThreads;
        this.heapBytes = heapBytes;
        this.destination = destination;
        this.settings = settings;
        writers = Executors.newFixedThreadPool(
                Math.ceilDiv(solverThreads, SOLVER_THREADS_PER_WRITER),
                Thread.ofPlatform().name("writer-", 1).daemon().factory());
    }

    @Override
    public int allowance() {
        return allowance;
    }

    @Override
    public ScenarioTables borrow() {
        rethrowFailure();
        ScenarioTables tables = spare.poll();
        return tables == null ? newTables() : tables;
    }

    @Override
    public synchronized void accept(int scenario, double cost, ScenarioTables tables) {
        for (ResultTable table : ScenarioTables.ALL) {
            lastSizes.put(table, tables.rows(table).size());
        }
        long fitting = heapBytes / Math.max(1, tables.bytes());
        allowance = Math.clamp(fitting / HEAP_SHARE_UNDER_WAY / solverThreads, 1, Integer.MAX_VALUE);
        int capacity = Math.clamp(fitting / HEAP_SHARE, 1, Math.max(1, settings.ioChannelCapacity()));
        awaitAtMost(capacity - 1);
        unwritten++;
        batch.add(new Finished(scenario, cost, tables));
        if (settings.outputMode() == SimulationSettings.OutputMode.STREAMING || batch.size() >= capacity) {
            dispatch();
        }
    }

    /** Waits until all that was accepted is written, and throws if any of it could not be. */
    public synchronized void flush() {
        dispatch();
        awaitAtMost(0);
        rethrowFailure();
    }

    @Override
    public void close() {
        try (writers) {
            flush();
        }
    }

    /** Scenarios are much alike in size, and tables that start large enough leave no garbage from growing. */
    private synchronized ScenarioTables newTables() {
        ScenarioTables tables = new ScenarioTables();
        lastSizes.forEach((table, size) -> tables.rows(table).reserve(size));
        return tables;
    }

    private void dispatch() {
        for (Finished finished : batch) {
            writers.execute(() -> write(finished));
        }
        batch.clear();
    }

    private void write(Finished finished) {
        try {
            if (failure.get() == null) {
                destination.write(finished.scenario, finished.cost, finished.tables);
            }
        } catch (IOException | RuntimeException | Error cause) {
            failure.compareAndSet(null, cause);
        } finally {
            finished.tables.clear();
            spare.add(finished.tables);
            countWritten();
        }
    }

    private synchronized void countWritten() {
        unwritten--;
        notifyAll();
    }

    private synchronized void awaitAtMost(int scenarios) {
        boolean interrupted = false;
        while (unwritten > scenarios) {
            try {
                wait();
            } catch (InterruptedException _) {
                // Finished scenarios are worth the short wait.
                interrupted = true;
            }
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }

    private void rethrowFailure() {
        switch (failure.get()) {
            case null -> {}
            case IOException cause -> throw new UncheckedIOException(cause.getMessage(), cause);
            case Throwable cause -> throw new IllegalStateException("writing a scenario failed: " + cause, cause);
        }
    }
}
