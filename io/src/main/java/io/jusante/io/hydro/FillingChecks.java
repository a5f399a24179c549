package io.jusante.io.hydro;

import io.jusante.engine.model.HydroStage.Status;
import io.jusante.io.calendar.Stages;
import io.jusante.io.files.JsonValue;
import io.jusante.io.findings.Wording;
import io.jusante.io.system.FillingReader;
import io.jusante.io.system.Plant;
import io.jusante.io.system.RegistryFile;

/** The rules on a plant's filling period as a whole. */
record FillingChecks(Stages stages, Plant plant, Plant.Filling filling, FillingSchedule schedule) {
    /** A schedule made to fit exactly may miss by rounding, in hm3 and as a share of the volume. */
    private static final double TOLERANCE = 1e-6;

    void check(double initialHm3) {
        for (int stage = 0; stage < stages.count(); stage++) {
            if (plant.status(stages.id(stage)) == Status.FILLING && stages.isInCycle(stage)) {
                json().error(
                                "filling-in-cycle",
                                "goes on at stage " + stages.id(stage) + ", which the cyclic horizon repeats",
                                "let the plant enter service by the first stage of the cycle");
                return;
            }
        }
        if (!stages.areSound() || !filling.hasStages() || !json().isSound()) {
            return;
        }
        if (schedule.endsInStudy()) {
            checkVolume(initialHm3);
        }
        if (filling.byFloors()) {
            checkEntry();
        }
    }

    private void checkVolume(double initialHm3) {
        double neededHm3 = plant.storageHm3().min() - initialHm3;
        if (!(schedule.scheduledHm3() < neededHm3 - TOLERANCE * Math.max(1, neededHm3))) {
            return;
        }
        String problem =
                "the scheduled %s is insufficient: it brings %s hm3, but %s hm3 are needed to go from %s to min_storage_hm3 %s"
                        .formatted(
                                filling.rateKey().name(),
                                Wording.rounded(schedule.scheduledHm3()),
                                Wording.rounded(neededHm3),
                                Wording.number(initialHm3),
                                Wording.number(plant.storageHm3().min()));
        String remedy = "raise it or start filling earlier";
        if (filling.byFloors()) {
            json().error("filling-insufficient", problem, remedy);
        } else {
            json().warning(
                            "filling-insufficient",
                            problem,
                            remedy + ", unless the river's own inflow is to make up the rest");
        }
    }

    private void checkEntry() {
        int lastId = stages.id(stages.count() - 1);
        if (filling.entryStageId() > lastId) {
            String floors = schedule.endsInStudy() ? "" : ", and no storage floor obliges it to fill";
            plant.entry()
                    .get(RegistryFile.ENTRY_STAGE)
                    .warning(
                            "filling-past-horizon",
                            "is %s, but the study ends with stage %s, so the plant never operates%s"
                                    .formatted(filling.entryStageId(), lastId, floors));
        }
    }

    private JsonValue json() {
        return plant.entry().get(FillingReader.KEY);
    }
}
