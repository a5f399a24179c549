package io.jusante.io.schema;

import static io.jusante.io.options.Dialect.CLASSIC;
import static io.jusante.io.schema.Key.inert;
import static io.jusante.io.schema.Key.optional;
import static io.jusante.io.schema.Key.refused;
import static io.jusante.io.schema.Key.required;
import static io.jusante.io.schema.Shapes.BOOLEAN;
import static io.jusante.io.schema.Shapes.NO_ENTRIES;
import static io.jusante.io.schema.Shapes.NUMBER;
import static io.jusante.io.schema.Shapes.TEXT;
import static io.jusante.io.schema.Shapes.byFormat;
import static io.jusante.io.schema.Shapes.entries;
import static io.jusante.io.schema.Shapes.list;
import static io.jusante.io.schema.Shapes.object;
import static io.jusante.io.schema.Shapes.oneOf;

/** Generic constraints and their parameters. */
final class ConstraintShapes {
    private static final Key EXPRESSION =
            required("expression", TEXT, "Such as 2 * thermal_generation(5) - hydro_generation(3, 0).");
    private static final Key DESCRIPTION = optional("description", TEXT, "A note for readers.");
    private static final Key REFERENCE = required("name", TEXT, "Expressions write it as @name.");

    private ConstraintShapes() {}

    static Shape constraints() {
        Shape slack = object(
                required("enabled", BOOLEAN, "False makes the rule hard."),
                optional("penalty", NUMBER, "$ per unit of violation and hour; positive and required when enabled."),
                refused("penalty_basis"));
        Shape constraints = entries(
                required("id", Shapes.INTEGER, "Unique within this list."),
                required("name", TEXT, "The name shown in results."),
                DESCRIPTION,
                EXPRESSION,
                required("sense", oneOf("<=", ">=", "=="), "How the expression compares with its bound.")
                        .only(CLASSIC),
                required("slack", slack, "Whether the rule may be broken, at a price."));
        return object(
                required("constraints", constraints, "Each applies where generic_constraint_bounds has a row."),
                optional(
                        "expressions",
                        byFormat(NO_ENTRIES, entries(REFERENCE, EXPRESSION, DESCRIPTION)),
                        "Named expressions."));
    }

    static Shape parameters() {
        Shape kinds = byFormat(
                oneOf("constant", "per_stage", "seasonal", "computed"),
                oneOf("constant", "per_stage", "seasonal", "per_stage_block", "computed"));
        Shape parameters = entries(
                required("id", Shapes.INTEGER, "Unique within this list."),
                REFERENCE,
                required("kind", kinds, "What it varies by. Expressions cannot use one that is computed."),
                optional("value", NUMBER, "constant: the value."),
                optional("values", list(list(NUMBER, 2)), "per_stage, seasonal: [stage from 0 or season, value]."),
                optional("block_values", list(list(NUMBER, 3)), "per_stage_block: [stage from 0, block, value]."),
                inert("computed_spec"));
        return object(required("scalar_parameters", parameters, "Named numbers."));
    }
}
