package io.jusante.io.hydro;

import io.jusante.engine.model.HydroStage.Status;
import io.jusante.engine.model.Stage;
import io.jusante.io.calendar.Stages;
import io.jusante.io.system.Plant;

/** What a plant must hold back, or hold, at each stage at which it fills its dead volume. At others, nothing. */
final class FillingSchedule {
    private static final int PAST_THE_HORIZON = -1;

    private final double[] inflowM3s;
    private final double[] floorHm3;
    private final boolean byFloors;
    private int lastStage = PAST_THE_HORIZON;
    private double scheduledHm3;

    FillingSchedule(Stages stages, Plant plant, HydroBounds bounds) {
        inflowM3s = new double[stages.count()];
        floorHm3 = new double[stages.count()];
        Plant.Filling filling = plant.filling();
        byFloors = filling != null && filling.byFloors();
        for (int stage = stages.count() - 1; filling != null && stage >= 0; stage--) {
            if (plant.status(stages.id(stage)) != Status.FILLING) {
                continue;
            }
            long nextId = stage + 1 < stages.count() ? stages.id(stage + 1) : stages.id(stage) + 1L;
            if (nextId >= filling.entryStageId()) {
                lastStage = stage;
            }
            double rateM3s = bounds.fillingRateM3s(plant, stage, filling);
            if (!byFloors) {
                inflowM3s[stage] = rateM3s;
            } else if (endsInStudy()) {
                // So far, what is scheduled is what the later stages bring.
                double onCourse = bounds.storageHm3(plant, lastStage).min() - scheduledHm3;
                floorHm3[stage] =
                        Math.max(0, Math.min(bounds.storageHm3(plant, stage).min(), onCourse));
            }
            scheduledHm3 += rateM3s * stages.get(stage).hours() * Stage.HM3_PER_M3S_HOUR;
        }
    }

    double inflowM3s(int stage) {
        return inflowM3s[stage];
    }

    double floorHm3(int stage) {
        return floorHm3[stage];
    }

    /** Under floors, the last of them is the deadline. */
    boolean hasDeadlineAt(int stage) {
        return !byFloors && stage == lastStage;
    }

    boolean endsInStudy() {
        return lastStage != PAST_THE_HORIZON;
    }

    /** What the rates bring over the study's stages. */
    double scheduledHm3() {
        return scheduledHm3;
    }
}
