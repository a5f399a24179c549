package io.jusante.io.output;

import static org.assertj.core.api.Assertions.assertThat;

import io.jusante.engine.simulation.CostResults;
import io.jusante.engine.simulation.ScenarioTables;
import io.jusante.io.config.SimulationSettings;
import io.jusante.io.config.SimulationSettings.OutputMode;
import java.util.Collection;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Set;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.Semaphore;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ScenarioWriterTest {
    private static final int CAPACITY = 3;

    private final Collection<Integer> written = new ConcurrentLinkedQueue<>();

    @Test
    void aFewTablesServeAnyNumberOfScenarios() {
        Set<ScenarioTables> made = Collections.newSetFromMap(new IdentityHashMap<>());
        try (ScenarioWriter writer = writer(OutputMode.STREAMING, (scenario, _, _) -> written.add(scenario))) {
            for (int scenario = 0; scenario < 500; scenario++) {
                ScenarioTables tables = writer.borrow();
                assertThat(tables.rows(CostResults.TABLE).size()).isZero();
                tables.rows(CostResults.TABLE).add();
                made.add(tables);
                writer.accept(scenario, 0, tables);
            }
        }

        assertThat(written).hasSize(500).doesNotHaveDuplicates();
        assertThat(made).hasSizeLessThanOrEqualTo(CAPACITY + 1);
    }

    @Test
    void batchesAreWrittenOnlyWhenFullAndAtTheEnd() {
        Semaphore done = new Semaphore(0);
        try (ScenarioWriter writer = writer(OutputMode.BATCHED, (scenario, _, _) -> {
            written.add(scenario);
            done.release();
        })) {
            for (int scenario = 0; scenario < CAPACITY + 2; scenario++) {
                writer.accept(scenario, 0, writer.borrow());
            }
            done.acquireUninterruptibly(CAPACITY);

            assertThat(written).containsExactly(0, 1, 2);
        }
        assertThat(written).containsExactly(0, 1, 2, 3, 4);
    }

    @ParameterizedTest
    @CsvSource({"3, 1", "16, 1", "48, 3"})
    void twoThreadsMayFillAnEighthOfTheHeapWithScenariosUnderWay(int scenariosInHeap, int allowance) {
        ScenarioTables tables = new ScenarioTables();
        tables.rows(CostResults.TABLE).add();
        long heap = scenariosInHeap * tables.bytes();
        try (ScenarioWriter writer = new ScenarioWriter((_, _, _) -> {}, SimulationSettings.DEFAULT, 2, heap)) {
            assertThat(writer.allowance()).isEqualTo(1);

            writer.accept(0, 0, tables);

            assertThat(writer.allowance()).isEqualTo(allowance);
        }
    }

    private static ScenarioWriter writer(OutputMode mode, ScenarioWriter.Destination destination) {
        SimulationSettings settings = new SimulationSettings(
                true,
                500,
                false,
                SimulationSettings.PolicyType.OUTER,
                SimulationSettings.CutSet.ACTIVE,
                null,
                mode,
                CAPACITY);
        return new ScenarioWriter(destination, settings, 1, Runtime.getRuntime().maxMemory());
    }
}
