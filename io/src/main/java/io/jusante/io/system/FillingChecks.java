package io.jusante.io.system;

import io.jusante.engine.model.Hydro;
import io.jusante.engine.model.HydroStage;
import io.jusante.engine.model.HydroStage.Status;
import io.jusante.engine.model.Stage;
import io.jusante.io.calendar.Stages;
import io.jusante.io.files.JsonValue;
import io.jusante.io.findings.Wording;

/** The rules on a plant's filling period as a whole. */
public final class FillingChecks {

    /** A schedule made to fit exactly may miss by rounding. */
    private static final double TOLERANCE_HM3 = 1e-6;

    private FillingChecks() {}

    public static void check(Stages stages, Plant plant, Hydro hydro, double initialHm3) {
        JsonValue filling = plant.entry().get(PlantReader.FILLING);
        double scheduledHm3 = 0;
        boolean endsInStudy = false;
        for (int stage = 0; stage < stages.count(); stage++) {
            HydroStage data = hydro.stages().get(stage);
            if (data.status() == Status.FILLING && stages.isInCycle(stage)) {
                filling.error(
                        "filling-in-cycle",
                        "goes on at stage " + stages.id(stage) + ", which the cyclic horizon repeats",
                        "let the plant enter service by the first stage of the cycle");
                return;
            }
            scheduledHm3 += data.fillingInflowM3s() * stages.get(stage).hours() * Stage.HM3_PER_M3S_HOUR;
            endsInStudy |= data.fillingDeadline();
        }
        double neededHm3 = plant.storageHm3().min() - initialHm3;
        if (endsInStudy && stages.areSound() && scheduledHm3 < neededHm3 - TOLERANCE_HM3) {
            filling.warning(
                    "filling-insufficient",
                    ("the scheduled filling_inflow_m3s is insufficient: it brings %s hm3,"
                                    + " but %s hm3 are needed to go from %s to min_storage_hm3 %s")
                            .formatted(
                                    rounded(scheduledHm3),
                                    rounded(neededHm3),
                                    Wording.number(initialHm3),
                                    Wording.number(plant.storageHm3().min())),
                    "raise it or start filling earlier, unless the river's own inflow is to make up the rest");
        }
    }

    private static String rounded(double hm3) {
        return Wording.number(Math.rint(hm3 * 1000) / 1000);
    }
}
