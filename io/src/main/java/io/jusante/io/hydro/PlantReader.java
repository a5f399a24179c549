package io.jusante.io.hydro;

import static io.jusante.io.files.JsonTypes.AMOUNT;
import static io.jusante.io.files.JsonTypes.INTEGER;
import static io.jusante.io.files.JsonTypes.M3S;
import static io.jusante.io.files.JsonTypes.object;
import static io.jusante.io.files.Key.optional;
import static io.jusante.io.files.Key.required;

import io.jusante.engine.model.HydroCell;
import io.jusante.engine.model.Range;
import io.jusante.io.files.JsonValue;
import io.jusante.io.files.Key;
import io.jusante.io.production.Machinery;
import io.jusante.io.production.PlantProduction;
import io.jusante.io.registry.EntityKind;
import io.jusante.io.registry.Registry;
import io.jusante.io.system.Entry;
import io.jusante.io.system.FillingReader;
import io.jusante.io.system.HydroPrices;
import io.jusante.io.system.Plant;
import io.jusante.io.system.Plant.Diversion;
import io.jusante.io.system.Plant.Turbines;
import io.jusante.io.system.Plant.UnitGroup;
import io.jusante.io.system.RangeKeys;
import io.jusante.io.system.RegistryFile;
import io.jusante.io.system.SystemFiles;
import io.jusante.io.system.UnitGroups;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads a hydro plant's links and limits from {@code hydros.json}. */
public final class PlantReader {

    static final RangeKeys STORAGE = RangeKeys.of("storage_hm3", AMOUNT.in("hm3"));
    static final RangeKeys OUTFLOW = new RangeKeys(
            required("min_outflow_m3s", M3S, "The least."),
            optional("max_outflow_m3s", M3S, Double.POSITIVE_INFINITY, "The most; null for no limit."));

    private static final Key<?> OWN_BUS = optional("bus_id", INTEGER, "Its bus. Required unless a unit group gives it.")
            .classicOnly("give the bus in unit_groups");
    static final Key<?> DOWNSTREAM =
            optional("downstream_id", INTEGER, "The plant that receives turbined and spilled water.");
    private static final Key<Range> RESERVOIR = required("reservoir", STORAGE.type(), "The limits on total volume.");
    private static final Key<Range> RELEASE = required("outflow", OUTFLOW.type(), "The limits on the water released.");

    private static final Key<?> CHANNEL_END = required("downstream_id", INTEGER, "The plant that the channel feeds.");
    private static final Key<Double> CHANNEL_FLOW = required("max_flow_m3s", M3S, "The channel's capacity.");
    static final Key<?> DIVERSION =
            optional("diversion", object(CHANNEL_END, CHANNEL_FLOW), "A channel to another plant.");

    public static final RegistryFile FILE = RegistryFile.of(
                    EntityKind.HYDRO,
                    "hydros",
                    OWN_BUS,
                    UnitGroups.KEY,
                    DOWNSTREAM,
                    RESERVOIR,
                    RELEASE,
                    PlantProduction.POWERHOUSE,
                    Machinery.TAILRACE,
                    Machinery.LOSSES,
                    Machinery.EFFICIENCY,
                    EvaporationReader.EVAPORATION,
                    DIVERSION,
                    FillingReader.KEY,
                    HydroPrices.OWN,
                    PlantProduction.SPECIFIC,
                    TravelTimes.HOURS)
            .inEveryCase();

    private final SystemFiles system;
    private final Entry entry;

    private PlantReader(SystemFiles system, Entry entry) {
        this.system = system;
        this.entry = entry;
    }

    public static List<Plant> read(SystemFiles system) {
        return system.entries(EntityKind.HYDRO).stream()
                .map(entry -> new PlantReader(system, entry).plant())
                .toList();
    }

    private Plant plant() {
        Turbines turbines = Turbines.read(entry.get(PlantProduction.POWERHOUSE));
        List<UnitGroup> groups = UnitGroups.read(system, entry, turbines);
        JsonValue downstream = entry.get(DOWNSTREAM);
        return new Plant(
                entry,
                bus(groups),
                downstream.isPresent() ? system.hydros().resolve(downstream) : Registry.UNKNOWN,
                entry.read(RESERVOIR),
                entry.read(RELEASE),
                turbines,
                groups,
                diversion(entry.get(DIVERSION)),
                FillingReader.read(system, entry));
    }

    private int bus(List<UnitGroup> groups) {
        JsonValue own = entry.get(OWN_BUS);
        if (groups.isEmpty()) {
            boolean leftToGroups =
                    system.dialect().isCurrent() || !entry.get(UnitGroups.KEY).isSound();
            return leftToGroups ? Registry.UNKNOWN : system.buses().resolve(own);
        }
        if (entry.json().has(OWN_BUS)) {
            int bus = system.buses().resolve(own);
            if (groups.stream().anyMatch(group -> group.bus() != bus)) {
                own.error("two-buses", "differs from the bus_id of a unit group of the plant", "keep one of the two");
            }
        }
        return Collections.max(UnitGroups.cells(groups), Comparator.comparingDouble(HydroCell::share))
                .bus();
    }

    private @Nullable Diversion diversion(JsonValue json) {
        if (!json.isPresent()) {
            return null;
        }
        return new Diversion(system.hydros().resolve(json.get(CHANNEL_END)), json.read(CHANNEL_FLOW));
    }
}
