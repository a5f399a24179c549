package io.jusante.engine.model;

/**
 * A hydro plant's prices at one stage, in $ per m3/s and hour unless the name gives another unit.
 *
 * @param turbined what is really charged: 0 where the case's format exempts the plant's production model
 */
public record HydroPenalties(
        double spillage,
        double diversion,
        double turbined,
        double storageBelowPerHm3,
        double fillingTargetPerHm3,
        double turbinedBelow,
        double outflowBelow,
        double outflowAbove,
        double generationBelowPerMwh,
        double evaporationAbove,
        double evaporationBelow,
        double withdrawalAbove,
        double withdrawalBelow,
        double addedInflow) {}
