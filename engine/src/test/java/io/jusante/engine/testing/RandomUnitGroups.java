package io.jusante.engine.testing;

import io.jusante.engine.equipment.hydro.HydroKind;
import io.jusante.engine.model.GenericConstraint;
import io.jusante.engine.model.Hydro;
import io.jusante.engine.model.HydroCell;
import io.jusante.engine.model.HydroStage;
import io.jusante.engine.model.Range;
import java.util.List;
import java.util.SplittableRandom;

/** Draws a plant's unit groups and filling floors, from a stream of their own. */
final class RandomUnitGroups {
    private final SplittableRandom random;
    private final boolean grouped;
    private final List<HydroCell> severalCells;

    RandomUnitGroups(long seed, int buses) {
        random = new SplittableRandom(seed);
        grouped = random.nextBoolean();
        double share = random.nextDouble(0.1, 0.9);
        severalCells = grouped && buses > 1 && random.nextInt(4) > 0
                ? List.of(new HydroCell(0, share), new HydroCell(1, 1 - share))
                : List.of();
    }

    List<HydroCell> severalCells() {
        return severalCells;
    }

    double fillingFloorHm3(HydroStage.Status status, double deadHm3) {
        return status == HydroStage.Status.FILLING && random.nextBoolean() ? random.nextDouble(deadHm3) : 0;
    }

    /** Shares the limits of a plant out among its cells. */
    List<HydroStage.Limits> split(List<HydroStage.Limits> blocks) {
        return grouped ? blocks.stream().map(this::split).toList() : blocks;
    }

    /** Some of the terms on a plant's turbines name one of its buses. */
    static GenericConstraint.Term atSomeBus(GenericConstraint.Term term, List<Hydro> hydros) {
        boolean divisible = List.of(HydroKind.TURBINED, HydroKind.GENERATION).contains(term.quantity())
                && !hydros.get(term.entity()).severalCells().isEmpty();
        if (!divisible || term.coefficient() < 0) {
            return term;
        }
        return new GenericConstraint.Term(
                term.coefficient(), term.quantity(), term.entity(), term.block(), term.block() % 2);
    }

    private HydroStage.Limits split(HydroStage.Limits plant) {
        List<HydroCell.Limits> cells = severalCells.isEmpty()
                ? List.of(cell(plant, 1))
                : severalCells.stream().map(cell -> cell(plant, cell.share())).toList();
        return new HydroStage.Limits(
                plant.turbinedM3s(),
                plant.outflowM3s(),
                plant.generationMw(),
                plant.spillageM3s(),
                plant.diversionM3s(),
                cells);
    }

    private HydroCell.Limits cell(HydroStage.Limits plant, double share) {
        Range flow = times(plant.turbinedM3s(), share);
        Range power = times(plant.generationMw(), share);
        HydroCell.Capacity first =
                new HydroCell.Capacity(random.nextDouble(flow.max()), random.nextDouble(power.max()));
        HydroCell.Capacity second = new HydroCell.Capacity(flow.max() - first.m3s(), power.max() - first.mw());
        return new HydroCell.Limits(flow, power, List.of(first, second));
    }

    private static Range times(Range range, double share) {
        return new Range(share * range.min(), share * range.max());
    }
}
