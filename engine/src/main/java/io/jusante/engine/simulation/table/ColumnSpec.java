package io.jusante.engine.simulation.table;

/**
 * What a column holds.
 *
 * @param unit empty for a pure number or a code
 */
public record ColumnSpec(Type type, boolean nullable, String unit, String description) {
    public enum Type {
        I8,
        I32,
        I64,
        F64,
        BOOL,
        STRING
    }

    public static final ColumnSpec STAGE = integer("Position of the stage along the scenario, from 0");
    public static final ColumnSpec NODE = integer("Id of the node; on a chain, the position of the stage in the study");
    public static final ColumnSpec BLOCK = integer("Position of the block in its stage; null for a whole stage")
            .orNull();
    public static final ColumnSpec STATE = code("See operative_state in codes.json");

    public static ColumnSpec number(String unit, String description) {
        return new ColumnSpec(Type.F64, false, unit, description);
    }

    public static ColumnSpec integer(String description) {
        return new ColumnSpec(Type.I32, false, "", description);
    }

    public static ColumnSpec count(String unit, String description) {
        return new ColumnSpec(Type.I64, false, unit, description);
    }

    public static ColumnSpec code(String description) {
        return new ColumnSpec(Type.I8, false, "", description);
    }

    public static ColumnSpec money(String description) {
        return number("$", description);
    }

    public static ColumnSpec flow(String description) {
        return number("m3/s", description);
    }

    public static ColumnSpec volume(String description) {
        return number("hm3", description);
    }

    public static ColumnSpec power(String description) {
        return number("MW", description);
    }

    public static ColumnSpec energy(String description) {
        return number("MWh", description);
    }

    public static ColumnSpec flag(String description) {
        return new ColumnSpec(Type.BOOL, false, "", description);
    }

    public static ColumnSpec text(String description) {
        return new ColumnSpec(Type.STRING, false, "", description);
    }

    public ColumnSpec orNull() {
        return new ColumnSpec(type, true, unit, description);
    }
}
