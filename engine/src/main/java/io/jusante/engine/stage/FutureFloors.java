package io.jusante.engine.stage;

import io.jusante.engine.model.Horizon;

/** Values that each stage's future cost cannot go below. Zero will not do, as exports and wind earn money. */
final class FutureFloors {
    private FutureFloors() {}

    /** @param lowestCosts by stage, in $ */
    static double[] of(Horizon horizon, double[] lowestCosts) {
        int last = lowestCosts.length - 1;
        double[] floors = new double[lowestCosts.length];
        floors[last] = afterLastStage(horizon, lowestCosts);
        for (int stage = last; stage > 0; stage--) {
            floors[stage - 1] = lowestCosts[stage] + horizon.stages().get(stage).discount() * floors[stage];
        }
        return floors;
    }

    private static double afterLastStage(Horizon horizon, double[] lowestCosts) {
        Integer start = horizon.cycleStart();
        if (start == null) {
            return 0;
        }
        double oneCycle = 0;
        double discount = 1;
        for (int stage = start; stage < lowestCosts.length; stage++) {
            oneCycle += discount * lowestCosts[stage];
            discount *= horizon.stages().get(stage).discount();
        }
        return oneCycle / (1 - discount);
    }
}
