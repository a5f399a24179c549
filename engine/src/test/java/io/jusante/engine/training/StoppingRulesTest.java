package io.jusante.engine.training;

import static org.assertj.core.api.Assertions.assertThat;

import io.jusante.engine.model.Study;
import io.jusante.engine.settings.Stopping;
import io.jusante.engine.testing.OneDam;
import io.jusante.engine.testing.Training;
import io.jusante.policy.IterationRecord;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StoppingRulesTest {
    // One stage, so the bound is the same from the first iteration on.
    private final Training training = new Training(new OneDam().stage(50, 70).study());

    @AfterEach
    void close() {
        training.close();
    }

    @Test
    void withoutAnIterationLimitTheCapIsOneHundred() {
        assertEnds(any(new Stopping.TimeLimit(1e9)), Termination.ITERATION_LIMIT, 100);
    }

    @Test
    void aSpentTimeLimitStillAllowsOneIteration() {
        assertEnds(any(new Stopping.TimeLimit(0)), Termination.TIME_LIMIT, 1);
    }

    @Test
    void aBoundStallsOnceItsWindowIsFull() {
        assertEnds(any(new Stopping.BoundStalling(4, 1e-9)), Termination.BOUND_STALLING, 4);
    }

    @Test
    void aStalledBoundWaitsForTheFewestIterationsButNotPastTheLimit() {
        Stopping.Rule rule = new Stopping.BoundStalling(4, 1e-9, 7);
        assertEnds(any(rule, new Stopping.IterationLimit(5)), Termination.ITERATION_LIMIT, 5);
        assertEnds(any(rule), Termination.BOUND_STALLING, 7);
    }

    @Test
    void underAllTheSlowestRuleDecidesAndTheIterationLimitIsOnlyACap() {
        List<Stopping.Rule> rules = List.of(
                new Stopping.BoundStalling(3, 1e-9),
                new Stopping.BoundStalling(6, 1e-9),
                new Stopping.IterationLimit(50));
        assertEnds(new Stopping(rules, true), Termination.BOUND_STALLING, 6);
    }

    @Test
    void simulatedCostsSettleAtTheSecondSimulationHoweverOftenTheRunIsResumed() {
        Stopping.Rule rule = new Stopping.SettledSimulation(5, 3, 2, 1e-6, 1e-6);
        assertEnds(any(rule, new Stopping.IterationLimit(3)), Termination.ITERATION_LIMIT, 3);
        assertEnds(any(rule), Termination.SIMULATION_BASED, 6);
        assertEnds(any(rule), Termination.SIMULATION_BASED, 6);
    }

    @Test
    void aWindowOfOneIterationComparesWithTheOneBefore() {
        assertEnds(any(new Stopping.BoundStalling(1, 1e-9)), Termination.BOUND_STALLING, 2);
    }

    @ParameterizedTest
    @CsvSource({
        "100, 100, 100, true", // never moved, and the paths agree
        "100, 100, 110, false",
        "100, 101, 1700, false", // creeps on its floor
        "-9000, 100, 1700, false", // jumped onto its floor
        "10, 100, 110, true"
    })
    void aBoundOnItsFloorHasNotStalled(double first, double settled, double pathCost, boolean stalls) {
        Study study = new OneDam().stage(50).study();
        List<IterationRecord> history =
                List.of(record(first, 5000, 0), record(settled, pathCost, 0), record(settled, 0, 1));

        assertThat(Stall.of(study, history, 2).orElseThrow().isCredible(1e-4)).isEqualTo(stalls);
    }

    @Test
    void steeredPathsSayNothingOfAStall() {
        assertThat(Stall.of(new OneDam().stage(50).study(), List.of(record(1, 0, 1)), 1))
                .isEmpty();
    }

    private static IterationRecord record(double lowerBound, double pathCost, int steered) {
        return new IterationRecord(1, lowerBound, pathCost, 0, null, 0, 0, 0, 1, 0, 0, 0, 0, 0, steered, null, false);
    }

    private void assertEnds(Stopping stopping, Termination reason, int iterations) {
        assertThat(training.until(stopping)).isEqualTo(reason);
        assertThat(training.policy().completedIterations()).isEqualTo(iterations);
    }

    private static Stopping any(Stopping.Rule... rules) {
        return new Stopping(List.of(rules), false);
    }
}
