package io.jusante.io.options;

/** The two generations of the case format. */
public enum Dialect {
    /** The format of Cobre 0.5.1. */
    CLASSIC,
    /** The format of Cobre 0.18, recognised by the {@code operational_start_date} of its buses. */
    CURRENT;

    public boolean isCurrent() {
        return this == CURRENT;
    }
}
