package io.jusante.io.schema;

import static io.jusante.io.options.Dialect.CLASSIC;
import static io.jusante.io.options.Dialect.CURRENT;
import static io.jusante.io.schema.Key.inert;
import static io.jusante.io.schema.Key.optional;
import static io.jusante.io.schema.Key.refused;
import static io.jusante.io.schema.Key.required;
import static io.jusante.io.schema.Shapes.AMOUNT;
import static io.jusante.io.schema.Shapes.ANYTHING;
import static io.jusante.io.schema.Shapes.COUNT;
import static io.jusante.io.schema.Shapes.EMPTY;
import static io.jusante.io.schema.Shapes.FRACTION;
import static io.jusante.io.schema.Shapes.INTEGER;
import static io.jusante.io.schema.Shapes.NUMBER;
import static io.jusante.io.schema.Shapes.byFormat;
import static io.jusante.io.schema.Shapes.either;
import static io.jusante.io.schema.Shapes.entries;
import static io.jusante.io.schema.Shapes.integer;
import static io.jusante.io.schema.Shapes.list;
import static io.jusante.io.schema.Shapes.object;
import static io.jusante.io.schema.Shapes.oneOf;
import static io.jusante.io.schema.Shapes.tagged;

import io.jusante.io.files.Limit;
import java.util.List;
import java.util.stream.Stream;

/** {@code hydros.json} and {@code hydro_production_models.json}. */
final class HydroShapes {
    private static final Shape MODEL = oneOf("constant_productivity", "linearized_head", "fpha");
    private static final List<Key> TURBINES = List.of(
            required("min_turbined_m3s", AMOUNT, "The least flow through the turbines."),
            required("max_turbined_m3s", AMOUNT, "The most flow through the turbines."),
            required("min_generation_mw", NUMBER, "The least output."),
            required("max_generation_mw", NUMBER, "The most output."));

    private HydroShapes() {}

    static Shape hydros() {
        Shape outflow = object(
                required("min_outflow_m3s", AMOUNT, "The least."),
                optional("max_outflow_m3s", AMOUNT, "The most; null for no limit."));
        Shape generation = with(
                TURBINES,
                required("model", MODEL, "How water becomes power."),
                optional("productivity_mw_per_m3s", AMOUNT, "Required unless the model is fpha.")
                        .only(CLASSIC));
        Shape diversion = object(
                required("downstream_id", INTEGER, "The plant that the channel feeds."),
                required("max_flow_m3s", AMOUNT, "The channel's capacity."));
        Shape group = with(TURBINES, EntityShapes.ID, EntityShapes.NAME, EntityShapes.BUS);
        return EntityShapes.registry(
                "hydros",
                optional("bus_id", INTEGER, "Its bus. Required unless a unit group gives it.")
                        .only(CLASSIC),
                optional("unit_groups", byFormat(list(group), list(group, 1)), "One group, which gives the bus.")
                        .requiredIn(CURRENT),
                optional("downstream_id", INTEGER, "The plant that receives turbined and spilled water."),
                required("reservoir", EntityShapes.range("storage_hm3"), "The limits on total volume."),
                required("outflow", outflow, "The limits on the water released."),
                required("generation", generation, "The turbines."),
                optional("tailrace", tailrace(), "The water level below the dam."),
                optional("hydraulic_losses", losses(), "The head lost on the way to the turbines."),
                optional(
                        "efficiency",
                        tagged("constant", "The only form.", required("value", FRACTION, "A fraction.")),
                        "Of the units."),
                optional("evaporation", evaporation(), "Needs the plant's rows in hydro_geometry."),
                optional("diversion", diversion, "A channel to another plant."),
                optional(
                        "filling", byFormat(filling(), EMPTY), "The filling of its dead volume, up to entry_stage_id."),
                optional("penalties", PenaltyShapes.hydro(false), "Replace those of penalties.json."),
                optional("specific_productivity_mw_per_m3s_per_m", NUMBER, "Without effect."),
                refused("travel_time_hours"));
    }

    static Shape productionModels() {
        Shape range = with(
                choice(),
                required("start_stage_id", INTEGER, "The first stage."),
                optional("end_stage_id", INTEGER, "The last stage; null for no end."));
        Shape ranged = object(
                EntityShapes.HYDRO,
                required("selection_mode", oneOf("stage_ranges"), "The model depends on the stage."),
                required("stage_ranges", list(range), "The first that matches applies."));
        Shape seasonal = object(
                EntityShapes.HYDRO,
                required("selection_mode", oneOf("seasonal"), "The model depends on the season."),
                required("default_model", MODEL, "For seasons that are not listed."),
                required(
                        "seasons",
                        list(with(choice(), required("season_id", INTEGER, "The season."))),
                        "Models by season."));
        return object(
                required("production_models", list(either(ranged, seasonal)), "At most one entry per plant."),
                optional("fpha_plane_reduction", ANYTHING, "Not supported where planes are computed."));
    }

    private static List<Key> choice() {
        return List.of(
                required("model", MODEL, "How water becomes power."),
                optional("productivity_mw_per_m3s", AMOUNT, "Replaces the plant's.")
                        .alias("productivity_override"),
                optional("fpha_config", fpha(), "Where the planes come from."),
                inert("reference_volume"));
    }

    private static Shape fpha() {
        Shape points = integer(Limit.atLeast(2));
        Shape window = object(
                optional("volume_min_hm3", NUMBER, "The lowest volume."),
                optional("volume_max_hm3", NUMBER, "The highest volume."),
                optional("volume_min_percentile", FRACTION, "The lowest volume, as a share of the storage range."),
                optional("volume_max_percentile", FRACTION, "The highest volume, as a share of the storage range."));
        return object(
                required(
                        "source",
                        byFormat(oneOf("precomputed", "computed"), oneOf("precomputed")),
                        "precomputed reads fpha_hyperplanes."),
                optional("volume_discretization_points", points, "Default 5."),
                optional("turbine_discretization_points", points, "Default 5."),
                optional("spillage_discretization_points", points, "Default 5."),
                optional("max_planes_per_hydro", COUNT, "Default 10."),
                optional("fitting_window", window, "The volumes over which planes are fitted."));
    }

    private static Shape tailrace() {
        Shape points =
                entries(required("outflow_m3s", AMOUNT, "The outflow."), required("height_m", NUMBER, "The level."));
        return either(
                tagged(
                        "polynomial",
                        "A polynomial in the outflow.",
                        required("coefficients", list(NUMBER), "The constant first.")),
                tagged("piecewise", "Straight between points.", required("points", points, "Levels by outflow.")));
    }

    private static Shape losses() {
        return either(
                tagged("factor", "A share of the head.", required("value", FRACTION, "The share.")),
                tagged("constant", "A fixed height.", required("value_m", AMOUNT, "The height.")));
    }

    private static Shape evaporation() {
        return object(
                optional("coefficients_mm", list(NUMBER, 12), "By month, from January."),
                optional("reference_volumes_hm3", list(NUMBER, 12), "Where the area is linearised, by month."));
    }

    private static Shape filling() {
        return object(
                required("start_stage_id", INTEGER, "The first stage of filling."),
                optional("filling_inflow_m3s", AMOUNT, "The inflow held back (default 0)."),
                refused("filling_min_rate_m3s"));
    }

    private static Shape with(List<Key> shared, Key... own) {
        return object(Stream.concat(Stream.of(own), shared.stream()).toList());
    }
}
