package io.jusante.io.system;

import static io.jusante.io.files.JsonTypes.AMOUNT;
import static io.jusante.io.files.JsonTypes.EMPTY;
import static io.jusante.io.files.JsonTypes.INTEGER;
import static io.jusante.io.files.JsonTypes.M3S;
import static io.jusante.io.files.JsonTypes.object;
import static io.jusante.io.files.Key.optional;
import static io.jusante.io.files.Key.refused;
import static io.jusante.io.files.Key.required;

import io.jusante.engine.model.HydroCell;
import io.jusante.engine.model.Range;
import io.jusante.io.calendar.Stages;
import io.jusante.io.files.JsonValue;
import io.jusante.io.files.Key;
import io.jusante.io.files.KeyRules;
import io.jusante.io.registry.EntityKind;
import io.jusante.io.registry.Registry;
import io.jusante.io.system.Plant.Diversion;
import io.jusante.io.system.Plant.Filling;
import io.jusante.io.system.Plant.Turbines;
import io.jusante.io.system.Plant.UnitGroup;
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
    static final Key<?> POWERHOUSE = required(
            "generation", object(Turbines.KEYS, ProductionChoice.MODEL, PlantProduction.PRODUCTIVITY), "The turbines.");

    private static final Key<?> CHANNEL_END = required("downstream_id", INTEGER, "The plant that the channel feeds.");
    private static final Key<Double> CHANNEL_FLOW = required("max_flow_m3s", M3S, "The channel's capacity.");
    static final Key<?> DIVERSION =
            optional("diversion", object(CHANNEL_END, CHANNEL_FLOW), "A channel to another plant.");

    static final String FILLING_RATE = "filling_min_rate_m3s";
    static final String FILLING_RATE_FEATURE = "filling by storage floors (filling_min_rate_m3s)";
    static final Key<Double> FILLING_INFLOW = optional("filling_inflow_m3s", M3S, 0.0, "The inflow held back.");
    private static final Key<?> FILLING_FLOOR =
            refused(FILLING_RATE, FILLING_RATE_FEATURE, "use " + FILLING_INFLOW.name());
    private static final Key<?> FILLING_START = required("start_stage_id", INTEGER, "The first stage of filling.");
    static final Key<?> FILLING = optional(
            "filling",
            object(FILLING_START, FILLING_INFLOW, FILLING_FLOOR).inCurrent(EMPTY),
            "The filling of its dead volume, up to entry_stage_id.");

    public static final RegistryFile FILE = RegistryFile.of(
                    EntityKind.HYDRO,
                    "hydros",
                    OWN_BUS,
                    UnitGroups.KEY,
                    DOWNSTREAM,
                    RESERVOIR,
                    RELEASE,
                    POWERHOUSE,
                    Machinery.TAILRACE,
                    Machinery.LOSSES,
                    Machinery.EFFICIENCY,
                    EvaporationReader.EVAPORATION,
                    DIVERSION,
                    FILLING,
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
        Turbines turbines = Turbines.read(entry.get(POWERHOUSE));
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
                filling(entry.get(FILLING)));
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

    private @Nullable Filling filling(JsonValue json) {
        if (system.dialect().isCurrent()) {
            KeyRules.refuseIfUsed(json, "filling in the current format, which sets storage floors", null);
            return KeyRules.isUsed(json) ? new Filling(0, 0, 0) : null;
        }
        if (!json.isPresent()) {
            return null;
        }
        json.check(FILLING_FLOOR);
        double inflow = json.read(FILLING_INFLOW);
        int start = system.stages().resolve(json.get(FILLING_START));
        if (start == Stages.UNKNOWN) {
            return new Filling(0, 0, inflow);
        }
        int startId = system.stages().id(start);
        Integer entryId = entry.service().entryStageId();
        if (entryId != null && entryId > startId) {
            return new Filling(startId, entryId, inflow);
        }
        if (entry.get(RegistryFile.ENTRY_STAGE).isSound()) {
            json.error(
                    "filling-without-later-entry",
                    "starts at stage " + startId + ", so the plant needs a later entry_stage_id, but "
                            + (entryId == null ? "it has none" : "that is " + entryId),
                    "set entry_stage_id to the first stage at which the plant operates");
        }
        return new Filling(0, 0, inflow);
    }
}
