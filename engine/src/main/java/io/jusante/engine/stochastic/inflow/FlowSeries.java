package io.jusante.engine.stochastic.inflow;

import io.jusante.engine.stochastic.seasons.Span;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** What is known of one hydro's inflow, day by day. */
public final class FlowSeries {
    public static final FlowSeries EMPTY = new FlowSeries(List.of());

    private final List<Window> windows;

    /** The mean inflow over some days. */
    public record Window(Span span, double m3s) {}

    /** The days of a span for which the inflow is known, and its mean over them; 0 if there are none. */
    public record Coverage(int days, double mean) {}

    /** The windows must not overlap. */
    public FlowSeries(List<Window> windows) {
        this.windows = windows.stream()
                .sorted(Comparator.comparing(window -> window.span().start()))
                .toList();
    }

    public List<Window> windows() {
        return windows;
    }

    public Coverage over(Span span) {
        int days = 0;
        double mean = 0;
        for (int index = firstEndingAfter(span.start()); index < windows.size(); index++) {
            int shared = windows.get(index).span().overlap(span);
            if (shared == 0) {
                break;
            }
            days += shared;
            mean += (double) shared / days * (windows.get(index).m3s() - mean);
        }
        return new Coverage(days, mean);
    }

    /** This series, but with the other's values on the days that the other knows. */
    FlowSeries overlaidWith(FlowSeries other) {
        List<Window> merged = new ArrayList<>(other.windows);
        for (Window window : windows) {
            LocalDate from = window.span().start();
            LocalDate end = window.span().end();
            for (int index = other.firstEndingAfter(from); index < other.windows.size(); index++) {
                Span hole = other.windows.get(index).span();
                if (!hole.start().isBefore(end)) {
                    break;
                }
                if (hole.start().isAfter(from)) {
                    merged.add(new Window(new Span(from, hole.start()), window.m3s()));
                }
                from = hole.end();
            }
            if (from.isBefore(end)) {
                merged.add(new Window(new Span(from, end), window.m3s()));
            }
        }
        return new FlowSeries(merged);
    }

    private int firstEndingAfter(LocalDate date) {
        int low = 0;
        int high = windows.size();
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (windows.get(middle).span().end().isAfter(date)) {
                high = middle;
            } else {
                low = middle + 1;
            }
        }
        return low;
    }
}
