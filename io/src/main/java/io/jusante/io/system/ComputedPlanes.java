package io.jusante.io.system;

import io.jusante.engine.model.Production;
import io.jusante.engine.model.Range;
import io.jusante.engine.production.FittingGrid;
import io.jusante.engine.production.Geometry;
import io.jusante.engine.production.PlaneFit;
import io.jusante.engine.production.PlaneFitter;
import io.jusante.engine.production.PowerFunction;
import io.jusante.io.files.JsonValue;
import io.jusante.io.findings.Wording;
import io.jusante.io.registry.EntityKind;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Fits the FPHA planes of one plant, once for each different request. */
final class ComputedPlanes {

    private static final double LOW_KAPPA = 0.95;

    private record Fitted(FittingGrid grid, PlaneFit fit, Production production) {}

    private final Plant plant;
    private final Machinery machinery;
    private final Geometries geometries;
    private final Map<FitRequest, Optional<Fitted>> fits = new HashMap<>();
    private final Map<Integer, Fitted> byStageId = new TreeMap<>();

    ComputedPlanes(Plant plant, Machinery machinery, Geometries geometries) {
        this.plant = plant;
        this.machinery = machinery;
        this.geometries = geometries;
    }

    /** Empty after an error. */
    Optional<Production> at(int stageId, FitRequest request, JsonValue config) {
        Optional<Fitted> fitted = fits.computeIfAbsent(request, _ -> fit(request, config));
        fitted.ifPresent(found -> byStageId.put(stageId, found));
        return fitted.map(Fitted::production);
    }

    /** One set for all stages if the plant has just one; else a set for each stage. */
    List<FittedPlane> rows(boolean alsoPrecomputed) {
        List<FittedPlane> rows = new ArrayList<>();
        if (fits.size() == 1 && !alsoPrecomputed) {
            byStageId.values().stream().findFirst().ifPresent(fitted -> addRows(rows, null, fitted));
        } else {
            byStageId.forEach((stageId, fitted) -> addRows(rows, stageId, fitted));
        }
        return rows;
    }

    private Optional<Fitted> fit(FitRequest request, JsonValue config) {
        Geometry geometry = geometries.of(plant);
        PowerFunction power = geometry == null ? null : machinery.power(geometry);
        if (geometry == null || power == null) {
            reportMissingData(config, geometry);
            return Optional.empty();
        }
        FittingGrid grid = request.grid(plant, geometry);
        Range window = grid.storageHm3();
        if (Double.isNaN(window.max() - window.min() + grid.maxTurbinedM3s())
                || !plant.requireLimited(plant.turbines().flowM3s(), "max_turbined_m3s", "computing planes")) {
            return Optional.empty();
        }
        if (window.min() >= window.max()) {
            config.error(
                    "empty-window",
                    "the fitting window, from %s to %s hm3 within the plant's geometry, is empty"
                            .formatted(Wording.number(window.min()), Wording.number(window.max())));
            return Optional.empty();
        }
        PlaneFit fit = PlaneFitter.fit(power, grid, request.maxPlanes());
        String defect = fit.defect();
        if (defect != null) {
            config.error("fit-failed", "no planes can be fitted: " + defect, "check the geometry and the tailrace");
            return Optional.empty();
        }
        if (fit.kappa() < LOW_KAPPA) {
            config.warning(
                    "low-kappa",
                    String.format(
                            Locale.ROOT,
                            "the planes are a loose fit: kappa is %.3g, under %s",
                            fit.kappa(),
                            LOW_KAPPA));
        }
        return Optional.of(new Fitted(grid, fit, fit.production()));
    }

    private void reportMissingData(JsonValue config, @Nullable Geometry geometry) {
        List<String> missing = new ArrayList<>();
        if (geometry == null && geometries.isSound(plant)) {
            missing.add("rows in " + geometries.file());
        }
        Machinery.KEYS.stream()
                .filter(key -> !plant.entry().get(key).isPresent())
                .forEach(key -> missing.add(key.name() + " in " + EntityKind.HYDRO.file()));
        if (!missing.isEmpty()) {
            config.error("missing-fit-data", "to compute planes, the plant needs " + String.join(", ", missing));
        }
    }

    private void addRows(List<FittedPlane> rows, @Nullable Integer stageId, Fitted fitted) {
        int planeId = 0;
        for (Production.Plane plane : fitted.fit().tangents()) {
            rows.add(new FittedPlane(
                    plant.entry().id(),
                    stageId,
                    planeId++,
                    plane.interceptMw(),
                    plane.perStoredHm3(),
                    plane.perTurbinedM3s(),
                    plane.perSpilledM3s(),
                    fitted.fit().kappa(),
                    fitted.grid().storageHm3().min(),
                    fitted.grid().storageHm3().max(),
                    fitted.grid().maxTurbinedM3s()));
        }
    }
}
