package io.jusante.io.hydro;

import static io.jusante.io.files.JsonTypes.M3S;

import io.jusante.engine.model.HydroStage.Limits;
import io.jusante.engine.model.HydroStage.Status;
import io.jusante.engine.model.Range;
import io.jusante.io.files.Column;
import io.jusante.io.files.Key;
import io.jusante.io.files.KeyRules;
import io.jusante.io.files.MissingCodes;
import io.jusante.io.files.Row;
import io.jusante.io.registry.EntityKind;
import io.jusante.io.system.FillingReader;
import io.jusante.io.system.OverrideTable;
import io.jusante.io.system.Overrides;
import io.jusante.io.system.Plant;
import io.jusante.io.system.Plant.Turbines;
import io.jusante.io.system.RangeKeys;
import io.jusante.io.system.SystemFiles;
import io.jusante.io.system.UnitGroups;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The limits of hydro plants and their unit groups by stage and block. */
final class HydroBounds {

    private static final String WITHDRAWAL = "water_withdrawal_m3s";
    private static final String GROUP = "hydro_unit_group_id";
    private static final Column ID = Column.integer("hydro_id");
    private static final RangeKeys SPILLAGE = RangeKeys.of("spillage_m3s", M3S);
    private static final RangeKeys DIVERSION = RangeKeys.of("diversion_m3s", M3S);

    private static final OverrideTable.Layout PLANTS = new OverrideTable.Layout(
            "hydro_bounds",
            EntityKind.HYDRO,
            ID,
            columns(Turbines.FLOW, PlantReader.OUTFLOW, Turbines.POWER, SPILLAGE, DIVERSION),
            Stream.concat(
                            PlantReader.STORAGE.columns().stream(),
                            Stream.of(
                                    FillingReader.INFLOW.column(),
                                    FillingReader.RATE.column(),
                                    Column.number(WITHDRAWAL)))
                    .toList());
    private static final OverrideTable.Layout GROUPS = new OverrideTable.Layout(
            "hydro_unit_group_bounds",
            EntityKind.HYDRO,
            List.of(ID, Column.integer(GROUP)),
            columns(Turbines.FLOW, Turbines.POWER),
            List.of());

    private final SystemFiles system;
    private final List<Plant> plants;
    private final OverrideTable ofPlants;
    private final OverrideTable ofGroups;

    HydroBounds(SystemFiles system, List<Plant> plants) {
        this.system = system;
        this.plants = plants;
        ofPlants = OverrideTable.read(system, PLANTS, this::acceptsPlantRow);
        MissingCodes.report(ofPlants.table(), ID.name(), WITHDRAWAL);
        ofGroups = OverrideTable.read(system, GROUPS, this::acceptsGroupRow);
    }

    Range storageHm3(Plant plant, int stage) {
        return at(plant, stage).range(PlantReader.STORAGE, Overrides.WHOLE_STAGE, plant.storageHm3());
    }

    double withdrawalM3s(Plant plant, int stage) {
        return at(plant, stage).value(WITHDRAWAL, 0);
    }

    double fillingRateM3s(Plant plant, int stage, Plant.Filling filling) {
        return at(plant, stage).value(filling.rateKey().name(), filling.rateM3s());
    }

    /** By block. A plant that is still filling can only spill. */
    List<Limits> limits(Plant plant, int stage, Status status) {
        Overrides own = at(plant, stage);
        List<Overrides> groups = plant.unitGroups().stream()
                .map(group -> ofGroups.at(plant.position(), group.id(), stage))
                .toList();
        Overrides finest =
                groups.stream().filter(Overrides::variesByBlock).findFirst().orElse(own);
        return finest.byBlock(block -> {
            Range outflow = own.range(PlantReader.OUTFLOW, block, plant.outflowM3s());
            Range spillage = own.range(SPILLAGE, block, Range.NON_NEGATIVE);
            if (status == Status.FILLING) {
                return new Limits(Range.ZERO, outflow, Range.ZERO, spillage, Range.ZERO);
            }
            List<Turbines> ofUnits = IntStream.range(0, groups.size())
                    .mapToObj(group -> turbines(
                            groups.get(group),
                            block,
                            plant.unitGroups().get(group).turbines()))
                    .toList();
            GroupedLimits grouped = new GroupedLimits(plant, turbines(own, block, plant.turbines()), ofUnits);
            Turbines total = grouped.total();
            Plant.Diversion channel = plant.diversion();
            Range diversion = channel != null ? own.range(DIVERSION, block, Range.upTo(channel.maxM3s())) : Range.ZERO;
            return new Limits(total.flowM3s(), outflow, total.powerMw(), spillage, diversion, grouped.cells());
        });
    }

