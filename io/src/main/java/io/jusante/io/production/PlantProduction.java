package io.jusante.io.production;

import static io.jusante.io.files.JsonTypes.MW_PER_M3S;
import static io.jusante.io.files.JsonTypes.NUMBER;
import static io.jusante.io.files.JsonTypes.object;
import static io.jusante.io.files.Key.optional;
import static io.jusante.io.files.Key.required;

import io.jusante.engine.model.Production;
import io.jusante.engine.model.Stage;
import io.jusante.engine.production.Curve;
import io.jusante.engine.production.Geometry;
import io.jusante.io.files.JsonValue;
import io.jusante.io.files.Key;
import io.jusante.io.findings.Place;
import io.jusante.io.findings.Wording;
import io.jusante.io.system.Plant;
import io.jusante.io.system.SystemFiles;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Gathers one plant's production data from its registry entry, its choices and the tables. */
public final class PlantProduction {
    private static final Key<Double> PRODUCTIVITY = optional(
                    ProductionChoice.PRODUCTIVITY.name(), MW_PER_M3S, "Required unless the model is fpha.")
            .classicOnly("move it to " + ProductionChoices.FILE);
    public static final Key<?> POWERHOUSE =
            required("generation", object(Plant.Turbines.KEYS, ProductionChoice.MODEL, PRODUCTIVITY), "The turbines.");
    public static final Key<Double> SPECIFIC =
            optional(ProductionTables.SPECIFIC, NUMBER, "In MW per m3/s and metre of head, for computed parameters.");

    private static final double NO_FLOW_M3S = 1e-9;

    private final SystemFiles system;
    private final Plant plant;
    private final ProductionTables tables;
    private final Geometries geometries;
    private final @Nullable Geometry geometry;
    private final Machinery machinery;
    private final ComputedPlanes computed;
    private final ProductionModel declared;
    private final JsonValue ownProductivity;
    private final @Nullable Double ownMwPerM3s;

    private final List<Integer> withoutPlanes = new ArrayList<>();
    private final List<Integer> withoutTurbines = new ArrayList<>();
    private final List<Integer> withoutProductivity = new ArrayList<>();
    private final List<Integer> withTwoProductivities = new ArrayList<>();
    private boolean usesPrecomputedPlanes;

    PlantProduction(
            SystemFiles system, Plant plant, Geometries geometries, ProductionTables tables, HullInputs hullInputs) {
        this.system = system;
        this.plant = plant;
        this.tables = tables;
        this.geometries = geometries;
        geometry = geometries.of(plant);
        machinery = Machinery.read(plant.entry());
        computed = new ComputedPlanes(system.stages(), plant, machinery, geometries, hullInputs);
        declared = ProductionChoice.MODEL.valueOf(declaredModel());
        plant.entry().find(SPECIFIC);
        JsonValue generation = plant.entry().get(POWERHOUSE);
        ownProductivity = generation.get(PRODUCTIVITY);
        ownMwPerM3s = generation.has(PRODUCTIVITY) ? generation.read(PRODUCTIVITY) : null;
    }

    JsonValue declaredModel() {
        return plant.entry().get(POWERHOUSE).get(ProductionChoice.MODEL);
    }

    Machinery machinery() {
        return machinery;
    }

    boolean isDeclaredFpha() {
        return declared == ProductionModel.FPHA;
    }

    Map<Integer, Production> byOperatingStage(Function<Stage, Optional<ProductionChoice>> choices) {
        ProductionChoice fallback = ProductionChoice.plain(
                isDeclaredFpha() ? ProductionModel.CONSTANT_PRODUCTIVITY : declared, declaredModel());
        Map<Integer, Production> byStage = new HashMap<>();
        for (int stage = 0; stage < system.stages().count(); stage++) {
            if (system.inService(plant.entry(), stage)) {
                ProductionChoice choice =
                        choices.apply(system.stages().get(stage)).orElse(fallback);
                Optional<Production> production = production(choice, stage);
                if (production.isPresent()) {
                    byStage.put(stage, production.get());
                }
            }
        }
        if (system.stages().areSound()) {
            reportGeometry();
            reportPlanes();
            reportProductivity();
        }
        return byStage;
    }

    List<FittedPlane> fittedPlanes() {
        return computed.rows(usesPrecomputedPlanes);
    }

