package io.jusante.engine.model;

import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The stages, in their order.
 *
 * @param cycleStart position of the stage that follows the last one, or null if the horizon is finite
 * @param hasBoundary whether boundary cuts value its end, so that water which is due later is not lost
 */
public record Horizon(List<Stage> stages, @Nullable Integer cycleStart, boolean hasBoundary) {
    /** What {@link #next} gives past the end of a finite horizon. */
    public static final int END = -1;

    /** The most stages that a path solves, however little is discounted by then. */
    public static final int MOST_VISITS = 50_000;

    private static final int LEADING_VISITS = 240;
    private static final double NEGLIGIBLE_DISCOUNT = 1e-6;

    public Horizon {
        stages = List.copyOf(stages);
    }

    public Horizon(List<Stage> stages, @Nullable Integer cycleStart) {
        this(stages, cycleStart, false);
    }

    public Horizon withBoundary(boolean valued) {
        return new Horizon(stages, cycleStart, valued);
    }

    public int next(int stage) {
        if (stage + 1 < stages.size()) {
            return stage + 1;
        }
        return cycleStart == null ? END : cycleStart;
    }

    /** Whether no stage follows this one. A cyclic horizon has no such stage. */
    public boolean isFinal(int stage) {
        return next(stage) == END;
    }

    /** The stage reached after some steps, or {@link #END}. */
    public int after(int stage, int steps) {
        int reached = stage;
        for (int step = 0; step < steps && reached != END; step++) {
            reached = next(reached);
        }
        return reached;
    }

    /** The discount over one turn of the cycle; 0 if there is none. */
    public double cycleDiscount() {
        if (cycleStart == null) {
            return 0;
        }
        return stages.subList(cycleStart, stages.size()).stream()
                .mapToDouble(Stage::discount)
                .reduce(1, (product, factor) -> product * factor);
    }

    /** The stages that a path visits, in order. A cyclic path ends once what follows is discounted to nothing. */
    public int[] wholePath() {
        return path(MOST_VISITS, NEGLIGIBLE_DISCOUNT);
    }

    /** The leading visits of the whole path, which have results and always get cuts: all, if the horizon is finite. */
    public int[] visits() {
        return path(LEADING_VISITS, NEGLIGIBLE_DISCOUNT);
    }

    /** How many visits of the whole path come before the discount falls under a level. */
    public int visitsDownTo(double discount) {
        return path(MOST_VISITS, Math.max(discount, NEGLIGIBLE_DISCOUNT)).length;
    }

    /** Whether the whole path ends while what follows still counts. */
    public boolean isCutOff() {
        return path(MOST_VISITS + 1, NEGLIGIBLE_DISCOUNT).length > wholePath().length;
    }

    private int[] path(int mostVisits, double lowestDiscount) {
        int most = Math.max(mostVisits, stages.size());
        IntStream.Builder visits = IntStream.builder();
        double discount = 1;
        int count = 0;
        for (int stage = 0; stage != END && count < most; stage = next(stage)) {
            if (count >= stages.size() && discount < lowestDiscount) {
                break;
            }
            visits.add(stage);
            discount *= stages.get(stage).discount();
            count++;
        }
        return visits.build().toArray();
    }
}