    /** The plant's limits, whatever those of its unit groups. */
    Turbines ownTurbines(Plant plant, int stage, int block) {
        return turbines(at(plant, stage), block, plant.turbines());
    }

    private Overrides at(Plant plant, int stage) {
        return ofPlants.at(plant.position(), stage);
    }

    private static Turbines turbines(Overrides overrides, int block, Turbines base) {
        return new Turbines(
                overrides.range(Turbines.FLOW, block, base.flowM3s()),
                overrides.range(Turbines.POWER, block, base.powerMw()));
    }

    private boolean acceptsPlantRow(Row row, int hydro, int stage) {
        Plant plant = plants.get(hydro);
        if (plant.diversion() == null && (row.has(DIVERSION.max()) || row.number(DIVERSION.min()) > 0)) {
            row.error(
                    "missing-diversion-channel",
                    (row.has(DIVERSION.max()) ? DIVERSION.max() : DIVERSION.min()) + " is given, but "
                            + system.hydros().describe(hydro) + " has no diversion",
                    "leave the cell null, or give the plant a diversion in " + EntityKind.HYDRO.file());
        }
        if (row.has(FillingReader.INFLOW.name())) {
            checkFillingInflow(row, plant, stage);
        }
        if (row.numberOr(FillingReader.RATE.name(), 0) > 0) {
            whyUnused(FillingReader.RATE, plant, stage)
                    .ifPresent(reason -> row.warning("not-filling", reason, "leave the cell null"));
        }
        return true;
    }

    private void checkFillingInflow(Row row, Plant plant, int stage) {
        if (system.dialect().isCurrent()) {
            row.error(
                    KeyRules.RETIRED,
                    FillingReader.INFLOW.name() + " is given, but is not part of the current format",
                    "use " + FillingReader.RATE.name());
        } else {
            whyUnused(FillingReader.INFLOW, plant, stage)
                    .ifPresent(reason -> row.error("not-filling", reason, "leave the cell null"));
        }
    }

    private Optional<String> whyUnused(Key<Double> rate, Plant plant, int stage) {
        String given = rate.name() + " is given, but " + system.hydros().describe(plant.position());
        Plant.Filling filling = plant.filling();
        if (filling == null) {
            return Optional.of(given + " has no filling");
        }
        if (!filling.rateKey().equals(rate)) {
            return Optional.of(given + " fills by " + filling.rateKey().name());
        }
        if (filling.hasStages() && plant.status(system.stages().id(stage)) != Status.FILLING) {
            return Optional.of(given + " fills only from stage " + filling.startStageId() + " to stage "
                    + (filling.entryStageId() - 1));
        }
        return Optional.empty();
    }

    private boolean acceptsGroupRow(Row row, int hydro, int stage) {
        Plant plant = plants.get(hydro);
        if (plant.unitGroups().stream().anyMatch(group -> group.id() == row.integer(GROUP))) {
            return true;
        }
        if (plant.entry().get(UnitGroups.KEY).isSound()) {
            row.error(
                    "unknown-id", system.hydros().describe(hydro) + " has no unit group with id " + row.integer(GROUP));
        }
        return false;
    }

    private static List<Column> columns(RangeKeys... ranges) {
        return Arrays.stream(ranges).flatMap(range -> range.columns().stream()).toList();
    }
}
