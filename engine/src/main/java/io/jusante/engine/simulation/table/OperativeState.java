package io.jusante.engine.simulation.table;

import java.util.List;

/** What a piece of equipment is doing in a block. */
public enum OperativeState {
    /** Before its entry or after its exit. */
    DEACTIVATED(0),
    /** In the system, but without capacity: an outage, or a reservoir that is still filling. */
    MAINTENANCE(1),
    OPERATING(2),
    /** At its upper limit. */
    SATURATED(3);

    /** By code. */
    public static final List<String> NAMES = List.of("deactivated", "maintenance", "operating", "saturated");

    private final int code;

    OperativeState(int code) {
        this.code = code;
    }

    public int code() {
        return code;
    }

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
