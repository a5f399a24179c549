package io.jusante.io.production;

import io.jusante.engine.model.Range;
import io.jusante.engine.production.Curve;
import io.jusante.engine.production.Geometry;
import io.jusante.engine.production.PowerFunction.Losses;
import io.jusante.io.findings.Wording;
import io.jusante.io.registry.Registry;
import io.jusante.io.system.Plant;
import io.jusante.io.system.SystemFiles;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Works out the figures of a system without errors, on its registry's limits, whether or not a plant is in service. */
final class ComputedFigures implements PlantFigures {
    private static final String STORAGE = "max_storage_hm3";
    private static final String FLOW = "max_turbined_m3s";

    private final SystemFiles system;
    private final List<Plant> plants;
    private final Geometries geometries;
    private final ProductionReader production;

    ComputedFigures(SystemFiles system, List<Plant> plants, Geometries geometries, ProductionReader production) {
        this.system = system;
        this.plants = plants;
        this.geometries = geometries;
        this.production = production;
    }

    @Override
    public double at(Tag tag, int hydro, int stage) throws Unavailable {
        Plant plant = plants.get(hydro);
        return switch (tag) {
            case MIN_STORAGE -> plant.storageHm3().min();
            case MAX_STORAGE -> limited(plant, STORAGE, plant.storageHm3());
            case REFERENCE_VOLUME -> referenceVolume(plant, stage);
            case REFERENCE_TURBINE -> referenceTurbine(plant, stage);
            case SPECIFIC_PRODUCTIVITY -> specific(plant, stage);
            case EQUIVALENT_PRODUCTIVITY -> equivalent(plant, stage);
            case INTEGRATED_EQUIVALENT_PRODUCTIVITY -> integrated(plant, stage);
            case ACCUMULATED_PRODUCTIVITY -> downTheRiver(Tag.EQUIVALENT_PRODUCTIVITY, hydro, stage);
            case INTEGRATED_ACCUMULATED_PRODUCTIVITY ->
                downTheRiver(Tag.INTEGRATED_EQUIVALENT_PRODUCTIVITY, hydro, stage);
            case MAX_STORED_ENERGY ->
                at(Tag.INTEGRATED_ACCUMULATED_PRODUCTIVITY, hydro, stage)
                        * (at(Tag.MAX_STORAGE, hydro, stage)
                                - plant.storageHm3().min());
        };
    }

    @Override
    public void reportUnusedInputs() {
        production.reportUnusedReferenceVolumes();
    }

    private double downTheRiver(Tag tag, int first, int stage) throws Unavailable {
        double sum = 0;
        for (int hydro = first;
                hydro != Registry.UNKNOWN;
                hydro = plants.get(hydro).downstream()) {
            sum += at(tag, hydro, stage);
        }
        return sum;
    }

    private double referenceVolume(Plant plant, int stage) throws Unavailable {
        double hm3 = production.referenceVolumeHm3(plant, stage);
        if (Range.isUnlimited(plant.storageHm3().max()) && Range.isUnlimited(hm3)) {
            throw unlimited(plant, STORAGE);
        }
        return hm3;
    }

    private double referenceTurbine(Plant plant, int stage) throws Unavailable {
        Double tabled = production.tables().figureAt(ProductionTables.REFERENCE_OUTFLOW, plant, stage);
        return tabled == null
                ? limited(plant, FLOW, plant.turbines().flowM3s())
                : notNegative(plant, ProductionTables.REFERENCE_OUTFLOW, tabled);
    }

    private @Nullable Double givenSpecific(Plant plant, int stage) {
        Double tabled = production.tables().figureAt(ProductionTables.SPECIFIC, plant, stage);
        return tabled != null
                ? tabled
                : plant.entry().find(PlantProduction.SPECIFIC).orElse(null);
    }

    private double specific(Plant plant, int stage) throws Unavailable {
        Double given = givenSpecific(plant, stage);
        if (given == null) {
            throw unavailable(plant, "has no " + ProductionTables.SPECIFIC);
        }
        return notNegative(plant, ProductionTables.SPECIFIC, given);
    }

    private double equivalent(Plant plant, int stage) throws Unavailable {
        PlantProduction own = production.of(plant);
        if (!own.isDeclaredFpha()) {
            Double mwPerM3s = production.mwPerM3s(plant, stage);
            if (mwPerM3s == null) {
                throw unavailable(plant, "has no productivity");
            }
            return mwPerM3s;
        }
        Double tabled = production.tables().mwPerM3sAt(plant, stage);
        if (tabled != null) {
            return tabled;
        }
        Geometry geometry = geometries.of(plant);
        if (geometry == null) {
            throw unavailable(
                    plant, "has neither an " + ProductionTables.EQUIVALENT + " nor rows in " + geometries.file());
        }
        return specific(plant, stage) * head(plant, geometry.height().value(referenceVolume(plant, stage)));
    }

    private double integrated(Plant plant, int stage) throws Unavailable {
        Geometry geometry = geometries.of(plant);
        Range storage = plant.storageHm3();
        if (production.tables().mwPerM3sAt(plant, stage) != null
                || storage.width() == 0
                || geometry == null
                || givenSpecific(plant, stage) == null) {
            return equivalent(plant, stage);
        }
        double meanLevel = geometry.height().mean(storage.min(), limited(plant, STORAGE, storage));
        return specific(plant, stage) * head(plant, meanLevel);
    }

    /** With the turbines wide open. */
    private double head(Plant plant, double forebayM) throws Unavailable {
        Machinery machinery = production.of(plant).machinery();
        Curve tailrace = machinery.tailrace();
        double tailraceM = tailrace == null
                ? 0
                : tailrace.value(limited(plant, FLOW, plant.turbines().flowM3s()));
        double head =
                Objects.requireNonNullElse(machinery.losses(), Losses.NONE).netHead(forebayM - tailraceM);
        if (head <= 0) {
            throw unavailable(
                    plant,
                    "has a net head of %s m, between levels of %s m and %s m"
                            .formatted(Wording.rounded(head), Wording.rounded(forebayM), Wording.rounded(tailraceM)));
        }
        return head;
    }

    private double limited(Plant plant, String key, Range range) throws Unavailable {
        if (Range.isUnlimited(range.max())) {
            throw unlimited(plant, key);
        }
        return range.max();
    }

    private double notNegative(Plant plant, String key, double value) throws Unavailable {
        if (value < 0) {
            throw unavailable(plant, "has a negative " + key + ", " + Wording.number(value));
        }
        return value;
    }

    private Unavailable unlimited(Plant plant, String key) {
        return unavailable(plant, "has a " + key + " that stands for no limit");
    }

    private Unavailable unavailable(Plant plant, String problem) {
        return new Unavailable(system.hydros().describe(plant.position()) + " " + problem);
    }
}
