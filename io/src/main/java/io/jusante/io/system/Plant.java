package io.jusante.io.system;

import static io.jusante.io.files.JsonTypes.M3S;
import static io.jusante.io.files.JsonTypes.MW;
import static io.jusante.io.files.JsonTypes.NUMBER;
import static io.jusante.io.files.Key.required;

import io.jusante.engine.model.HydroCell;
import io.jusante.engine.model.HydroStage.Status;
import io.jusante.engine.model.Range;
import io.jusante.io.files.JsonValue;
import io.jusante.io.files.Key;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A hydro plant as its registry gives it, before any stage override.
 *
 * @param bus of several, the one that has most of its turbines
 * @param downstream a position, or {@link Registry#UNKNOWN} for none
 */
public record Plant(
        Entry entry,
        int bus,
        int downstream,
        Range storageHm3,
        Range outflowM3s,
        Turbines turbines,
        List<UnitGroup> unitGroups,
        @Nullable Diversion diversion,
        @Nullable Filling filling) {

    public record Turbines(Range flowM3s, Range powerMw) {
        public static final RangeKeys FLOW = RangeKeys.of("turbined_m3s", M3S);
        public static final RangeKeys POWER = new RangeKeys(
                required("min_generation_mw", NUMBER.in("MW"), "The least."),
                required("max_generation_mw", MW, "The most."));
        public static final List<Key<?>> KEYS = List.of(FLOW.minKey(), FLOW.maxKey(), POWER.minKey(), POWER.maxKey());

        public static Turbines read(JsonValue json) {
            return new Turbines(FLOW.read(json), POWER.read(json));
        }
    }

    public record UnitGroup(int id, int bus, Turbines turbines) {}

    public record Diversion(int target, double maxM3s) {}

    /**
     * The period runs up to the plant's entry. It has no stages if its ids have errors.
     *
     * @param byFloors whether the rate sets a floor on each stage's storage, rather than on its rise
     */
    public record Filling(int startStageId, int entryStageId, double rateM3s, boolean byFloors) {
        public Key<Double> rateKey() {
            return byFloors ? FillingReader.RATE : FillingReader.INFLOW;
        }

        public boolean hasStages() {
            return startStageId < entryStageId;
        }
    }

    public int position() {
        return entry.position();
    }

    /** By bus. */
    public List<HydroCell> cells() {
        return unitGroups.isEmpty() ? List.of(new HydroCell(bus, 1)) : UnitGroups.cells(unitGroups);
    }

    public double midStorageHm3() {
        return (storageHm3.min() + storageHm3.max()) / 2;
    }

    public Status status(int stageId) {
        if (entry.service().covers(stageId)) {
            return Status.OPERATING;
        }
        boolean fills = filling != null && filling.startStageId() <= stageId && stageId < filling.entryStageId();
        return fills ? Status.FILLING : Status.ABSENT;
    }

    /** False, after an error, if the maximum stands for no limit although the model is built around it. */
    public boolean requireLimited(Range range, String key, String model) {
        if (!Range.isUnlimited(range.max())) {
            return true;
        }
        if (entry.json().isSound()) {
            entry.json()
                    .error(RangeKeys.NO_LIMIT_RULE, key + " stands for no limit, but " + model + " needs the real one");
        }
        return false;
    }
}
