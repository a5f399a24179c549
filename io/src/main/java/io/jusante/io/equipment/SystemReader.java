package io.jusante.io.equipment;

import io.jusante.engine.equipment.line.Line;
import io.jusante.engine.equipment.thermal.Thermal;
import io.jusante.engine.model.Bus;
import io.jusante.engine.model.EnergyAccounts;
import io.jusante.engine.model.Horizon;
import io.jusante.engine.model.Hydro;
import io.jusante.engine.model.HydroCell;
import io.jusante.engine.model.HydroStage;
import io.jusante.engine.model.InitialConditions;
import io.jusante.engine.model.PowerSystem;
import io.jusante.engine.model.Stage;
import io.jusante.io.calendar.Stages;
import io.jusante.io.calendar.StudyCalendar;
import io.jusante.io.files.CaseFiles;
import io.jusante.io.files.JsonFile;
import io.jusante.io.files.JsonValue;
import io.jusante.io.findings.Findings;
import io.jusante.io.findings.Place;
import io.jusante.io.findings.Wording;
import io.jusante.io.hydro.Cascade;
import io.jusante.io.hydro.HydroGroupReader;
import io.jusante.io.hydro.HydroReader;
import io.jusante.io.hydro.InitialStorage;
import io.jusante.io.hydro.PastReleases;
import io.jusante.io.hydro.PlantReader;
import io.jusante.io.options.Dialect;
import io.jusante.io.production.ProductionChoices;
import io.jusante.io.registry.EntityKind;
import io.jusante.io.registry.Registries;
import io.jusante.io.scenarios.InitialInflows;
import io.jusante.io.system.Entry;
import io.jusante.io.system.HydroPenaltyReader;
import io.jusante.io.system.Listing;
import io.jusante.io.system.Penalties;
import io.jusante.io.system.Plant;
import io.jusante.io.system.RegistryFile;
import io.jusante.io.system.SystemFiles;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads the registries, penalties, bounds and initial conditions, and resolves them for every stage. */
public final class SystemReader {

    public static final JsonFile INITIAL_CONDITIONS = JsonFile.of(
                    "initial_conditions.json",
                    InitialStorage.STORAGE,
                    InitialStorage.FILLING_STORAGE,
                    Pipelines.PIPELINE,
                    Pipelines.PAST,
                    InitialInflows.PAST,
                    InitialInflows.RECENT,
                    PastReleases.KEY)
            .required();

    private static final List<RegistryFile> REGISTRIES = Stream.concat(
                    Stream.of(BusReader.FILE, PlantReader.FILE),
                    EquipmentReader.ALL.stream().map(EquipmentReader::file))
            .toList();

    /** The tables of the listed kinds of equipment. */
    public static final List<String> TABLES = EquipmentReader.ALL.stream()
            .flatMap(reader -> reader.tables().stream())
            .map(table -> "constraints/" + table)
            .toList();

    /** Every JSON file that is read here. */
    public static final List<JsonFile> FILES = Stream.concat(
                    REGISTRIES.stream().map(RegistryFile::json),
                    Stream.of(
                            Penalties.FILE,
                            INITIAL_CONDITIONS,
                            ProductionChoices.FILE,
                            HydroGroupReader.FILE,
                            LineReader.FACTORS,
                            PostStudy.FILE))
            .toList();

    /** Generous for one entity in one block of one stage. */
    private static final long BYTES_PER_CELL = 200;

    private SystemReader() {}

    /** A case is in the current format when some bus has a start date. */
    public static Dialect dialect(CaseFiles files) {
        boolean dated = BusReader.FILE.listIn(files).items().stream()
                .anyMatch(bus -> bus.get(RegistryFile.START_DATE).isPresent());
        if (dated || files.json(BusReader.FILE.json()).isPresent()) {
            return dated ? Dialect.CURRENT : Dialect.CLASSIC;
        }
        // Without readable buses a wrong guess would bury the one real error under many false ones.
        boolean othersDated = Stream.of(PlantReader.FILE, ThermalReader.FILE)
                .flatMap(file -> file.listIn(files).items().stream())
                .anyMatch(entity -> entity.get(RegistryFile.START_DATE).isPresent());
        return othersDated ? Dialect.CURRENT : Dialect.CLASSIC;
    }

