package io.jusante.io.production;

import io.jusante.engine.model.Production;
import io.jusante.io.files.JsonValue;
import io.jusante.io.system.Plant;
import io.jusante.io.system.SystemFiles;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Decides how each plant turns water into power at each stage. */
public final class ProductionReader {

    private final SystemFiles system;
    private final List<Plant> plants;
    private final Geometries geometries;
    private final ProductionChoices choices;
    private final ProductionTables tables;
    private final HullInputs hullInputs;
    private final Map<Integer, PlantProduction> byPlant = new HashMap<>();
    private final List<FittedPlane> fittedPlanes = new ArrayList<>();

    public ProductionReader(SystemFiles system, List<Plant> plants, Geometries geometries) {
        this.system = system;
        this.plants = plants;
        this.geometries = geometries;
        choices = new ProductionChoices(system);
        tables = new ProductionTables(system);
        hullInputs = new HullInputs(system, plants, geometries, choices);
    }

    /** After an error some stages are left out. */
    public Map<Integer, Production> byOperatingStage(Plant plant) {
        PlantProduction production = of(plant);
        JsonValue declared = production.declaredModel();
        if (!choices.isSound(plant) || !declared.isSound()) {
            return Map.of();
        }
        if (production.isDeclaredFpha() && !choices.hasEntry(plant)) {
            declared.error(
                    "fpha-without-entry",
                    "is fpha, but the plant has no entry in " + ProductionChoices.FILE,
                    "add one that says where its planes come from");
            return Map.of();
        }
        Map<Integer, Production> byStage = production.byOperatingStage(stage -> choices.at(plant, stage));
        fittedPlanes.addAll(production.fittedPlanes());
        return byStage;
    }

    /** Call it once every plant has been read. An error may have kept one from being fitted, so then nothing is said. */
    public void reportUnusedInputs() {
        if (!system.findings().hasErrors()) {
            hullInputs.reportUnused();
        }
    }

    /** Likewise, once every figure has been worked out too. */
    void reportUnusedReferenceVolumes() {
        if (!system.findings().hasErrors()) {
            choices.reportUnusedReferenceVolumes();
        }
    }

    /** Call it once the whole system has been read. */
    public PlantFigures figures() {
        return system.findings().hasErrors()
                ? PlantFigures.UNKNOWN
                : new ComputedFigures(system, plants, geometries, this);
    }

    PlantProduction of(Plant plant) {
        return byPlant.computeIfAbsent(
                plant.position(), _ -> new PlantProduction(system, plant, geometries, tables, hullInputs));
    }

    ProductionTables tables() {
        return tables;
    }

    /** Whether or not the plant is in service: 0 at a stage of FPHA, and null if nothing gives it. */
    @Nullable
    Double mwPerM3s(Plant plant, int stage) {
        Optional<ProductionChoice> choice = choices.at(plant, system.stages().get(stage));
        if (choice.isPresent() && choice.get().model() == ProductionModel.FPHA) {
            return 0.0;
        }
        return of(plant).givenMwPerM3s(choice.map(ProductionChoice::mwPerM3s).orElse(null), stage);
    }

    double referenceVolumeHm3(Plant plant, int stage) {
        return choices.referenceVolumeHm3(plant, stage);
    }

    public List<FittedPlane> fittedPlanes() {
        return List.copyOf(fittedPlanes);
    }
}
