package io.jusante.engine.simulation.table;

import io.jusante.engine.model.Range;

/** Which storage limits a reservoir touches at the end of a stage. */
public enum StorageBinding {
    NONE(0),
    BELOW_MINIMUM(1),
    ABOVE_MAXIMUM(2),
    BOTH(3);

    private final int code;

    StorageBinding(int code) {
        this.code = code;
    }

    public int code() {
        return code;
    }

    public static StorageBinding of(double storageHm3, Range limits) {
        boolean full = Tolerance.reaches(storageHm3, limits.max());
        if (Tolerance.reaches(-storageHm3, -limits.min())) {
            return full ? BOTH : BELOW_MINIMUM;
        }
        return full ? ABOVE_MAXIMUM : NONE;
    }
}
