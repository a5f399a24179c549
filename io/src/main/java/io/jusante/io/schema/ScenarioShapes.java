package io.jusante.io.schema;

import static io.jusante.io.schema.Key.optional;
import static io.jusante.io.schema.Key.required;
import static io.jusante.io.schema.Shapes.INDEX;
import static io.jusante.io.schema.Shapes.INTEGER;
import static io.jusante.io.schema.Shapes.NUMBER;
import static io.jusante.io.schema.Shapes.POSITIVE;
import static io.jusante.io.schema.Shapes.TEXT;
import static io.jusante.io.schema.Shapes.byName;
import static io.jusante.io.schema.Shapes.entries;
import static io.jusante.io.schema.Shapes.list;
import static io.jusante.io.schema.Shapes.object;
import static io.jusante.io.schema.Shapes.oneOf;

/** The correlation of noise, and the files of block factors. */
final class ScenarioShapes {
    private static final Key STAGE = required("stage_id", INTEGER, "The stage.");
    private static final Key BLOCK = required("block_id", INDEX, "The block.");

    private ScenarioShapes() {}

    static Shape correlation() {
        Shape members = entries(
                required("type", oneOf("inflow", "load", "ncs"), "The same throughout a group."),
                required("id", INTEGER, "A hydro plant, bus or source."));
        Shape groups = entries(
                required("name", TEXT, "The group's name."),
                required("entities", members, "In the order of the matrix."),
                required("matrix", list(list(NUMBER)), "Symmetric, with ones on the diagonal."));
        Shape profile = object(required("correlation_groups", groups, "Groups are independent of each other."));
        return object(
                required("method", TEXT, "spectral or cholesky; both run as spectral."),
                required("profiles", byName(profile), "By name. Stages that are not scheduled use default."),
                optional(
                        "schedule",
                        entries(STAGE, required("profile_name", TEXT, "Its profile.")),
                        "Profiles by stage."));
    }

    static Shape loadFactors() {
        return factors("load_factors", "bus_id", entries(BLOCK, required("factor", POSITIVE, "Multiplies the load.")));
    }

    static Shape availabilityFactors() {
        Shape blocks = entries(BLOCK, required("factor", POSITIVE, "Multiplies the availability."));
        return factors("non_controllable_factors", "ncs_id", blocks);
    }

    private static Shape factors(String listKey, String idKey, Shape blocks) {
        Shape list = entries(
                required(idKey, INTEGER, "What the factors apply to."),
                STAGE,
                required("block_factors", blocks, "A block that is left out has the factor 1."));
        return object(required(listKey, list, "One entry per entity and stage."));
    }
}
