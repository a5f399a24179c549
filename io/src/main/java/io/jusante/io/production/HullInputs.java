package io.jusante.io.production;

import io.jusante.engine.production.Geometry;
import io.jusante.engine.production.PlaneReduction;
import io.jusante.io.files.KeyRules;
import io.jusante.io.findings.Place;
import io.jusante.io.registry.Registry;
import io.jusante.io.scenarios.MeanInflows;
import io.jusante.io.system.Plant;
import io.jusante.io.system.SystemFiles;
import java.util.List;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** What a hull fit needs from beyond its own plant. A case that fits no hull reads none of it. */
final class HullInputs {

    private final SystemFiles system;
    private final List<Plant> plants;
    private final Geometries geometries;
    private final ProductionChoices choices;
    private @Nullable TailraceCurves curves;
    private @Nullable PlaneReduction reduction;
    private @Nullable MeanInflows inflows;

    HullInputs(SystemFiles system, List<Plant> plants, Geometries geometries, ProductionChoices choices) {
        this.system = system;
        this.plants = plants;
        this.geometries = geometries;
        this.choices = choices;
    }

    TailraceCurves curves() {
        if (curves == null) {
            curves = new TailraceCurves(system);
        }
        return curves;
    }

    PlaneReduction reduction() {
        if (reduction == null) {
            reduction = PlaneReductionReader.read(choices.planeReduction());
        }
        return reduction;
    }

    void reportUnused() {
        String reason = "no plant has its planes computed";
        if (reduction == null && KeyRules.isUsed(choices.planeReduction())) {
            KeyRules.noEffect(choices.planeReduction(), reason);
        }
        if (curves == null && system.files().hasTable(TailraceCurves.NAME)) {
            Place file = system.files().placeOfTable(TailraceCurves.NAME);
            system.findings().warning("no-effect", file, "has no effect: " + reason);
        }
    }

    /** Twice the mean inflow on record or, failing that, twice the turbines' flow. */
    double usualSpillageM3s(Plant plant) {
        if (inflows == null) {
            inflows = MeanInflows.read(system.files());
        }
        double mean = inflows.m3s(plant.entry().id());
        return 2 * (mean > 0 ? mean : plant.turbines().flowM3s().max());
    }

    /** That of the next reservoir at its reference volume. Empty without one, or if the plant has no curves. */
    OptionalDouble downstreamLevelM(Plant plant, int stage) {
        if (plant.downstream() == Registry.UNKNOWN || curves().of(plant) == null) {
            return OptionalDouble.empty();
        }
        Plant below = plants.get(plant.downstream());
        Geometry geometry = geometries.of(below);
        return geometry == null
                ? OptionalDouble.empty()
                : OptionalDouble.of(geometry.height().value(choices.referenceVolumeHm3(below, stage)));
    }
}
