package io.jusante.io.hydro;

import io.jusante.engine.model.Hydro;
import io.jusante.engine.model.HydroStage;
import io.jusante.engine.model.Production;
import io.jusante.io.system.Plant;
import io.jusante.io.system.SystemFiles;
import java.util.List;
import java.util.stream.IntStream;

/** Warns of FPHA planes that shut a plant's spillway while its turbines are out, since power cannot be negative. */
final class OutageChecks {

    private OutageChecks() {}

    static void check(SystemFiles system, Plant plant, Hydro hydro) {
        List<Integer> stages = IntStream.range(0, hydro.stages().size())
                .filter(stage -> cannotSpill(hydro.stages().get(stage)))
                .boxed()
                .toList();
        if (!stages.isEmpty()) {
            plant.entry()
                    .json()
                    .warning(
                            "cannot-spill",
                            "may turbine 0 m3/s at " + system.stages().describe(stages)
                                    + ", and then cannot spill either, as a plane would give it negative power",
                            "use constant_productivity there, or compute the planes with a spillage_fit_max_m3s");
        }
    }

    private static boolean cannotSpill(HydroStage stage) {
        return stage.status() == HydroStage.Status.OPERATING
                && stage.production() instanceof Production.Planes(List<Production.Plane> planes)
                && stage.blocks().stream()
                        .anyMatch(limits -> limits.turbinedM3s().max() == 0)
                && planes.stream().anyMatch(plane -> plane.perSpilledM3s() < 0 && idleMw(plane, stage) <= 1e-9);
    }

    /** With a full lake, whose volume may be unlimited. */
    private static double idleMw(Production.Plane plane, HydroStage stage) {
        double fromStorage = plane.perStoredHm3() == 0
                ? 0
                : plane.perStoredHm3() * stage.storageHm3().max();
        return plane.interceptMw() + fromStorage;
    }
}
