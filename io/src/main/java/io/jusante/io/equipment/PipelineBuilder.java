package io.jusante.io.equipment;

import static io.jusante.io.files.JsonTypes.NUMBER;

import io.jusante.engine.equipment.thermal.Deliveries;
import io.jusante.engine.equipment.thermal.Delivery;
import io.jusante.engine.equipment.thermal.Lead;
import io.jusante.engine.equipment.thermal.Thermal;
import io.jusante.engine.model.InitialConditions.FixedDelivery;
import io.jusante.engine.model.InitialConditions.Pipeline;
import io.jusante.engine.model.Range;
import io.jusante.engine.stochastic.seasons.Span;
import io.jusante.io.calendar.DateRanges;
import io.jusante.io.calendar.Stages;
import io.jusante.io.files.JsonValue;
import io.jusante.io.findings.Wording;
import io.jusante.io.registry.EntityKind;
import io.jusante.io.system.Entry;
import io.jusante.io.system.SystemFiles;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** Gathers and checks what one plant is committed to before the study, by the offset of each stage from the first. */
final class PipelineBuilder {
    private final Stages stages;
    private final Thermal thermal;
    private final String name;
    private final int decided;
    private final Deliveries deliveries;
    private final Map<Integer, Double> committedMw = new HashMap<>();
    private final Map<Integer, Span> windows = new HashMap<>();

    /** Whether the lead and the calendar can be trusted to say which stages are decided before the study. */
    private final boolean sound;

    PipelineBuilder(SystemFiles system, Entry plant, Thermal thermal) {
        this.thermal = thermal;
        stages = system.stages();
        name = system.registry(EntityKind.THERMAL).describe(plant.position());
        sound = LeadReader.isSound(plant) && PostStudy.hasSoundCalendar(system);
        decided = thermal.lead().stagesFixedBeforeStudy();
        deliveries = new Deliveries(thermal, stages.horizon(), Lead.BEFORE_STUDY, lastOffset() + 1);
    }

    void addOffset(JsonValue offset, int ahead, JsonValue mw) {
        if (!sound && decided == 0) {
            return;
        }
        boolean firstOrder = ahead > 0 && ahead == thermal.lead().at(0);
        if (ahead < 0 || (ahead >= decided && !firstOrder)) {
            String range = thermal.lead().isInHours()
                    ? "that stage is not ordered before the study or at its first stage"
                    : "must lie between 0 and the plant's lag_stages " + decided;
            offset.error("offset-out-of-range", "is " + ahead + ", but " + range, "the first stage has offset 0");
        } else if (firstOrder && stages.isInCycle(0)) {
            offset.error(
                    "fixed-order-in-cycle",
                    "fixes the order of the first stage, which the cyclic horizon repeats",
                    "remove the entry, or start the cycle at a later stage");
        } else {
            commit(ahead, mw);
        }
    }

    void addValues(JsonValue values) {
        List<JsonValue> items = values.items();
        if (sound && items.size() != decided) {
            values.error(
                    "commitment-count",
                    "has " + items.size() + " values, but the plant has " + decided + " lead stages");
        }
        for (int ahead = 0; ahead < Math.min(decided, items.size()); ahead++) {
            commit(ahead, items.get(ahead));
        }
    }

    void addWindow(JsonValue window) {
        Span span = DateRanges.read(window).orElse(null);
        window.read(CommitmentWindows.VALUE);
        if (span != null && window.isSound() && sound) {
            for (int ahead : new CommitmentWindows(stages, thermal).stagesCovered(window, span)) {
                commit(ahead, window.get(CommitmentWindows.VALUE));
                windows.put(ahead, span);
            }
        }
    }

    /** Without this, the plant's minimum stands in for a commitment that is not given. */
    void requireAll(JsonValue list) {
        List<Integer> missing = IntStream.range(0, decided)
                .filter(ahead ->
                        !committedMw.containsKey(ahead) && inService(ahead).isPresent())
                .boxed()
                .toList();
        if (sound && !missing.isEmpty()) {
            list.error(
                    "missing-commitment",
                    name + " has no window that covers " + LeadReader.describe(stages, missing.getFirst())
                            + (missing.size() > 1 ? " and " + (missing.size() - 1) + " more" : ""),
                    "each of the plant's first " + decided + " stages needs one");
        }
    }

    Pipeline build() {
        List<Double> held = IntStream.range(0, thermal.leadStages())
                .mapToObj(ahead -> ahead < decided && !deliveries.isAfterStudy(ahead) ? mw(ahead) : 0.0)
                .toList();
        List<FixedDelivery> fixed = IntStream.range(0, decided)
                .filter(deliveries::isAfterStudy)
                .mapToObj(this::fixedDelivery)
                .flatMap(Optional::stream)
                .distinct()
                .toList();
        return new Pipeline(
                held, thermal.lead().at(0) > 0 ? committedMw.get(thermal.lead().at(0)) : null, fixed);
    }

    /** The same for all the stages of a window. */
    private Optional<FixedDelivery> fixedDelivery(int ahead) {
        return Optional.ofNullable(windows.get(ahead))
                .or(() -> inService(ahead).map(stage -> new Span(stage.start(), stage.end())))
                .map(span -> new FixedDelivery(thermal.id(), span.start(), span.end(), mw(ahead)));
    }

    private void commit(int ahead, JsonValue value) {
        double mw = value.as(NUMBER);
        if (committedMw.put(ahead, mw) != null) {
            value.error(
                    "repeated-entry",
                    "the plant has a commitment at offset " + ahead + " already",
                    "keep one of the two");
        }
        Range limits = limits(ahead);
        if (sound && value.isSound() && (mw < limits.min() || mw > limits.max())) {
            String message = "is " + Wording.number(mw) + ", but at offset " + ahead;
            value.error(
                    "commitment-out-of-range",
                    inService(ahead).isEmpty()
                            ? message + " the plant is out of service or the study is over, so it must be 0"
                            : message + " the plant's output lies between " + Wording.number(limits.min()) + " and "
                                    + Wording.number(limits.max()) + " MW");
        }
    }

    private int lastOffset() {
        return Math.max(decided - 1, thermal.lead().at(0));
    }

    private double mw(int ahead) {
        return committedMw.getOrDefault(ahead, limits(ahead).min());
    }

    private Range limits(int ahead) {
        return inService(ahead).map(Delivery::outputMw).orElse(Range.ZERO);
    }

    /** Empty if the plant is out of service by then, or the calendar is over. */
    private Optional<Delivery> inService(int ahead) {
        return deliveries.get(ahead).filter(Delivery::inService);
    }
}
