package io.jusante.io.newave.deck;

import java.util.List;

/**
 * When a plant fills its dead volume and gets its units.
 *
 * @param fillingStage equal to the entry if the plant does not fill within the study
 * @param entryStage from which it is in service; {@link #NEVER} if it does not get there within the study
 * @param filledPercent of the dead volume, when filling starts
 */
public record Expansion(int fillingStage, int entryStage, double filledPercent, List<NewUnit> units) {
    public static final int NEVER = Integer.MAX_VALUE;
    static final Expansion NONE = new Expansion(0, 0, 0, List.of());

    /** Sets count from 0. */
    public record NewUnit(int stage, int set) {}

    public boolean fills() {
        return fillingStage < entryStage;
    }

    public long unitsAdded(int set, int stage) {
        return units.stream()
                .filter(unit -> unit.set() == set && unit.stage() <= stage)
                .count();
    }
}
