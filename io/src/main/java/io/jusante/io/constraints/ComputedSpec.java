package io.jusante.io.constraints;

import static io.jusante.io.files.JsonTypes.object;
import static io.jusante.io.files.JsonTypes.oneOf;
import static io.jusante.io.files.Key.optional;
import static io.jusante.io.files.Key.required;

import io.jusante.io.files.JsonValue;
import io.jusante.io.files.Key;
import io.jusante.io.findings.Wording;
import io.jusante.io.production.PlantFigures;
import io.jusante.io.registry.Registry;

/** Says which figure of which plant a computed parameter is. Converted decks list many unused ones, so it is read on use. */
record ComputedSpec(JsonValue json, ConstraintContext context) {
    private static final Key<PlantFigures.Tag> TAG = required("tag", oneOf(PlantFigures.Tag.class), "The figure.");
    static final Key<?> KEY =
            optional("computed_spec", object(TAG, Registry.HYDRO_ID), "computed: a figure of a hydro plant.");

    /** NaN after an error, here or in the plants. */
    double valueAt(int stage) {
        PlantFigures.Tag tag = json.required().read(TAG);
        int hydro = context.registries().hydros().resolve(json.get(Registry.HYDRO_ID));
        if (!json.isSound() || hydro == Registry.UNKNOWN) {
            return Double.NaN;
        }
        try {
            return context.figures().at(tag, hydro, stage);
        } catch (PlantFigures.Unavailable lack) {
            json.error(
                    "uncomputable-parameter",
                    "%s cannot be worked out at stage %s: %s"
                            .formatted(Wording.key(tag), context.stages().id(stage), lack.getMessage()),
                    "mend the plant's data, or give the parameter's values as \"per_stage\"");
            return Double.NaN;
        }
    }
}
