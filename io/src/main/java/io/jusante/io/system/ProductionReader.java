package io.jusante.io.system;

import io.jusante.engine.model.Production;
import io.jusante.io.files.JsonValue;
import io.jusante.io.files.KeyRules;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Decides how each plant turns water into power at each stage. */
final class ProductionReader {

    private static final String TAILRACE_CURVES = "system/tailrace_curves";

    private final SystemFiles system;
    private final Geometries geometries;
    private final ProductionChoices choices;
    private final ProductionTables tables;
    private final List<FittedPlane> fittedPlanes = new ArrayList<>();

    ProductionReader(SystemFiles system, Geometries geometries) {
        this.system = system;
        this.geometries = geometries;
        choices = new ProductionChoices(system);
        tables = new ProductionTables(system);
    }

    /** After an error some stages are left out. */
    Map<Integer, Production> byOperatingStage(Plant plant) {
        PlantProduction production = new PlantProduction(system, plant, geometries, tables);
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
        List<FittedPlane> fitted = production.fittedPlanes();
        if (fittedPlanes.isEmpty() && !fitted.isEmpty()) {
            refuseLaterFitOptions();
        }
        fittedPlanes.addAll(fitted);
        return byStage;
    }

    double referenceVolumeHm3(Plant plant, int stage) {
        return choices.referenceVolumeHm3(plant, stage);
    }

    List<FittedPlane> fittedPlanes() {
        return List.copyOf(fittedPlanes);
    }

    /** These only change how planes are fitted, so they are harmless in a case that fits none. */
    private void refuseLaterFitOptions() {
        KeyRules.refuseIfUsed(choices.planeReduction(), "the merging of fitted planes", "use max_planes_per_hydro");
        if (system.files().hasTable(TAILRACE_CURVES)) {
            system.findings()
                    .error(
                            KeyRules.REFUSED,
                            system.files().placeOfTable(TAILRACE_CURVES),
                            KeyRules.unsupported("families of tailrace curves when it fits planes"),
                            "remove the file, or supply precomputed planes");
        }
    }
}
