package io.jusante.engine.simulation.table;

/** What a piece of equipment is doing in a block. The ordinal is the code in the files. */
public enum OperativeState {
    /** Before its entry or after its exit. */
    DEACTIVATED,
    /** In the system, but without capacity: an outage, or a reservoir that is still filling. */
    MAINTENANCE,
    OPERATING,
    /** At its upper limit. */
    SATURATED;

    public static OperativeState of(boolean inService, double value, double capacity) {
        if (!inService) {
            return DEACTIVATED;
        }
        if (capacity <= 0) {
            return MAINTENANCE;
        }
        return Tolerance.reaches(value, capacity) ? SATURATED : OPERATING;
    }
}
