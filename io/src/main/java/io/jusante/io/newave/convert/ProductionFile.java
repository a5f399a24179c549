package io.jusante.io.newave.convert;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.jusante.io.newave.deck.Hydro;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Writes how each hydro turns water into power at each stage: by a productivity or, if asked, by FPHA. */
final class ProductionFile {

    private final Conversion conversion;
    private final ArrayNode models;
    private final @Nullable FphaFiles fpha;

    ProductionFile(Conversion conversion, boolean withFpha) {
        this.conversion = conversion;
        ObjectNode root = conversion.content().json("system/hydro_production_models.json");
        fpha = withFpha ? new FphaFiles(conversion, root) : null;
        models = root.putArray("production_models");
        conversion
                .notes()
                .approximated("Every hydro is modelled by itself at every stage, with "
                        + (withFpha
                                ? "an FPHA that is fitted here, not NEWAVE's own planes, where its head varies"
                                : "its productivity at 65% of the useful volume (see --fpha)"));
    }

    void add(Hydro hydro, ObjectNode plant) {
        ObjectNode config = fpha == null ? null : fpha.add(hydro, plant).orElse(null);
        List<ObjectNode> choices = new ArrayList<>();
        for (int stage = 0; stage < conversion.stages(); stage++) {
            PlantStage at = new PlantStage(hydro, stage);
            // Planes that fall with spillage would limit the spillage of a plant that cannot turbine.
            choices.add(config != null && at.hasTurbines() ? planes(config) : productivity(at));
        }
        if (fpha != null) {
            fpha.addReferenceVolumes(hydro, choices);
        }
        ObjectNode registered = productivity(new PlantStage(hydro, 0));
        if (!choices.stream().allMatch(registered::equals)) {
            addRanges(hydro, choices);
        }
    }

    private ObjectNode planes(ObjectNode config) {
        return models.objectNode().put("model", "fpha").set("fpha_config", config);
    }

    private ObjectNode productivity(PlantStage at) {
        return models.objectNode()
                .put("model", "constant_productivity")
                .put("productivity_mw_per_m3s", at.usualProductivity());
    }

    private void addRanges(Hydro hydro, List<ObjectNode> choices) {
        ArrayNode ranges = models.addObject()
                .put("hydro_id", hydro.code())
                .put("selection_mode", "stage_ranges")
                .putArray("stage_ranges");
        int start = 0;
        for (int end = 0; end < choices.size(); end++) {
            if (end + 1 == choices.size() || !choices.get(end + 1).equals(choices.get(start))) {
                ranges.addObject()
                        .put("start_stage_id", start)
                        .put("end_stage_id", end)
                        .setAll(choices.get(start));
                start = end + 1;
            }
        }
    }
}
