package io.jusante.io.production;

import static io.jusante.io.files.JsonTypes.AMOUNT;
import static io.jusante.io.files.JsonTypes.FRACTION;
import static io.jusante.io.files.JsonTypes.object;
import static io.jusante.io.files.Key.optional;

import io.jusante.engine.model.Range;
import io.jusante.io.files.JsonValue;
import io.jusante.io.files.Key;
import io.jusante.io.findings.Wording;
import org.jspecify.annotations.Nullable;

/**
 * The storage that stands for a reservoir where one level must do for a whole stage.
 *
 * @param volumeHm3 null if the percentile gives it
 */
record ReferenceVolume(@Nullable Double volumeHm3, double percentile) {

    static final ReferenceVolume DEFAULT = new ReferenceVolume(null, 0.65);

    private static final Key<Double> VOLUME = optional("volume_hm3", AMOUNT.in("hm3"), "The volume.");
    private static final Key<Double> PERCENTILE =
            optional("percentile", FRACTION, DEFAULT.percentile(), "The volume, as a share of the storage range.");
    static final Key<?> KEY = optional(
            "reference_volume",
            object(VOLUME, PERCENTILE),
            "The typical storage, for the tailrace of the plant upstream and for computed parameters.");

    /** In hm3; NaN after an error. */
    static double read(JsonValue json, Range storageHm3) {
        if (json.has(VOLUME) && json.has(PERCENTILE)) {
            json.get(PERCENTILE).error("repeated-key", "sets the same volume as volume_hm3", "keep one of the two");
        }
        Double given = json.find(VOLUME).orElse(null);
        if (given != null && (given < storageHm3.min() || given > storageHm3.max())) {
            json.get(VOLUME)
                    .warning(
                            "reference-outside-storage",
                            "is %s, but the plant stores from %s to %s hm3"
                                    .formatted(
                                            Wording.number(given),
                                            Wording.number(storageHm3.min()),
                                            Wording.number(storageHm3.max())),
                            "give the total volume, dead volume included");
        }
        double hm3 = new ReferenceVolume(given, json.read(PERCENTILE)).hm3(storageHm3);
        return json.isSound() ? hm3 : Double.NaN;
    }

    double hm3(Range storageHm3) {
        if (volumeHm3 != null) {
            return volumeHm3;
        }
        // A storage without a limit would make 0 times infinity.
        return storageHm3.min() + (percentile == 0 ? 0 : percentile * (storageHm3.max() - storageHm3.min()));
    }
}
