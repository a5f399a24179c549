package io.jusante.io.system;

import static io.jusante.io.files.JsonTypes.AMOUNT;
import static io.jusante.io.files.JsonTypes.FRACTION;
import static io.jusante.io.files.JsonTypes.object;
import static io.jusante.io.files.Key.optional;

import io.jusante.engine.model.Range;
import io.jusante.io.files.JsonValue;
import io.jusante.io.files.Key;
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

    static ReferenceVolume read(JsonValue json) {
        if (json.has(VOLUME) && json.has(PERCENTILE)) {
            json.get(PERCENTILE).error("repeated-key", "sets the same volume as volume_hm3", "keep one of the two");
        }
        return new ReferenceVolume(json.find(VOLUME).orElse(null), json.read(PERCENTILE));
    }

    double hm3(Range storageHm3) {
        if (volumeHm3 != null) {
            return volumeHm3;
        }
        // A storage without a limit would make 0 times infinity.
        return storageHm3.min() + (percentile == 0 ? 0 : percentile * (storageHm3.max() - storageHm3.min()));
    }
}
