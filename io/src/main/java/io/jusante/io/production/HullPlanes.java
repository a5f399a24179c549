package io.jusante.io.production;

import io.jusante.engine.model.Range;
import io.jusante.engine.production.Curve;
import io.jusante.engine.production.HullFit;
import io.jusante.engine.production.HullFitter;
import io.jusante.engine.production.HullGrid;
import io.jusante.engine.production.PlaneFit;
import io.jusante.engine.production.PlaneReduction;
import io.jusante.engine.production.PowerFunction;
import io.jusante.engine.production.SpillageFit;
import io.jusante.engine.production.TailraceFamilies;
import io.jusante.io.files.JsonValue;
import io.jusante.io.findings.Wording;
import io.jusante.io.production.ComputedPlanes.Fitted;
import io.jusante.io.registry.Registry;
import io.jusante.io.system.Plant;
import java.util.HashSet;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;

/** Fits one plant's planes as a convex hull, and reports on the fits. */
final class HullPlanes {

    private static final double LARGE_ERROR = 0.05;

    private final Plant plant;
    private final HullInputs inputs;

    /** A plant may be fitted anew for every stage, and one warning of each kind will do. */
    private final Set<String> warned = new HashSet<>();

    HullPlanes(Plant plant, HullInputs inputs) {
        this.plant = plant;
        this.inputs = inputs;
    }

    /** Empty after an error. */
    Optional<Fitted> fit(
            FitRequest request, JsonValue config, PowerFunction own, Curve.Tabulated forebay, OptionalDouble levelM) {
        PlaneReduction reduction = inputs.reduction();
        Optional<HullGrid> found = grid(request, config, forebay);
        if (found.isEmpty() || !inputs.curves().isSound() || Double.isNaN(levelM.orElse(0))) {
            return Optional.empty();
        }
        HullGrid grid = found.get();
        PowerFunction power = new PowerFunction(forebay, tailrace(own, levelM, config), own.losses(), own.efficiency());
        HullFit fit = new HullFitter(power, grid, plant.turbines().powerMw().max())
                .fit(
                        spillage(request),
                        reduction,
                        new PlaneReduction.Seed(plant.entry().id(), levelM.orElse(0)));
        String where = levelM.isEmpty()
                ? ""
                : String.format(Locale.ROOT, " at a downstream level of %.2f m", levelM.getAsDouble());
        if (fit.defect() != null) {
            config.error(
                    "fit-failed",
                    "no planes can be fitted" + where + ": " + fit.defect(),
                    "check the geometry and the tailrace");
            return Optional.empty();
        }
        if (!fit.makesPower()) {
            warn(
                    config,
                    "no-head",
                    "the plant makes no power at any point of the grid" + where,
                    "check the geometry, the tailrace and the efficiency");
        } else if (fit.relativeError() > LARGE_ERROR) {
            warn(
                    config,
                    "loose-fit",
                    String.format(
                            Locale.ROOT,
                            "the planes are a loose fit%s: their mean error is %.1f%% of the mean power, over %.0f%% (alpha is %.4f)",
                            where,
                            100 * fit.relativeError(),
                            100 * LARGE_ERROR,
                            fit.alpha()),
                    "narrow the fitting_window, or merge fewer planes");
        }
        for (JsonValue unused : FitRequest.unusedByHull(config)) {
            warn(
                    unused,
                    "no-effect",
                    "has no effect on a convex hull",
                    "to have fewer planes, use fpha_plane_reduction");
        }
        return Optional.of(new Fitted(new PlaneFit(fit.planes(), 1), grid.storageHm3(), grid.maxTurbinedM3s()));
    }

    private Optional<HullGrid> grid(FitRequest request, JsonValue config, Curve.Tabulated forebay) {
        Range window = request.window(plant, forebay);
        double flowM3s = Objects.requireNonNullElse(
                request.maxTurbinedM3s(), plant.turbines().flowM3s().max());
        if (window.width() < 0) {
            config.error(
                    "empty-window",
                    "the fitting window runs backwards, from %s to %s hm3"
                            .formatted(Wording.number(window.min()), Wording.number(window.max())));
            return Optional.empty();
        }
        if (request.missesGeometry(plant, forebay)) {
            warn(
                    config,
                    "window-outside-geometry",
                    "the fitting window lies outside the plant's geometry, which runs from %s to %s hm3, so the planes are fitted at %s hm3 alone"
                            .formatted(
                                    Wording.number(forebay.first()),
                                    Wording.number(forebay.last()),
                                    Wording.number(window.min())),
                    "give total volumes, dead volume included");
        }
        if (!HullGrid.isSingleVolume(window, request.volumePoints())) {
            return Optional.of(new HullGrid(window, flowM3s, request.volumePoints(), request.turbinePoints(), false));
        }
        if (!plant.requireLimited(plant.storageHm3(), "max_storage_hm3", "computing planes at a single volume")) {
            return Optional.empty();
        }
        return Optional.of(
                HullGrid.around(window.min(), plant.storageHm3().width(), forebay, flowM3s, request.turbinePoints()));
    }

    private Curve tailrace(PowerFunction own, OptionalDouble levelM, JsonValue config) {
        TailraceFamilies families = inputs.curves().of(plant);
        if (families == null) {
            return own.tailrace();
        }
        if (levelM.isPresent()) {
            return families.at(levelM.getAsDouble());
        }
        if (families.families().size() > 1 && plant.downstream() != Registry.UNKNOWN) {
            warn(
                    config,
                    "no-downstream-level",
                    "takes the lowest of " + families.families().size()
                            + " tailrace families, as the plant downstream has no geometry",
                    "give that plant a row in hydro_geometry");
        }
        return families.lowest();
    }

    /** Only releases of Cobre that average the slope know the keys that end the axes. */
    private SpillageFit spillage(FitRequest request) {
        Double given = request.maxSpilledM3s();
        double maxM3s = given == null ? inputs.usualSpillageM3s(plant) : given;
        return given == null && request.maxTurbinedM3s() == null
                ? new SpillageFit.AtMostPower(maxM3s)
                : new SpillageFit.Averaged(maxM3s);
    }

    private void warn(JsonValue place, String rule, String message, String remedy) {
        if (warned.add(rule + " " + place.key())) {
            place.warning(rule, message, remedy);
        }
    }
}
