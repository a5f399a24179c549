package io.jusante.io.newave.convert;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.jusante.io.newave.deck.Hydro;
import io.jusante.io.newave.deck.Reservoir;
import java.util.Arrays;

/** Writes how each hydro turns water into power: a productivity by stage or, if asked, planes that follow its head. */
final class ProductionFile {
    private static final int STEP_PERCENT = 25;

    /** Keeps a plane from dipping under zero at an empty lake once its numbers are rounded. */
    private static final double ROUNDING_MW = 1e-5;

    private final Conversion conversion;
    private final boolean fpha;
    private final ArrayNode models;
    private final CaseContent.Rows planes;

    ProductionFile(Conversion conversion, boolean fpha) {
        this.conversion = conversion;
        this.fpha = fpha;
        models =
                conversion.content().json("system/hydro_production_models.json").putArray("production_models");
        planes = conversion
                .content()
                .table("system/fpha_hyperplanes", "hydro_id", "plane_id", "gamma_0", "gamma_v", "gamma_q", "gamma_s");
        conversion
                .notes()
                .approximated("Every hydro is modelled by itself at every stage, with "
                        + (fpha
                                ? "FPHA for reservoirs, at the mean tailrace level; it overrates a plant at part load"
                                : "its productivity at 65% of the useful volume (see --fpha)"));
    }

    void add(Hydro hydro, ObjectNode plant, Capacity capacity) {
        PlantStage first = new PlantStage(hydro, 0);
        if (fpha && hydro.reservoir().usefulHm3() > 0 && capacity.turbinedM3s() > 0 && first.productivityAt(100) > 0) {
            boolean levelsAreSet = hydro.dated().containsKey(Hydro.Dated.CFUGA)
                    || hydro.dated().containsKey(Hydro.Dated.CMONT);
            if (!levelsAreSet && first.productivityAt(0) > 0) {
                ranges(hydro).addObject().put("start_stage_id", 0).put("model", "fpha");
                plant.withObjectProperty("generation").put("model", "fpha");
                addPlanes(first, capacity.turbinedM3s());
                return;
            }
            conversion
                    .notes()
                    .approximated(
                            "Reservoirs with CFUGA, CMONT or no head when empty keep a productivity",
                            hydro.entry().label());
        }
        addProductivities(hydro);
    }

    /**
     * The concave hull of flow times productivity: exact at no flow, at full flow, and when empty or full. The planes
     * that a case can have fitted would not do, as the lowest of them holds a real reservoir near its least head.
     */
    private void addPlanes(PlantStage plant, double fullFlowM3s) {
        Reservoir lake = plant.hydro().reservoir();
        double least = plant.productivityAt(0);
        int id = 0;
        planes.add(plant.hydro().code(), id++, 0, 0, Math.max(least, plant.productivityAt(100)), 0);
        int from = 0;
        while (from < 100) {
            int steepest = from + STEP_PERCENT;
            for (int to = steepest; to <= 100; to += STEP_PERCENT) {
                steepest = slope(plant, from, to) >= slope(plant, from, steepest) ? to : steepest;
            }
            double slope = Math.max(0, slope(plant, from, steepest));
            double gain = plant.productivityAt(from) - least - slope * lake.volumeAt(from);
            planes.add(plant.hydro().code(), id++, fullFlowM3s * gain + ROUNDING_MW, fullFlowM3s * slope, least, 0);
            from = steepest;
        }
    }

    /** Of the productivity by volume, between two percentages of the useful one. */
    private static double slope(PlantStage plant, int from, int to) {
        return (plant.productivityAt(to) - plant.productivityAt(from))
                / (plant.hydro().reservoir().usefulHm3() * (to - from) / 100);
    }

    private void addProductivities(Hydro hydro) {
        double[] byStage =
                conversion.deck().horizon().byStage(stage -> new PlantStage(hydro, stage).usualProductivity());
        if (Arrays.stream(byStage).allMatch(productivity -> productivity == byStage[0])) {
            return;
        }
        ArrayNode ranges = ranges(hydro);
        int start = 0;
        for (int end = 0; end < byStage.length; end++) {
            if (end + 1 == byStage.length || byStage[end + 1] != byStage[start]) {
                ranges.addObject()
                        .put("start_stage_id", start)
                        .put("end_stage_id", end)
                        .put("model", "constant_productivity")
                        .put("productivity_mw_per_m3s", byStage[start]);
                start = end + 1;
            }
        }
    }

    private ArrayNode ranges(Hydro hydro) {
        return models.addObject()
                .put("hydro_id", hydro.code())
                .put("selection_mode", "stage_ranges")
                .putArray("stage_ranges");
    }
}
