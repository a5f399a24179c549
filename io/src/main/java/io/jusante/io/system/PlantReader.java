package io.jusante.io.system;

import static io.jusante.io.files.JsonTypes.AMOUNT;
import static io.jusante.io.files.JsonTypes.EMPTY;
import static io.jusante.io.files.JsonTypes.INTEGER;
import static io.jusante.io.files.JsonTypes.M3S;
import static io.jusante.io.files.JsonTypes.MW;
import static io.jusante.io.files.JsonTypes.NUMBER;
import static io.jusante.io.files.JsonTypes.list;
import static io.jusante.io.files.JsonTypes.object;
import static io.jusante.io.files.Key.optional;
import static io.jusante.io.files.Key.refused;
import static io.jusante.io.files.Key.required;

import io.jusante.engine.model.Range;
import io.jusante.io.calendar.Stages;
import io.jusante.io.files.JsonType;
import io.jusante.io.files.JsonValue;
import io.jusante.io.files.Key;
import io.jusante.io.files.KeyRules;
import io.jusante.io.options.Dialect;
import io.jusante.io.registry.EntityKind;
import io.jusante.io.registry.Registry;
import io.jusante.io.system.Plant.Diversion;
import io.jusante.io.system.Plant.Filling;
import io.jusante.io.system.Plant.Turbines;
import io.jusante.io.system.Plant.UnitGroup;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads a hydro plant's links and limits from {@code hydros.json}. */
public final class PlantReader {

    static final RangeKeys STORAGE = RangeKeys.of("storage_hm3", AMOUNT.in("hm3"));
    static final RangeKeys OUTFLOW = new RangeKeys(
            required("min_outflow_m3s", M3S, "The least."),
            optional("max_outflow_m3s", M3S, Double.POSITIVE_INFINITY, "The most; null for no limit."));
    static final RangeKeys TURBINED = RangeKeys.of("turbined_m3s", M3S);
    static final RangeKeys GENERATION = new RangeKeys(
            required("min_generation_mw", NUMBER.in("MW"), "The least."),
            required("max_generation_mw", MW, "The most."));
    private static final List<Key<?>> TURBINES =
            List.of(TURBINED.minKey(), TURBINED.maxKey(), GENERATION.minKey(), GENERATION.maxKey());

    private static final Key<?> OWN_BUS = optional("bus_id", INTEGER, "Its bus. Required unless a unit group gives it.")
            .classicOnly("give the bus in unit_groups");
    private static final JsonType<List<JsonValue>> GROUPS =
            list(object(TURBINES, RegistryFile.ID, RegistryFile.NAME, RegistryFile.BUS));
    static final Key<List<JsonValue>> UNIT_GROUPS = optional(
                    "unit_groups", GROUPS.inCurrent(GROUPS.ofLength(1)), "One group, which gives the bus.")
            .requiredIn(Dialect.CURRENT);
    static final Key<?> DOWNSTREAM =
            optional("downstream_id", INTEGER, "The plant that receives turbined and spilled water.");
    private static final Key<Range> RESERVOIR = required("reservoir", STORAGE.type(), "The limits on total volume.");
    private static final Key<Range> RELEASE = required("outflow", OUTFLOW.type(), "The limits on the water released.");
    static final Key<?> POWERHOUSE = required(
            "generation", object(TURBINES, ProductionChoice.MODEL, PlantProduction.PRODUCTIVITY), "The turbines.");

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
                    UNIT_GROUPS,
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

        UnitGroup group = unitGroup();
        JsonValue downstream = entry.get(DOWNSTREAM);
        return new Plant(
                entry,
                bus(group),
                downstream.isPresent() ? system.hydros().resolve(downstream) : Registry.UNKNOWN,
                entry.read(RESERVOIR),
                entry.read(RELEASE),
                turbines(entry.get(POWERHOUSE)),
                group,
                diversion(entry.get(DIVERSION)),
                filling(entry.get(FILLING)));
    }

    private int bus(@Nullable UnitGroup group) {
        JsonValue own = entry.get(OWN_BUS);
        if (group == null) {
            return system.dialect().isCurrent()
                    ? Registry.UNKNOWN
                    : system.buses().resolve(own);
        }
        if (entry.json().has(OWN_BUS) && system.buses().resolve(own) != group.bus()) {
            own.error("two-buses", "differs from the bus_id of the plant's unit group", "keep one of the two");
        }
        return group.bus();
    }

    private @Nullable UnitGroup unitGroup() {
        JsonValue list = entry.get(UNIT_GROUPS);
        List<JsonValue> groups = entry.json().items(UNIT_GROUPS);
        if (groups.isEmpty()) {
            if (system.dialect().isCurrent()) {
                list.error("empty-list", "is empty, but must hold the group that gives the plant's bus");
            }
            return null;
        }
        if (groups.size() > 1) {
            KeyRules.refuse(list, "more than one unit group in a plant", "merge the groups into one");
        }
        JsonValue group = groups.getFirst();
        group.read(RegistryFile.NAME);
        return new UnitGroup(
                group.read(RegistryFile.ID), system.buses().resolve(group.get(RegistryFile.BUS)), turbines(group));
    }

    private static Turbines turbines(JsonValue json) {
        return new Turbines(TURBINED.read(json), GENERATION.read(json));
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
