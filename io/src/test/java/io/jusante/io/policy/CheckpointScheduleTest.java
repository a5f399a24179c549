package io.jusante.io.policy;

import static org.assertj.core.api.Assertions.assertThat;

import io.jusante.io.config.PolicySettings.Checkpointing;
import java.time.Duration;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CheckpointScheduleTest {

    @ParameterizedTest(name = "iterations of {0} ms, saves of {1} ms")
    @CsvSource({"5, 40", "1000, 300", "20000, 4000", "70000, 12000", "900000, 20000"})
    void savesTakeUnderFivePercentAndLoseFiveMinutesOrOneIteration(long iterationMillis, long saveMillis) {
        CheckpointSchedule schedule = new CheckpointSchedule(Checkpointing.DEFAULT, Duration.ofMillis(10));
        long unsaved = 0;
        long saving = 0;
        int iterations = 2000;
        for (int iteration = 1; iteration <= iterations; iteration++) {
            unsaved += iterationMillis;
            assertThat(unsaved).isLessThanOrEqualTo(Math.max(iterationMillis, 300_000));
            if (schedule.isDue(iteration, Duration.ofMillis(unsaved), Duration.ofMillis(iterationMillis))) {
                schedule.saved(Duration.ofMillis(saveMillis));
                saving += saveMillis;
                unsaved = 0;
            }
        }
        assertThat((double) saving / (saving + iterations * iterationMillis)).isStrictlyBetween(0.0, 0.05);
    }

    @ParameterizedTest
    @CsvSource({"3, 4, '[3, 7]'", ", 4, '[4, 8]'", "5, , '[5]'"})
    void namedIterationsAreSavedWhateverTheClockSays(Integer first, Integer interval, String due) {
        CheckpointSchedule schedule =
                new CheckpointSchedule(new Checkpointing(true, first, interval, true, false), Duration.ofSeconds(1));

        assertThat(IntStream.rangeClosed(1, 10)
                        .filter(iteration -> schedule.isDue(iteration, Duration.ZERO, Duration.ZERO))
                        .boxed()
                        .toList())
                .hasToString(due);
    }
}