    /** Without stages, what does not depend on them is still checked. */
    public static LoadedSystem read(CaseFiles files, Dialect dialect, Stages stages, boolean cobreCompat) {
        Map<EntityKind, Listing> listings = new HashMap<>();
        for (RegistryFile file : REGISTRIES) {
            listings.put(file.kind(), Listing.read(files, dialect, file));
        }
        boolean fits = fitsInMemory(stages.horizon(), listings.values(), files.findings());
        SystemFiles system =
                new SystemFiles(files, dialect, fits ? stages : Stages.none(files.findings()), listings, cobreCompat);

        Penalties penalties = Penalties.read(files);
        List<Bus> buses = BusReader.read(system, penalties);
        List<Plant> plants = PlantReader.read(system);
        Cascade.check(system, plants);
        HydroReader hydroReader = new HydroReader(
                system,
                plants,
                new HydroPenaltyReader(system, penalties.hydro(), buses),
                files.json(INITIAL_CONDITIONS));
        List<Hydro> hydros = hydroReader.hydros();
        PowerSystem power = PowerSystem.of(List.of(buses, hydros));
        for (EquipmentReader reader : EquipmentReader.ALL) {
            power = power.with(reader.reading().read(system, penalties, power));
        }
        EndlessProfit.check(system, power);
        PriceSpan.check(power, files.findings());
        return new LoadedSystem(
                registries(system, plants, power),
                power,
                initialConditions(system, plants, power, hydroReader, cobreCompat),
                hydroReader.fittedPlanes(),
                new EnergyAccounts(
                        plants.stream()
                                .map(plant -> hydros.get(plant.position()).reservoirHm3(plant.storageHm3()))
                                .toList(),
                        HydroGroupReader.read(system)),
                hydroReader.figures());
    }

    private static InitialConditions initialConditions(
            SystemFiles system, List<Plant> plants, PowerSystem power, HydroReader hydroReader, boolean cobreCompat) {
        JsonValue root = system.files().json(INITIAL_CONDITIONS);

        List<Double> storage = InitialStorage.read(system, plants, root, cobreCompat);
        plants.forEach(plant -> hydroReader.checkFilling(plant, storage.get(plant.position())));
        return new InitialConditions(storage, Pipelines.read(system, power.all(Thermal.class), root));
    }

    private static Registries registries(SystemFiles system, List<Plant> plants, PowerSystem power) {
        return new Registries(
                system.listings().keySet().stream().collect(Collectors.toMap(EntityKind::type, system::registry)),
                system.entries(EntityKind.HYDRO).stream()
                        .sorted(Comparator.comparing(Entry::startDate).thenComparingInt(Entry::id))
                        .map(Entry::position)
                        .toList(),
                plants.stream()
                        .map(plant -> facts(plant, power.hydros().get(plant.position())))
                        .toList(),
                power.all(Line.class).stream()
                        .map(line -> new Registries.LineEnds(line.sourceBus(), line.targetBus()))
                        .toList(),
                NonControllableReader.capacitiesMw(system),
                ThermalReader.anticipated(system));
    }

    private static Registries.HydroFacts facts(Plant plant, Hydro hydro) {
        Set<Integer> absentStages = IntStream.range(0, hydro.stages().size())
                .filter(stage -> hydro.stages().get(stage).status() == HydroStage.Status.ABSENT)
                .boxed()
                .collect(Collectors.toSet());
        return new Registries.HydroFacts(
                plant.cells().stream().map(HydroCell::bus).toList(),
                plant.diversion() != null,
                plant.storageHm3().min(),
                hydro.evaporatesByBlock(),
                absentStages);
    }

    private static boolean fitsInMemory(Horizon horizon, Collection<Listing> listings, Findings findings) {
        long entities =
                listings.stream().mapToLong(listing -> listing.entries().size()).sum();
        long blocks = horizon.stages().stream().mapToLong(Stage::blockCount).sum();
        long mostCells = Runtime.getRuntime().maxMemory() / BYTES_PER_CELL;
        if (entities * blocks <= mostCells) {
            return true;
        }
        findings.error(
                "too-large",
                Place.of(StudyCalendar.FILE),
                "%s entities in %s blocks over all stages make more than the %s values that fit in memory"
                        .formatted(Wording.count(entities), Wording.count(blocks), Wording.count(mostCells)),
                "use fewer stages or blocks, or give Java a larger heap with -Xmx");
        return false;
    }
}
