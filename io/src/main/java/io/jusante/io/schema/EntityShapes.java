package io.jusante.io.schema;

import static io.jusante.io.options.Dialect.CURRENT;
import static io.jusante.io.schema.Key.optional;
import static io.jusante.io.schema.Key.refused;
import static io.jusante.io.schema.Key.required;
import static io.jusante.io.schema.Shapes.AMOUNT;
import static io.jusante.io.schema.Shapes.BOOLEAN;
import static io.jusante.io.schema.Shapes.COUNT;
import static io.jusante.io.schema.Shapes.DATE;
import static io.jusante.io.schema.Shapes.INTEGER;
import static io.jusante.io.schema.Shapes.NUMBER;
import static io.jusante.io.schema.Shapes.TEXT;
import static io.jusante.io.schema.Shapes.entries;
import static io.jusante.io.schema.Shapes.list;
import static io.jusante.io.schema.Shapes.number;
import static io.jusante.io.schema.Shapes.object;
import static io.jusante.io.schema.Shapes.oneOf;

import io.jusante.engine.model.Contract;
import io.jusante.io.files.Limit;
import java.util.ArrayList;
import java.util.List;

/** The registries under {@code system/}, but for hydro plants. */
final class EntityShapes {
    static final Key ID = required("id", INTEGER, "Unique within this list.");
    static final Key NAME = required("name", TEXT, "The name shown in results.");
    static final Key BUS = required("bus_id", INTEGER, "The bus that it is connected to.");
    static final Key HYDRO = required("hydro_id", INTEGER, "The plant.");

    private static final Key START_DATE = optional(
                    "operational_start_date", DATE, "Marks the current format. It does not decide service.")
            .requiredIn(CURRENT);

    private EntityShapes() {}

    static Shape buses() {
        Key deficit =
                optional("deficit_segments", PenaltyShapes.DEFICIT_SEGMENTS, "Replaces the list in penalties.json.");
        return object(required("buses", entries(ID, NAME, START_DATE, deficit), "The nodes of the network."));
    }

    static Shape lines() {
        Shape capacity = object(
                required("direct_mw", AMOUNT, "From source to target."),
                required("reverse_mw", AMOUNT, "From target to source."));
        return registry(
                "lines",
                required("source_bus_id", INTEGER, "Where direct flow starts."),
                required("target_bus_id", INTEGER, "Where direct flow ends."),
                required("capacity", capacity, "The most that can be sent."),
                optional("exchange_cost", AMOUNT, "$/MWh; replaces that of penalties.json."),
                optional("losses_percent", number(Limit.between(0, 100)), "Of the flow sent (default 0)."));
    }

    static Shape hydroGroups() {
        Key storage = optional(
                "storage_productivity_mw_per_m3s",
                AMOUNT,
                "Weighs the stored water (default: the sum down the cascade).");
        Key inflow = optional(
                "inflow_productivity_mw_per_m3s",
                AMOUNT,
                "Weighs the incremental inflow (default: the sum down the cascade).");
        Shape changes =
                entries(required("start_stage_id", INTEGER, "The first stage with these values."), storage, inflow);
        Shape members = entries(
                HYDRO, storage, inflow, optional("changes", changes, "Other productivities, from some stage on."));
        Shape groups = entries(ID, NAME, required("hydros", members, "The plants. One may be in several groups."));
        return object(required("hydro_groups", groups, "Plants whose stored and inflow energy are reported together."));
    }

    static Shape thermals() {
        Shape lead = object(
                required("lead_stages", COUNT, "Stages from order to delivery.").alias("lag_stages"),
                refused("lead_time_hours"));
        return registry(
                "thermals",
                BUS,
                required("cost_per_mwh", AMOUNT, "$/MWh."),
                required("generation", range("mw"), "The limits on its output."),
                optional("anticipated_config", lead, "Its output must be ordered ahead.")
                        .alias("gnl_config"));
    }

    static Shape nonControllables() {
        return registry(
                "non_controllable_sources",
                BUS,
                required("max_generation_mw", AMOUNT, "Installed capacity."),
                optional("curtailment_cost", AMOUNT, "$/MWh; replaces that of penalties.json."),
                optional("allow_curtailment", BOOLEAN, "False makes it produce all that is available."));
    }

    static Shape pumpingStations() {
        return registry(
                "pumping_stations",
                BUS,
                required("source_hydro_id", INTEGER, "The reservoir drawn from."),
                required("destination_hydro_id", INTEGER, "The reservoir filled."),
                required("consumption_mw_per_m3s", AMOUNT, "The power that pumping takes."),
                required("flow", range("m3s"), "The limits on its flow."));
    }

    static Shape contracts() {
        return registry(
                "contracts",
                BUS,
                required("type", oneOf(Contract.Direction.class), "An import supplies the bus."),
                required("price_per_mwh", NUMBER, "A cost, so revenue is negative."),
                required("limits", range("mw"), "The limits on its power."));
    }

    /** A file of equipment, which can enter and leave service. */
    static Shape registry(String listKey, Key... own) {
        List<Key> keys = new ArrayList<>(List.of(ID, NAME, START_DATE));
        keys.addAll(List.of(own));
        keys.add(optional("entry_stage_id", INTEGER, "The first stage in service."));
        keys.add(optional("exit_stage_id", INTEGER, "The first stage out of service."));
        return object(required(listKey, list(object(keys)), "The order of entries does not matter."));
    }

    static Shape range(String stem) {
        return object(required("min_" + stem, AMOUNT, "The least."), required("max_" + stem, AMOUNT, "The most."));
    }
}
