package io.jusante.engine.equipment.thermal;

import io.jusante.engine.model.Horizon;
import io.jusante.engine.model.Range;
import io.jusante.engine.model.Stage;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * The deliveries that lie ahead of a plant when a stage ends. Each has the number of the plant's state that can hold
 * it: 0 is that of the next stage.
 */
public final class Deliveries {
    private final Thermal thermal;
    private final Horizon horizon;
    private final int stage;
    private final List<Delivery> ahead = new ArrayList<>();

    /** The first {@code count} after a stage, which may be {@link Lead#BEFORE_STUDY}. */
    public Deliveries(Thermal thermal, Horizon horizon, int stage, int count) {
        this.thermal = thermal;
        this.horizon = horizon;
        this.stage = stage;
        int next = horizon.next(stage);
        for (; next != Horizon.END && ahead.size() < count; next = horizon.next(next)) {
            ahead.add(inStudy(next));
        }
        thermal.postStudy().stream().limit(count - ahead.size()).forEach(ahead::add);
    }

    /** Empty if the calendar ends sooner. */
    public Optional<Delivery> get(int slot) {
        return slot < ahead.size() ? Optional.of(ahead.get(slot)) : Optional.empty();
    }

    public boolean isAfterStudy(int slot) {
        return horizon.cycleStart() == null
                && stage + 1 + slot >= horizon.stages().size();
    }

    /** The fuel for 1 MW of a delivery, in $ of the next stage. */
    double discountedCostPerMw(int slot) {
        double cost = ahead.get(slot).costPerMw();
        for (Delivery earlier : ahead.subList(0, slot)) {
            cost *= earlier.discount();
        }
        return cost;
    }

    private Delivery inStudy(int position) {
        Stage period = horizon.stages().get(position);
        Thermal.AtStage data = thermal.stages().get(position);
        // A plant with a lead time has the same limits in all blocks.
        Range limits = data.inService() ? data.outputMw().getFirst() : Range.ZERO;
        boolean repeated = position != stage + 1 + ahead.size();
        LocalDate start = repeated ? lastEnd() : period.start();
        LocalDate end = start.plusDays(ChronoUnit.DAYS.between(period.start(), period.end()));
        return new Delivery(start, end, period.hours(), period.discount(), data.inService(), data.costPerMwh(), limits);
    }

    /** A stage that a cycle repeats takes the dates that follow. */
    private LocalDate lastEnd() {
        return ahead.isEmpty()
                ? horizon.stages().get(stage).end()
                : ahead.getLast().end();
    }
}
