package io.jusante.cli.progress;

import io.jusante.engine.settings.Stopping;
import io.jusante.io.bounds.Figure;
import io.jusante.io.output.Gap;
import io.jusante.policy.IterationRecord;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Puts the course of training into words. */
final class TrainingProgress {
    private static final int ITERATIONS_TO_JUDGE_PACE_BY = 5;

    private final Stopping stopping;
    private final int lastIteration;
    private final Set<Figure> bounds;
    private final Deque<IterationRecord> recent = new ArrayDeque<>();
    private @Nullable Double guaranteedBound;

    /** @param bounds the figures that may be called bounds */
    TrainingProgress(Stopping stopping, Set<Figure> bounds) {
        this.stopping = stopping;
        this.lastIteration = stopping.lastIteration();
        this.bounds = bounds;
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
        List<String> fields = new ArrayList<>();
        fields.add("iteration " + last.iteration());
        fields.add(lower(last, 8));
        fields.add(meanCost(last, last.exact() ? 8 : 4));
        if (guaranteedBound != null) {
            String label = bounds.contains(Figure.GUARANTEED_BOUND) ? "guaranteed " : "inner estimate ";
            fields.add(label + digits(guaranteedBound, 8));
            if (hasGapTo(Figure.GUARANTEED_BOUND)) {
                fields.add("certified gap " + Gap.text(last.lowerBound(), guaranteedBound));
            }
        }
        fields.add(String.format(Locale.ROOT, "%.2f s", last.totalMillis() / 1e3));
        fields.add("total " + Progress.clock(Duration.ofMillis(last.elapsedMillis())));
        return String.join("  ", fields);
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
        String lower = lower(last, 3);
        if (guaranteedBound == null || last.exact() || !hasGapTo(Figure.GUARANTEED_BOUND)) {
            return lower + "  " + meanCost(last, 3);
        }
        String gap = Gap.text(last.lowerBound(), guaranteedBound);
        return lower + "  upper " + digits(guaranteedBound, 3) + "  cert. gap " + gap;
    }

    private String lower(IterationRecord last, int decimals) {
        return (bounds.contains(Figure.LOWER_BOUND) ? "lower " : "cut value ") + digits(last.lowerBound(), decimals);
    }

    private boolean hasGapTo(Figure upper) {
        return bounds.contains(Figure.LOWER_BOUND) && bounds.contains(upper);
    }

    private String meanCost(IterationRecord last, int decimals) {
        Figure figure = Figure.costOf(last);
        if (!last.hasPathCost()) {
            return hasGapTo(figure) ? "upper -  gap -" : "mean cost -";
        }
        String mean = digits(last.upperBoundMean(), decimals);
        String upper = (last.exact() ? "exact upper " : "upper ") + mean;
        if (!hasGapTo(figure)) {
            return last.exact() ? upper : "mean cost " + mean;
        }
        return upper + "  gap " + Gap.text(last.lowerBound(), last.upperBoundMean());
    }

    /** Infinite unless the clock alone can end training. */
    private double timeLimitMillis() {
        return stopping.rules().stream()
                .filter(rule -> !stopping.requireAll() && rule instanceof Stopping.TimeLimit)
                .mapToDouble(rule -> 1000 * ((Stopping.TimeLimit) rule).seconds())
                .min()
                .orElse(Double.POSITIVE_INFINITY);
    }

    private static String digits(double dollars, int decimals) {
        return String.format(Locale.ROOT, "%." + decimals + "e", dollars);
    }
}
