package io.jusante.io.newave.convert;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.jusante.io.newave.deck.Hydro;
import io.jusante.io.newave.deck.Polynomial;
import io.jusante.io.newave.deck.Powerhouse;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Writes how each hydro turns water into power: a productivity by stage or, if asked, computed FPHA. */
final class ProductionFile {
    /** MW per m³/s and metre, with nothing lost. */
    private static final double IDEAL_PRODUCTIVITY = 0.00981;

    private final Conversion conversion;
    private final boolean fpha;
    private final ArrayNode models;

    ProductionFile(Conversion conversion, boolean fpha) {
        this.conversion = conversion;
        this.fpha = fpha;
        models =
                conversion.content().json("system/hydro_production_models.json").putArray("production_models");
        conversion
                .notes()
                .approximated(
                        fpha
                                ? "Every hydro is modelled by itself at every stage; FPHA is fitted to its first tailrace polynomial"
                                : "Every hydro is modelled by itself at every stage, with its productivity at 65% of the useful volume (see --fpha)");
    }

    void add(Hydro hydro, ObjectNode plant, Capacity capacity) {
        Polynomial tailrace = hydro.powerhouse().tailraceByOutflow();
        if (fpha
                && hydro.reservoir().usefulHm3() > 0
                && capacity.turbinedM3s() > 0
                && hydro.powerhouse().specificProductivity() > 0) {
            boolean levelsAreSet = hydro.dated().containsKey(Hydro.Dated.CFUGA)
                    || hydro.dated().containsKey(Hydro.Dated.CMONT);
            if (tailrace != null && !levelsAreSet) {
                addFpha(hydro, plant, rising(tailrace, hydro, capacity));
                return;
            }
            conversion
                    .notes()
                    .approximated(
                            "Reservoirs with CFUGA, CMONT or no tailrace polynomial keep a productivity",
                            hydro.entry().label());
        }
        addProductivities(hydro);
    }

    /** A polynomial that dips would let spill raise the output. The fit looks up to one and a half times full flow. */
    private Polynomial rising(Polynomial tailrace, Hydro hydro, Capacity capacity) {
        double step = capacity.turbinedM3s() / 100;
        if (IntStream.rangeClosed(0, 150).allMatch(at -> tailrace.at((at + 1) * step) >= tailrace.at(at * step))) {
            return tailrace;
        }
        conversion.notes().approximated("Tailrace polynomials that dip give way to the mean level", hydro.entry().label());
        return new Polynomial(List.of(hydro.powerhouse().meanTailraceM()));
    }

    private void addFpha(Hydro hydro, ObjectNode plant, Polynomial tailrace) {
        Powerhouse powerhouse = hydro.powerhouse();
        tailrace.coefficients()
                .forEach(plant.putObject("tailrace").put("type", "polynomial").putArray("coefficients")::add);
        ObjectNode losses = plant.putObject("hydraulic_losses");
        if (powerhouse.lossInPercent()) {
            losses.put("type", "factor").put("value", powerhouse.loss() / 100);
        } else {
            losses.put("type", "constant").put("value_m", powerhouse.loss());
        }
        plant.putObject("efficiency")
                .put("type", "constant")
                .put("value", Math.min(1, powerhouse.specificProductivity() / IDEAL_PRODUCTIVITY));
        plant.withObjectProperty("generation").put("model", "fpha");
        ranges(hydro)
                .addObject()
                .put("start_stage_id", 0)
                .put("model", "fpha")
                .putObject("fpha_config")
                .put("source", "computed");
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
