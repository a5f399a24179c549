package io.jusante.io.policy;

import io.jusante.io.config.PolicySettings.Checkpointing;
import java.time.Duration;

/** When a checkpoint is due: at the iterations that the config names, or else by the clock. */
final class CheckpointSchedule {
    /** Training runs this many times as long as a save takes, so that saving is about 2% of the run. */
    private static final int WORK_PER_SAVE = 50;

    private static final Duration MOST_AT_RISK = Duration.ofMinutes(5);

    private final Checkpointing settings;
    private Duration saveTime;

    /** @param expectedSaveTime serves until a save has been timed */
    CheckpointSchedule(Checkpointing settings, Duration expectedSaveTime) {
        this.settings = settings;
        this.saveTime = expectedSaveTime;
    }

    /** @param unsaved the time since the last save ended, or the run began */
    boolean isDue(int iteration, Duration unsaved, Duration iterationTime) {
        Integer first = settings.initialIteration();
        Integer interval = settings.intervalIterations();
        if (!settings.enabled() || (first != null && iteration < first)) {
            return false;
        }
        if (interval != null) {
            return (iteration - (first == null ? 0 : first)) % Math.max(1, interval) == 0;
        }
        return (first != null && iteration == first)
                || unsaved.compareTo(saveTime.multipliedBy(WORK_PER_SAVE)) >= 0
                || unsaved.plus(iterationTime).compareTo(MOST_AT_RISK) > 0;
    }

    void saved(Duration took) {
        saveTime = took;
    }
}
