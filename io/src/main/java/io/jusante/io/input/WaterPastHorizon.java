package io.jusante.io.input;

import io.jusante.engine.model.Hydro;
import io.jusante.engine.model.HydroStage;
import io.jusante.engine.model.Stage;
import io.jusante.engine.model.Study;
import io.jusante.engine.model.TravelTime;
import io.jusante.io.config.Reporting;
import io.jusante.io.findings.Findings;
import io.jusante.io.findings.Place;
import io.jusante.io.findings.Wording;
import io.jusante.io.registry.EntityKind;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;

/** Warns of a plant if none of what it releases in a reported stage arrives before the study ends. */
final class WaterPastHorizon {
    private WaterPastHorizon() {}

    static void check(Study study, Reporting reporting, Findings findings) {
        int reported = Objects.requireNonNullElse(reporting.lastStage(), study.stageCount() - 1);
        for (Hydro hydro : study.system().hydros()) {
            IntStream.rangeClosed(0, reported)
                    .filter(stage -> isAllLost(study, hydro, stage))
                    .findFirst()
                    .ifPresent(stage -> warn(study, hydro, stage, findings));
        }
    }

    private static void warn(Study study, Hydro hydro, int firstLost, Findings findings) {
        Place place = new Place(EntityKind.HYDRO.file(), EntityKind.HYDRO.describe(hydro.id(), hydro.name()));
        double lostHm3 = Math.rint(turbinedPastHorizonHm3(study, hydro) * 100) / 100;
        findings.warning(
                "water-past-horizon",
                place.at("travel_time_hours"),
                "is %s, so nothing that the plant releases from stage %d on arrives before the study ends. Up to %s hm3 that it turbines are lost, and what it spills in those hours"
                        .formatted(
                                Wording.number(hydro.travelHours()),
                                study.stage(firstLost).id(),
                                Wording.number(lostHm3)),
                "let the study run on past the stages that you need, or value its end with policy.boundary");
    }

    private static boolean isAllLost(Study study, Hydro hydro, int stage) {
        return sendsLate(study, hydro, stage) && arrivingShare(study, hydro, stage, 0) == 0;
    }

    private static double turbinedPastHorizonHm3(Study study, Hydro hydro) {
        double lost = 0;
        for (int stage = 0; stage < study.stageCount(); stage++) {
            List<HydroStage.Limits> blocks = hydro.stages().get(stage).blocks();
            for (int block = 0; sendsLate(study, hydro, stage) && block < blocks.size(); block++) {
                double most = Stage.HM3_PER_M3S_HOUR
                        * study.stage(stage).hours(block)
                        * blocks.get(block).turbinedM3s().max();
                lost += (1 - arrivingShare(study, hydro, stage, block)) * most;
            }
        }
        return lost;
    }

    private static boolean sendsLate(Study study, Hydro hydro, int stage) {
        return hydro.stages().get(stage).status() == HydroStage.Status.OPERATING
                && hydro.releasesLate(study.system().hydros(), stage);
    }

    private static double arrivingShare(Study study, Hydro hydro, int stage, int block) {
        return Arrays.stream(new TravelTime(study.horizon(), hydro.travelHours()).sharesByLag(stage, block))
                .sum();
    }
}
