package io.jusante.io.newave.convert;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.jusante.io.newave.deck.Thermal;
import java.util.Arrays;

/** Writes the thermals, their limits and costs by stage, and the GNL already ordered. */
final class ThermalFiles {
    private static final double ROUNDING_MW = 0.1;

    private ThermalFiles() {}

    static void write(Conversion conversion, ObjectNode initial) {
        ArrayNode plants = conversion.content().json("system/thermals.json").putArray("thermals");
        CaseContent.Rows bounds = conversion
                .content()
                .table(
                        "constraints/thermal_bounds",
                        "thermal_id",
                        "stage_id",
                        "min_generation_mw",
                        "max_generation_mw",
                        "cost_per_mwh");
        ArrayNode pipeline = initial.putArray("gnl_pipeline");
        for (Thermal thermal : conversion.deck().thermals()) {
            Thermal.Entry entry = thermal.entry();
            ObjectNode plant = Conversion.addEntity(plants, entry.code(), entry.name())
                    .put("bus_id", entry.submarket())
                    .put("cost_per_mwh", thermal.costPerMwh()[0]);
            plant.putObject("generation")
                    .put("min_mw", 0)
                    .put("max_mw", Arrays.stream(thermal.maxMw()).max().orElseThrow());
            for (int stage = 0; stage < conversion.stages(); stage++) {
                bounds.add(
                        entry.code(),
                        stage,
                        thermal.minMw()[stage],
                        thermal.maxMw()[stage],
                        thermal.costPerMwh()[stage]);
            }
            if (!thermal.orderedMw().isEmpty()) {
                plant.putObject("gnl_config")
                        .put("lag_stages", thermal.orderedMw().size());
                addOrders(conversion, thermal, pipeline);
            }
        }
    }

    private static void addOrders(Conversion conversion, Thermal thermal, ArrayNode pipeline) {
        conversion.notes().approximated("GNL orders fix a month's mean output, and not that of each block");
        for (int stage = 0; stage < Math.min(thermal.orderedMw().size(), conversion.stages()); stage++) {
            double[] byBlock = thermal.orderedMw().get(stage);
            double ordered = conversion.deck().blocks().mean(stage, block -> byBlock[block]);
            double clipped = Math.clamp(ordered, thermal.minMw()[stage], thermal.maxMw()[stage]);
            if (Math.abs(clipped - ordered) > ROUNDING_MW) {
                conversion
                        .notes()
                        .approximated(
                                "GNL orders outside the plant's limits are clipped to them",
                                thermal.entry().label());
            }
            pipeline.addObject()
                    .put("thermal_id", thermal.entry().code())
                    .put("stage_offset", stage)
                    .put("committed_mw", clipped);
        }
    }
}
