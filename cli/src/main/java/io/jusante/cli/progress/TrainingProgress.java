package io.jusante.cli.progress;

import io.jusante.engine.settings.Stopping;
import io.jusante.policy.IterationRecord;
import io.jusante.run.Footprint;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Puts the course of training into words. */
final class TrainingProgress {
    private static final int ITERATIONS_TO_JUDGE_PACE_BY = 5;

    private final Stopping stopping;
    private final int lastIteration;
    private final boolean meanIsUpperBound;
    private final Deque<IterationRecord> recent = new ArrayDeque<>();
    private @Nullable Double guaranteedBound;

    /** @param meanIsUpperBound false under risk aversion or sampling out of the tree, where the mean bounds nothing */
    TrainingProgress(Stopping stopping, boolean meanIsUpperBound) {
        this.stopping = stopping;
        this.lastIteration = Footprint.lastIteration(stopping);
        this.meanIsUpperBound = meanIsUpperBound;
    }

    void add(IterationRecord iteration) {
        recent.addLast(iteration);
        if (recent.size() > ITERATIONS_TO_JUDGE_PACE_BY) {
            recent.removeFirst();
        }
        Double bound = iteration.innerUpperBound();
        if (bound != null && (guaranteedBound == null || bound < guaranteedBound)) {
            guaranteedBound = bound;
        }
    }

    /** The line that a log gets for the latest iteration. */
    String logLine() {
        IterationRecord last = recent.getLast();
        String line = String.format(Locale.ROOT, "iteration %d  lower %.8e", last.iteration(), last.lowerBound());
        line += meanIsUpperBound
                ? String.format(
                        Locale.ROOT, "  upper %.4e  gap %s", last.upperBoundMean(), gapTo(last.upperBoundMean()))
                : String.format(Locale.ROOT, "  mean cost %.4e", last.upperBoundMean());
        if (guaranteedBound != null) {
            line += String.format(
                    Locale.ROOT, "  guaranteed %.8e  certified gap %s", guaranteedBound, gapTo(guaranteedBound));
        }
        return line
                + String.format(
                        Locale.ROOT,
                        "  %.2f s  total %s",
                        last.totalMillis() / 1e3,
                        Progress.clock(Duration.ofMillis(last.elapsedMillis())));
    }

    Progress progress() {
        if (recent.isEmpty()) {
            return new Progress(0, "first iteration", null);
        }
        IterationRecord last = recent.getLast();
        double pace = recent.stream()
                .mapToLong(IterationRecord::totalMillis)
                .average()
                .orElseThrow();
        double byCount = pace * Math.max(0, lastIteration - last.iteration());
        double byClock = Math.max(0, timeLimitMillis() - last.elapsedMillis());
        double share = Math.max((double) last.iteration() / lastIteration, last.elapsedMillis() / timeLimitMillis());
        String count = byClock < byCount ? "#" + last.iteration() : last.iteration() + "/" + lastIteration;
        return new Progress(share, count + "  " + bounds(last), Duration.ofMillis((long) Math.min(byCount, byClock)));
    }

    private String bounds(IterationRecord last) {
        String lower = String.format(Locale.ROOT, "lower %.3e", last.lowerBound());
        if (guaranteedBound != null) {
            return lower
                    + String.format(Locale.ROOT, "  upper %.3e  cert. gap %s", guaranteedBound, gapTo(guaranteedBound));
        }
        return meanIsUpperBound
                ? lower
                        + String.format(
                                Locale.ROOT,
                                "  upper %.3e  gap %s",
                                last.upperBoundMean(),
                                gapTo(last.upperBoundMean()))
                : lower + String.format(Locale.ROOT, "  mean cost %.3e", last.upperBoundMean());
    }

    /** Infinite unless the clock alone can end training. */
    private double timeLimitMillis() {
        return stopping.rules().stream()
                .filter(rule -> !stopping.requireAll() && rule instanceof Stopping.TimeLimit)
                .mapToDouble(rule -> 1000 * ((Stopping.TimeLimit) rule).seconds())
                .min()
                .orElse(Double.POSITIVE_INFINITY);
    }

    private String gapTo(double upper) {
        double percent = 100 * (upper - recent.getLast().lowerBound()) / Math.max(1, Math.abs(upper));
        return String.format(Locale.ROOT, "%.2f%%", Math.abs(percent) < 0.005 ? 0 : percent);
    }
}
