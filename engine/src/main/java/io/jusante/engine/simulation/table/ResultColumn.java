package io.jusante.engine.simulation.table;

/** A column of an output table. */
public interface ResultColumn {
    /** Its position in the table. */
    int ordinal();

    String header();

    ColumnSpec spec();
}
