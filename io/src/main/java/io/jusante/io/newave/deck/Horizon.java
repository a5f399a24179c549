package io.jusante.io.newave.deck;

import java.time.YearMonth;
import java.time.temporal.ChronoUnit;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** The monthly stages: those of the study, which ends with a December, and then the post-study years. */
public record Horizon(YearMonth first, int studyStages, int postYears) {
    /** Stands in for a horizon that could not be read, so that the other files can still be checked. */
    static final Horizon EMPTY = new Horizon(YearMonth.of(2000, 1), 0, 0);

    public int stages() {
        return studyStages + 12 * postYears;
    }

    public YearMonth month(int stage) {
        return first.plusMonths(stage);
    }

    /** Negative before the study. */
    int stageOf(YearMonth month) {
        return (int) first.until(month, ChronoUnit.MONTHS);
    }

    int calendarYears() {
        return Math.ceilDiv(studyStages, 12);
    }

    /** From 0 for the first calendar year. */
    int yearOf(int stage) {
        return month(stage).getYear() - first.getYear();
    }

    boolean isInStudy(int stage) {
        return stage >= 0 && stage < studyStages;
    }

    /** The stage of the study whose data hold at a stage: after the study, one of its last year or its last December. */
    public int source(int stage, boolean seasonal) {
        if (stage < studyStages) {
            return stage;
        }
        int sameMonth = studyStages - 12 + (stage - studyStages) % 12;
        return seasonal && sameMonth >= 0 ? sameMonth : studyStages - 1;
    }

    public double[] byStage(IntToDoubleFunction value) {
        return IntStream.range(0, stages()).mapToDouble(value).toArray();
    }
}
