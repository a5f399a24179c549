package io.jusante.io.hydro;

import io.jusante.engine.model.Hydro;
import io.jusante.engine.model.HydroCell;
import io.jusante.engine.model.HydroStage;
import io.jusante.engine.model.HydroStage.Limits;
import io.jusante.engine.model.HydroStage.Status;
import io.jusante.engine.model.Production;
import io.jusante.engine.model.Range;
import io.jusante.io.calendar.Stages;
import io.jusante.io.files.JsonValue;
import io.jusante.io.production.FittedPlane;
import io.jusante.io.production.Geometries;
import io.jusante.io.production.PlantFigures;
import io.jusante.io.production.ProductionReader;
import io.jusante.io.registry.Registry;
import io.jusante.io.system.HydroPenaltyReader;
import io.jusante.io.system.Plant;
import io.jusante.io.system.SystemFiles;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Puts each hydro plant together, stage by stage, from the files that describe it. */
public final class HydroReader {

    private static final Production IDLE = new Production.Constant(0);
    private static final Limits ABSENT = new Limits(Range.ZERO, Range.NON_NEGATIVE, Range.ZERO, Range.ZERO, Range.ZERO);

    private final SystemFiles system;
    private final Stages stages;
    private final List<Plant> plants;
    private final Geometries geometries;
    private final HydroBounds bounds;
    private final HydroPenaltyReader prices;
    private final ProductionReader production;
    private final EvaporationReader evaporation;
    private final TravelTimes travel;

    public HydroReader(SystemFiles system, List<Plant> plants, HydroPenaltyReader prices, JsonValue initialConditions) {
        this.system = system;
        this.stages = system.stages();
        this.prices = prices;
        this.plants = plants;
        geometries = new Geometries(system);
        production = new ProductionReader(system, plants, geometries);
        evaporation = new EvaporationReader(system, geometries);
        bounds = new HydroBounds(system, plants);
        travel = new TravelTimes(system, plants, initialConditions);
    }

    public List<Hydro> hydros() {
        List<Hydro> hydros = plants.stream().map(this::hydro).toList();
        production.reportUnusedInputs();
        return hydros;
    }

    private Hydro hydro(Plant plant) {
        Map<Integer, Production> productions = production.byOperatingStage(plant);
        Map<Integer, HydroStage.Evaporation> evaporations = evaporation.byStage(plant);
        Plant.Diversion diversion = plant.diversion();
        List<HydroCell> cells = plant.cells();
        FillingSchedule filling = new FillingSchedule(stages, plant, bounds);
        Hydro hydro = new Hydro(
                plant.entry().id(),
                plant.entry().name(),
                plant.bus(),
                plant.downstream() == Registry.UNKNOWN ? null : plant.downstream(),
                diversion == null ? null : diversion.target(),
                plant.filling() != null,
                !system.dialect().isCurrent(),
                stages.each(stage -> atStage(plant, stage, productions.get(stage), evaporations.get(stage), filling)),
                travel.hours(plant),
                travel.inTransitHm3(plant),
                cells.size() > 1 ? cells : List.of());
        CellChecks.check(system, plant, hydro, bounds);
        OutageChecks.check(system, plant, hydro);
        return hydro;
    }

    public void checkFilling(Plant plant, double initialHm3) {
        Plant.Filling filling = plant.filling();
        if (filling != null) {
            new FillingChecks(stages, plant, filling, new FillingSchedule(stages, plant, bounds)).check(initialHm3);
        }
    }

    /** Call it once the whole system has been read. */
    public PlantFigures figures() {
        return production.figures();
    }

    /** The planes computed for the plants read so far. */
    public List<FittedPlane> fittedPlanes() {
        return production.fittedPlanes();
    }

    private HydroStage atStage(
            Plant plant,
            int stage,
            @Nullable Production chosen,
            HydroStage.@Nullable Evaporation loss,
            FillingSchedule filling) {
        Status status = plant.status(stages.id(stage));
        if (chosen == null && status == Status.OPERATING && !system.findings().hasErrors()) {
            throw new IllegalStateException(
                    "no production model, and no error, for " + plant.entry().name());
        }
        Production model = chosen == null ? IDLE : chosen;
        if (status == Status.ABSENT) {
            List<Limits> limits = stages.inAllBlocks(stage, ABSENT);
            return new HydroStage(
                    status,
                    plant.storageHm3(),
                    limits,
                    0,
                    false,
                    0,
                    0,
                    model,
                    null,
                    prices.of(plant).under(model));
        }
        return new HydroStage(
                status,
                bounds.storageHm3(plant, stage),
                bounds.limits(plant, stage, status),
                filling.inflowM3s(stage),
                filling.hasDeadlineAt(stage),
                filling.floorHm3(stage),
                bounds.withdrawalM3s(plant, stage),
                model,
                loss,
                prices.at(plant, stage).under(model));
    }
}
