package io.jusante.engine.model;

import java.util.List;

/**
 * How a study's water is counted as energy in its results.
 *
 * @param reservoirsHm3 by plant, the volumes at which it is empty and full, whatever limits a stage lays on it
 */
public record EnergyAccounts(List<Range> reservoirsHm3, List<HydroGroup> groups) {
    public EnergyAccounts {
        reservoirsHm3 = List.copyOf(reservoirsHm3);
        groups = List.copyOf(groups);
    }
}
