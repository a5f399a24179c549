package io.jusante.io.parquet;

/**
 * A top-level column of a Parquet file.
 *
 * @param typeName its physical type and annotation, for messages
 * @param position its place among the file's top-level columns
 */
public record StoredColumn(String name, Kind kind, String typeName, int position) {

    /** What the values mean. All kinds but the last two are read as numbers. */
    public enum Kind {
        NUMBER,
        /** 0 or 1. */
        BOOLEAN,
        /** Days since 1970. */
        DATE,
        /** Whole seconds since 1970 on a clock of no particular time zone. */
        TIMESTAMP,
        /** Whole seconds since 1970 in UTC. */
        INSTANT,
        TEXT,
        /** Lists, structures, times of day and raw bytes, which cannot be read. */
        OTHER;

        public boolean isTime() {
            return this == DATE || this == TIMESTAMP || this == INSTANT;
        }
    }
}
