package io.jusante.engine.simulation.table;

import io.jusante.engine.model.Range;

/** Which storage limits a reservoir touches at the end of a stage. The ordinal is the code in the files. */
public enum StorageBinding {
    NONE,
    BELOW_MINIMUM,
    ABOVE_MAXIMUM,
    BOTH;

    public static StorageBinding of(double storageHm3, Range limits) {
        boolean full = Tolerance.reaches(storageHm3, limits.max());
        if (Tolerance.reaches(-storageHm3, -limits.min())) {
            return full ? BOTH : BELOW_MINIMUM;
        }
        return full ? ABOVE_MAXIMUM : NONE;
    }
}
