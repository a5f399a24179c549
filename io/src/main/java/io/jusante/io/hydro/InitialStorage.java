package io.jusante.io.hydro;

import static io.jusante.io.files.JsonTypes.NUMBER;
import static io.jusante.io.files.JsonTypes.entries;
import static io.jusante.io.files.Key.required;

import io.jusante.engine.model.Range;
import io.jusante.io.files.JsonValue;
import io.jusante.io.files.Key;
import io.jusante.io.findings.Wording;
import io.jusante.io.registry.EntityKind;
import io.jusante.io.registry.Registry;
import io.jusante.io.system.Plant;
import io.jusante.io.system.SystemFiles;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Reads the storage that each reservoir starts with. */
public final class InitialStorage {

    private static final Key<Double> VALUE = required("value_hm3", NUMBER.in("hm3"), "Total volume.");
    public static final Key<List<JsonValue>> STORAGE =
            required("storage", entries(Registry.HYDRO_ID, VALUE), "Each plant's storage when it starts to operate.");
    public static final Key<List<JsonValue>> FILLING_STORAGE =
            required("filling_storage", STORAGE.type(), "The storage of plants that start by filling.");

    private final SystemFiles system;
    private final List<Plant> plants;
    private final JsonValue root;
    private final Map<Integer, JsonValue> operating = new HashMap<>();
    private final Map<Integer, JsonValue> filling = new HashMap<>();
    private boolean complete = true;

    private InitialStorage(SystemFiles system, List<Plant> plants, JsonValue root) {
        this.system = system;
        this.plants = plants;
        this.root = root;
    }

    /** By hydro, in hm3; NaN after an error. */
    public static List<Double> read(SystemFiles system, List<Plant> plants, JsonValue root, boolean cobreCompat) {
        InitialStorage reader = new InitialStorage(system, plants, root);
        reader.collect(STORAGE, reader.operating);
        reader.collect(FILLING_STORAGE, reader.filling);
        return reader.plants.stream()
                .map(plant -> reader.storage(plant, cobreCompat))
                .toList();
    }

    private void collect(Key<List<JsonValue>> key, Map<Integer, JsonValue> byHydro) {
        List<JsonValue> entries = root.items(key);
        // A forgotten key hides nothing about the plants of the other list.
        complete &=
                root.get(key).isSound() || (root.isPresent() && !root.get(key).isPresent());
        for (JsonValue entry : entries) {
            int hydro = system.hydros().resolveOwner(entry, Registry.HYDRO_ID, key.name() + " of ");
            complete &= entry.isSound();
            if (hydro != Registry.UNKNOWN && byHydro.putIfAbsent(hydro, entry) != null) {
                entry.error("repeated-entry", "the plant is listed twice", "keep one of the two");
            }
            entry.read(VALUE);
        }
    }

    private double storage(Plant plant, boolean cobreCompat) {
        boolean fills = plant.filling() != null;
        JsonValue right = (fills ? filling : operating).get(plant.position());
        JsonValue wrong = (fills ? operating : filling).get(plant.position());
        Key<?> list = fills ? FILLING_STORAGE : STORAGE;
        if (wrong != null && right != null) {
            wrong.error("repeated-entry", "the plant is in " + list.name() + " too", "keep only that entry");
        } else if (wrong != null) {
            String message = "the plant has " + (fills ? "a" : "no") + " filling in " + EntityKind.HYDRO.file();
            wrong.error("storage-in-wrong-list", message, "move the entry to " + list.name());
        } else if (right == null) {
            return missing(plant, root.get(list), cobreCompat);
        }
        return right == null ? Double.NaN : withinLimits(plant, right.get(VALUE));
    }

    private double missing(Plant plant, JsonValue list, boolean cobreCompat) {
        String message = "has no entry for " + system.hydros().describe(plant.position());
        boolean classic = !system.dialect().isCurrent();
        if (classic && cobreCompat) {
            list.warning("missing-storage", message + ", which therefore starts empty");
            return 0;
        }
        if (complete) {
            String remedy = "add {\"hydro_id\": " + plant.entry().id() + ", \"value_hm3\": ...}";
            list.error(
                    "missing-storage",
                    message,
                    classic ? remedy + ", or pass --cobre-compat to start it at 0" : remedy);
        }
        return Double.NaN;
    }

    private double withinLimits(Plant plant, JsonValue value) {
        double hm3 = VALUE.valueOf(value);
        boolean fills = plant.filling() != null;
        Range limits = fills ? Range.upTo(plant.storageHm3().min()) : plant.storageHm3();
        if (hm3 < limits.min() || hm3 > limits.max()) {
            String names = fills
                    ? "0 and min_storage_hm3 "
                    : "min_storage_hm3 " + Wording.number(limits.min()) + " and max_storage_hm3 ";
            value.error(
                    "storage-out-of-range",
                    "is " + Wording.number(hm3) + ", but must lie between " + names + Wording.number(limits.max()),
                    fills
                            ? "a reservoir above its dead volume needs no filling"
                            : "storage is the total volume, dead volume included");
            return Double.NaN;
        }
        Plant.Filling filling = plant.filling();
        if (filling != null && filling.byFloors()) {
            checkBeforeFloors(plant, filling, value, hm3);
        }
        return value.isSound() ? hm3 : Double.NaN;
    }

    private void checkBeforeFloors(Plant plant, Plant.Filling filling, JsonValue value, double hm3) {
        if (hm3 >= plant.storageHm3().min()) {
            value.error(
                    "storage-out-of-range",
                    "is " + Wording.number(hm3) + ", but must be under min_storage_hm3 "
                            + Wording.number(plant.storageHm3().min()),
                    "a reservoir whose dead volume is full needs no filling");
        } else if (hm3 > 0 && filling.hasStages() && system.stages().position(filling.startStageId()) > 0) {
            value.error(
                    "storage-before-filling",
                    "is " + Wording.number(hm3) + ", but must be 0, as filling starts only at stage "
                            + filling.startStageId(),
                    "if filling is under way, let it start at the first stage");
        }
    }
}
