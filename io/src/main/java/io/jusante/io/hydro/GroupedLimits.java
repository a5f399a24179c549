package io.jusante.io.hydro;

import io.jusante.engine.model.HydroCell;
import io.jusante.engine.model.Range;
import io.jusante.io.system.Plant;
import io.jusante.io.system.Plant.Turbines;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The limits of a plant and of its unit groups in one block, after overrides, and those that follow for its cells.
 *
 * @param groups in the order of the plant's
 */
record GroupedLimits(Plant plant, Turbines own, List<Turbines> groups) {

    /** Empty unless the plant has several groups. */
    List<HydroCell.Limits> cells() {
        if (groups.size() < 2) {
            return List.of();
        }
        List<HydroCell> cells = plant.cells();
        return cells.stream()
                .map(cell -> cell(onBus(cell.bus()), cells.size() == 1))
                .toList();
    }

    /** What the cells can do together. The minimums are soft, so they may end up above the maximums. */
    Turbines total() {
        if (groups.size() < 2) {
            return groups.isEmpty() ? own : within(groups.getFirst(), true);
        }
        return sum(cells().stream()
                .map(cell -> new Turbines(cell.turbinedM3s(), cell.generationMw()))
                .toList());
    }

    private List<Turbines> onBus(int bus) {
        return IntStream.range(0, groups.size())
                .filter(group -> plant.unitGroups().get(group).bus() == bus)
                .mapToObj(groups::get)
                .toList();
    }

    private HydroCell.Limits cell(List<Turbines> members, boolean alone) {
        Turbines limits = within(sum(members), alone);
        List<HydroCell.Capacity> capacities = members.stream()
                .map(group -> new HydroCell.Capacity(
                        group.flowM3s().max(), group.powerMw().max()))
                .toList();
        return new HydroCell.Limits(limits.flowM3s(), limits.powerMw(), capacities);
    }

    /** The plant's maximums bind each cell. Its minimums can bind only a cell that is alone. */
    private Turbines within(Turbines cell, boolean alone) {
        return new Turbines(within(cell.flowM3s(), own.flowM3s(), alone), within(cell.powerMw(), own.powerMw(), alone));
    }

    private static Range within(Range cell, Range plant, boolean alone) {
        return new Range(alone ? Math.max(cell.min(), plant.min()) : cell.min(), Math.min(cell.max(), plant.max()));
    }

    private static Turbines sum(List<Turbines> parts) {
        return new Turbines(
                Range.sum(parts.stream().map(Turbines::flowM3s).toList()),
                Range.sum(parts.stream().map(Turbines::powerMw).toList()));
    }
}
