package io.jusante.engine.model;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A hydro plant's data at one stage.
 *
 * @param blocks the limits of each block
 * @param fillingInflowM3s the least flow that a filling reservoir must hold back
 * @param fillingDeadline whether this is the last stage before entry, at whose end the dead volume must be full
 * @param fillingFloorHm3 what a filling reservoir must hold as the stage ends, to be full in time; 0 for no floor
 * @param withdrawalM3s positive takes water out; negative adds it
 */
public record HydroStage(
        Status status,
        Range storageHm3,
        List<Limits> blocks,
        double fillingInflowM3s,
        boolean fillingDeadline,
        double fillingFloorHm3,
        double withdrawalM3s,
        Production production,
        @Nullable Evaporation evaporation,
        HydroPenalties penalties) {

    public enum Status {
        ABSENT,
        FILLING,
        OPERATING
    }

    /**
     * Both ends of the outflow, and the minimums of turbined flow and generation, are soft; the rest is hard. The
     * diversion is {@link Range#ZERO} without a channel.
     *
     * @param groupedCells by cell, if the plant has several unit groups. Its flow and generation are then their sums
     */
    public record Limits(
            Range turbinedM3s,
            Range outflowM3s,
            Range generationMw,
            Range spillageM3s,
            Range diversionM3s,
            List<HydroCell.Limits> groupedCells) {

        public Limits {
            groupedCells = List.copyOf(groupedCells);
        }

        /** For a plant with one unit group. */
        public Limits(Range turbinedM3s, Range outflowM3s, Range generationMw, Range spillageM3s, Range diversionM3s) {
            this(turbinedM3s, outflowM3s, generationMw, spillageM3s, diversionM3s, List.of());
        }

        /** While the plant operates, those of one of its {@link Hydro#cells}. */
        public HydroCell.Limits cell(int cell) {
            if (!groupedCells.isEmpty()) {
                return groupedCells.get(cell);
            }
            HydroCell.Capacity onlyGroup = new HydroCell.Capacity(turbinedM3s.max(), generationMw.max());
            return new HydroCell.Limits(turbinedM3s, generationMw, List.of(onlyGroup));
        }
    }

    /**
     * Evaporation in m3/s, as a line in the mean of the initial and final storage.
     *
     * @param byBlock whether each block of the stage, which is chronological, has a rate and a mean of its own
     */
    public record Evaporation(double interceptM3s, double m3sPerHm3, boolean byBlock) {
        /** With one rate for the stage. */
        public Evaporation(double interceptM3s, double m3sPerHm3) {
            this(interceptM3s, m3sPerHm3, false);
        }
    }

    public HydroStage {
        blocks = List.copyOf(blocks);
    }
}
