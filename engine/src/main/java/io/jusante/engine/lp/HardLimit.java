package io.jusante.engine.lp;

import io.jusante.engine.model.Entity;
import io.jusante.engine.model.GenericConstraint;

/**
 * One side of a limit that has no price, in an elastic LP.
 *
 * @param column how far the limit is missed, in a unit that is comparable among the limits of one priority
 * @param scale turns that into the limit's own unit
 */
public record HardLimit(Kind kind, Label label, int column, double scale) {
    /** When not all limits can hold, those of an earlier priority come first. */
    public enum Priority {
        PHYSICS,
        STORAGE,
        RULES,
        LATER_STAGES
    }

    /**
     * A sort of limit. Each kind of equipment declares its own.
     *
     * @param code what the result table holds for it, and {@code key} its name in {@code codes.json}
     */
    public record Kind(
            int code, String key, Class<? extends Entity> owner, Priority priority, String phrase, String unit) {
        public static final Kind CONSTRAINT =
                new Kind(3, "constraint", GenericConstraint.class, Priority.RULES, "bound", "");
        public static final Kind LATER_STAGES =
                new Kind(8, "later_stages", Entity.class, Priority.LATER_STAGES, "feasibility cut", "");
    }
}
