package io.jusante.engine.simulation.table;

import java.util.Locale;

/** A column of an output table. Each table is an enum of these, in file order and named as in the file. */
public interface ResultColumn {
    String name();

    ColumnSpec spec();

    default String header() {
        return name().toLowerCase(Locale.ROOT);
    }
}
