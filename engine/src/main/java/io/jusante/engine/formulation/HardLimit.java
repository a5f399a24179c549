package io.jusante.engine.formulation;

import io.jusante.engine.model.Entity;
import io.jusante.engine.model.PowerSystem;
import java.util.Arrays;
import java.util.List;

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

    /** The codes are those of the result table. */
    public enum Kind {
        WATER(0, Priority.PHYSICS, "water balance", "m3/s"),
        COMMITMENT(1, Priority.PHYSICS, "GNL commitment", "MW"),
        STORAGE(2, Priority.STORAGE, "minimum storage", "hm3"),
        CONSTRAINT(3, Priority.RULES, "bound", ""),
        SPILLAGE(4, Priority.RULES, "spillage limit", "m3/s"),
        DIVERSION(5, Priority.RULES, "minimum diversion", "m3/s"),
        PUMPING(6, Priority.RULES, "minimum pumped flow", "m3/s"),
        PRODUCTION(7, Priority.RULES, "production plane", "MW"),
        LATER_STAGES(8, Priority.LATER_STAGES, "feasibility cut", "");

        private final int code;
        private final Priority priority;
        private final String phrase;
        private final String unit;

        Kind(int code, Priority priority, String phrase, String unit) {
            this.code = code;
            this.priority = priority;
            this.phrase = phrase;
            this.unit = unit;
        }

        public static Kind ofCode(int code) {
            return Arrays.stream(values())
                    .filter(kind -> kind.code == code)
                    .findFirst()
                    .orElseThrow();
        }

        /** Who can have a limit of this kind. */
        public List<? extends Entity> owners(PowerSystem system) {
            return switch (this) {
                case WATER, STORAGE, SPILLAGE, DIVERSION, PRODUCTION -> system.hydros();
                case COMMITMENT -> system.thermals();
                case CONSTRAINT -> system.constraints();
                case PUMPING -> system.pumpingStations();
                case LATER_STAGES -> List.of();
            };
        }

        public int code() {
            return code;
        }

        public Priority priority() {
            return priority;
        }

        public String phrase() {
            return phrase;
        }

        public String unit() {
            return unit;
        }
    }
}