    private Optional<Production> production(ProductionChoice choice, int stage) {
        if (choice.model() != ProductionModel.FPHA) {
            double mwPerM3s = mwPerM3s(choice, stage);
            boolean followsHead = choice.model() == ProductionModel.LINEARIZED_HEAD
                    && !system.dialect().isCurrent();
            return Optional.of(followsHead ? linearizedHead(mwPerM3s) : new Production.Constant(mwPerM3s));
        }
        FitRequest request = choice.fit();
        Optional<Production> planes = request == null ? tables.planesAt(plant, stage) : Optional.empty();
        boolean mayLackTurbines = request == null ? system.dialect().isCurrent() : request.hull();
        if (planes.isEmpty() && mayLackTurbines && plant.turbines().flowM3s().max() <= NO_FLOW_M3S) {
            withoutTurbines.add(stage);
            return Optional.of(new Production.Constant(0));
        }
        if (request != null) {
            return computed.at(stage, request, choice.json().get(ProductionChoice.FPHA_CONFIG));
        }
        usesPrecomputedPlanes = true;
        if (planes.isEmpty()) {
            withoutPlanes.add(stage);
        }
        return planes;
    }

    /** Null if nothing gives it. */
    @Nullable
    Double givenMwPerM3s(@Nullable Double chosen, int stage) {
        Double given = chosen != null ? chosen : tables.mwPerM3sAt(plant, stage);
        return given != null ? given : ownMwPerM3s;
    }

    private double mwPerM3s(ProductionChoice choice, int stage) {
        if (choice.mwPerM3s() != null && tables.mwPerM3sAt(plant, stage) != null) {
            withTwoProductivities.add(stage);
        }
        Double given = givenMwPerM3s(choice.mwPerM3s(), stage);
        if (given == null) {
            withoutProductivity.add(stage);
        }
        return Objects.requireNonNullElse(given, 0.0);
    }

    private Production linearizedHead(double mwPerM3s) {
        Curve tailrace = machinery.tailrace();
        if (geometry != null) {
            plant.requireLimited(plant.storageHm3(), "max_storage_hm3", "linearized_head");
        }
        if (geometry != null && tailrace != null) {
            plant.requireLimited(plant.turbines().flowM3s(), "max_turbined_m3s", "linearized_head");
        }
        double tailraceM =
                tailrace == null ? 0 : tailrace.value(plant.turbines().flowM3s().max());
        double gain = geometry == null ? 0 : geometry.headGainPerHm3(plant.midStorageHm3(), tailraceM);
        return new Production.LinearizedHead(mwPerM3s, plant.midStorageHm3(), gain);
    }

    /** A hull makes do with one row, and asks for it itself. */
    private void reportGeometry() {
        boolean suitsHull = system.dialect().isCurrent() || computed.usesHull() || !withoutTurbines.isEmpty();
        boolean needsTwo = isDeclaredFpha() ? !suitsHull : declared == ProductionModel.LINEARIZED_HEAD;
        int rows = geometry == null ? 0 : geometry.height().arguments().length;
        if (needsTwo && geometries.hasRows() && geometries.isSound(plant) && rows < 2) {
            declaredModel()
                    .error("too-few-geometry-rows", "needs two or more rows in " + geometries.file() + ", not " + rows);
        }
    }

    private void reportPlanes() {
        if (!withoutTurbines.isEmpty()) {
            plant.entry()
                    .get(POWERHOUSE)
                    .get(Plant.Turbines.FLOW.maxKey())
                    .warning(
                            "fpha-without-turbines",
                            "is " + Wording.number(plant.turbines().flowM3s().max())
                                    + ", so the plant has no planes and makes no power at "
                                    + system.stages().describe(withoutTurbines));
        }
        if (!withoutPlanes.isEmpty() && tables.planes().isSound()) {
            tables.planes()
                    .error(
                            "missing-planes",
                            name() + " uses precomputed planes, but has none at "
                                    + system.stages().describe(withoutPlanes),
                            "add its planes; those with a null stage_id serve every stage");
        }
    }

    private void reportProductivity() {
        String table = tables.productivities().place().file();
        if (!withTwoProductivities.isEmpty()) {
            tables.productivities()
                    .error(
                            "two-productivities",
                            name() + " has a productivity both here and in " + ProductionChoices.FILE + " at "
                                    + system.stages().describe(withTwoProductivities),
                            "keep one of the two");
        }
        if (withoutProductivity.isEmpty() || !tables.productivities().isSound() || ownProductivity.isPresent()) {
            return;
        }
        String stages = system.stages().describe(withoutProductivity);
        if (system.dialect().isCurrent()) {
            system.findings()
                    .error(
                            "missing-productivity",
                            Place.of(ProductionChoices.FILE.name()),
                            name() + " has no productivity at " + stages,
                            "give " + ProductionChoice.PRODUCTIVITY.name() + " here, or " + ProductionTables.EQUIVALENT
                                    + " in " + table);
        } else if (isDeclaredFpha()) {
            ownProductivity.warning(
                    "missing-productivity",
                    "is missing, so the plant makes no power at " + stages + ", where it has no planes");
        } else {
            ownProductivity.error(
                    "missing-productivity", "is required, but missing: nothing else gives it at " + stages);
        }
    }

    private String name() {
        return system.hydros().describe(plant.position());
    }
}
