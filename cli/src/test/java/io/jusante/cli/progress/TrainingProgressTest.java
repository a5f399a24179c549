package io.jusante.cli.progress;

import static org.assertj.core.api.Assertions.assertThat;

import io.jusante.cli.terminal.Channel;
import io.jusante.engine.settings.Stopping;
import io.jusante.io.bounds.Figure;
import io.jusante.policy.IterationRecord;
import java.io.StringWriter;
import java.time.Duration;
import java.util.EnumSet;
import java.util.List;
import org.junit.jupiter.api.Test;

class TrainingProgressTest {
    private static final Stopping.Rule TEN_ITERATIONS = new Stopping.IterationLimit(10);

    @Test
    void theTimeLeftFollowsThePaceOfTheLastIterations() {
        Progress progress = afterFourIterationsOfTwoSeconds(new Stopping(List.of(TEN_ITERATIONS), false));

        assertThat(progress.bar()).isEqualTo("████░░░░░░");
        assertThat(progress.textAfter(Duration.ofSeconds(1)))
                .isEqualTo("4/10  lower 9.000e+01  upper 1.000e+02  gap 10.00%  0:11 left");
    }

    @Test
    void aTimeLimitCountsOnlyIfItCanEndTrainingAlone() {
        List<Stopping.Rule> rules =
                List.of(TEN_ITERATIONS, new Stopping.TimeLimit(10), new Stopping.BoundStalling(3, 0.1));

        assertThat(afterFourIterationsOfTwoSeconds(new Stopping(rules, false)).left())
                .hasSeconds(2);
        assertThat(afterFourIterationsOfTwoSeconds(new Stopping(rules, true)).left())
                .hasSeconds(12);
    }

    @Test
    void aLineOfTextTakesThePlaceOfTheBar() {
        StringWriter screen = new StringWriter();
        Channel channel = new Channel(screen, true);

        channel.showStatus("██", " 2/10");
        channel.println("news");

        assertThat(screen.toString()).contains("██ 2/10").endsWith("\r\033[Knews\n");
    }

    @Test
    void anExactCostIsAnUpperBoundWhereAMeanIsNot() {
        TrainingProgress training = new TrainingProgress(
                new Stopping(List.of(TEN_ITERATIONS), false), EnumSet.complementOf(EnumSet.of(Figure.PATH_COST)));
        training.add(new IterationRecord(1, 90, 100, 0, null, 1, 0, 1, 1, 3, 500, 1500, 2000, 2000, 0, null, true));

        assertThat(training.logLine()).contains("exact upper 1.00000000e+02  gap 10.00%");
    }

    private static Progress afterFourIterationsOfTwoSeconds(Stopping stopping) {
        TrainingProgress training = new TrainingProgress(stopping, EnumSet.allOf(Figure.class));
        for (int iteration = 1; iteration <= 4; iteration++) {
            training.add(new IterationRecord(
                    iteration, 90, 100, 5, null, 1, 0, 1, 1, 3, 500, 1500, 2000, 2000L * iteration, 0, null, false));
        }
        return training.progress();
    }
}
