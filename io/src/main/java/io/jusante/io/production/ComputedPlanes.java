package io.jusante.io.production;

import io.jusante.engine.model.Production;
import io.jusante.engine.model.Range;
import io.jusante.engine.production.FittingGrid;
import io.jusante.engine.production.Geometry;
import io.jusante.engine.production.PlaneFit;
import io.jusante.engine.production.PlaneFitter;
import io.jusante.engine.production.PowerFunction;
import io.jusante.io.calendar.Stages;
import io.jusante.io.files.JsonValue;
import io.jusante.io.findings.Wording;
import io.jusante.io.registry.EntityKind;
import io.jusante.io.system.Plant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Fits the FPHA planes of one plant, once for each different request and downstream level. */
final class ComputedPlanes {

    private static final double LOW_KAPPA = 0.95;

    /** Planes, and the volumes and flows over which they were fitted. */
    record Fitted(PlaneFit fit, Range storageHm3, double maxTurbinedM3s, Production production) {
        Fitted(PlaneFit fit, Range storageHm3, double maxTurbinedM3s) {
            this(fit, storageHm3, maxTurbinedM3s, fit.production());
        }
    }

    private record Conditions(FitRequest request, OptionalDouble downstreamLevelM) {}

    private final Stages stages;
    private final Plant plant;
    private final Machinery machinery;
    private final Geometries geometries;
    private final HullInputs inputs;
    private final HullPlanes hull;
    private final Map<Conditions, Fitted> fits = new HashMap<>();
    private final Set<FitRequest> failed = new HashSet<>();
    private final Map<Integer, Fitted> byStageId = new TreeMap<>();
    private boolean usesHull;

    ComputedPlanes(Stages stages, Plant plant, Machinery machinery, Geometries geometries, HullInputs inputs) {
        this.stages = stages;
        this.plant = plant;
        this.machinery = machinery;
        this.geometries = geometries;
        this.inputs = inputs;
        hull = new HullPlanes(plant, inputs);
    }

    /** Empty after an error. */
    Optional<Production> at(int stage, FitRequest request, JsonValue config) {
        usesHull |= request.hull();
        if (failed.contains(request)) {
            return Optional.empty();
        }
        OptionalDouble levelM = request.hull() ? inputs.downstreamLevelM(plant, stage) : OptionalDouble.empty();
        Fitted fitted = fits.computeIfAbsent(
                new Conditions(request, levelM),
                _ -> fit(request, config, levelM).orElse(null));
        if (fitted == null) {
            failed.add(request);
            return Optional.empty();
        }
        byStageId.put(stages.id(stage), fitted);
        return Optional.of(fitted.production());
    }

    boolean usesHull() {
        return usesHull;
    }

    /** A set for each stage, or one for all if the plant has just one set of tangents. */
    List<FittedPlane> rows(boolean alsoPrecomputed) {
        List<FittedPlane> rows = new ArrayList<>();
        if (fits.size() == 1 && !alsoPrecomputed && !usesHull) {
            byStageId.values().stream().findFirst().ifPresent(fitted -> addRows(rows, null, fitted));
        } else {
            byStageId.forEach((stageId, fitted) -> addRows(rows, stageId, fitted));
        }
        return rows;
    }

    private Optional<Fitted> fit(FitRequest request, JsonValue config, OptionalDouble levelM) {
        Geometry geometry = geometries.of(plant);
        PowerFunction power = geometry == null ? null : machinery.power(geometry);
        if (geometry == null || power == null) {
            reportMissingData(config, geometry);
            return Optional.empty();
        }
        Range window = request.window(plant, geometry.height());
        Range flows = plant.turbines().flowM3s();
        boolean axesAreGiven = request.maxSpilledM3s() != null && request.maxTurbinedM3s() != null;
        if (Double.isNaN(window.width() + flows.max())
                || !(axesAreGiven || plant.requireLimited(flows, "max_turbined_m3s", "computing planes"))) {
            return Optional.empty();
        }
        return request.hull()
                ? hull.fit(request, config, power, geometry.height(), levelM)
                : tangents(request, config, power, window);
    }

    private Optional<Fitted> tangents(FitRequest request, JsonValue config, PowerFunction power, Range window) {
        if (window.min() >= window.max()) {
            config.error(
                    "empty-window",
                    "the fitting window, from %s to %s hm3 within the plant's geometry, is empty"
                            .formatted(Wording.number(window.min()), Wording.number(window.max())));
            return Optional.empty();
        }
        double flowM3s = plant.turbines().flowM3s().max();
        FittingGrid grid = new FittingGrid(
                window, flowM3s, request.volumePoints(), request.turbinePoints(), request.spillagePoints());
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
                            Locale.ROOT, "the planes are a loose fit: kappa is %.3g, under %s", fit.kappa(), LOW_KAPPA),
                    "the source convex_hull follows a varying head better");
        }
        return Optional.of(new Fitted(fit, window, flowM3s));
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
        for (Production.Plane plane : fitted.fit().planes()) {
            rows.add(new FittedPlane(
                    plant.entry().id(),
                    stageId,
                    planeId++,
                    plane.interceptMw(),
                    plane.perStoredHm3(),
                    plane.perTurbinedM3s(),
                    plane.perSpilledM3s(),
                    fitted.fit().kappa(),
                    fitted.storageHm3().min(),
                    fitted.storageHm3().max(),
                    fitted.maxTurbinedM3s()));
        }
    }
}
