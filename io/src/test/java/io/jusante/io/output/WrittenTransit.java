package io.jusante.io.output;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.jusante.engine.model.Hydro;
import io.jusante.engine.model.Study;
import io.jusante.engine.model.TravelTime;
import io.jusante.io.output.WrittenTable.Entry;
import java.util.List;

/** Follows delayed water through a scenario's files, from each release to the stage and block that it reaches. */
record WrittenTransit(Study study, WrittenTable hydros, WrittenTable inTransit) {
    /** Also holds the table of water in transit to the releases. */
    double arrivingM3s(Hydro receiver, int stage, int block) {
        if (receiver.transitLags() == 0) {
            return 0;
        }
        WrittenTable lags = inTransit.where("hydro_id", receiver.id()).where("stage_id", stage);
        assertThat(lags.rows()).hasSize(receiver.transitLags());
        for (Entry row : lags.rows()) {
            double due = dueHm3(receiver, stage + row.integer("lag"), stage);
            assertThat(row.get("in_transit_volume_hm3")).isCloseTo(due, within(1e-5));
        }
        double arrived = lags.sum("delayed_arrival_hm3");
        assertThat(arrived).isCloseTo(dueHm3(receiver, stage, stage - 1), within(1e-5));

        TravelTime longest = TravelTime.into(receiver.id(), study.system().hydros(), study.horizon());
        double flow = arrived
                * longest.sharesByBlock(stage)[block]
                / (0.0036 * study.stage(stage).hours(block));
        for (Entry row : releases(receiver, stage)) {
            flow += row.get("outflow_m3s") * travel(row).flowWithin(stage, row.integer("block_id"), block);
        }
        return flow;
    }

    private double dueHm3(Hydro receiver, int dueStage, int lastReleaseStage) {
        double due = dueStage < receiver.transitLags() ? receiver.inTransitHm3().get(dueStage) : 0;
        for (int stage = 0; stage <= lastReleaseStage; stage++) {
            for (Entry row : releases(receiver, stage)) {
                int block = row.integer("block_id");
                double[] shares = travel(row).sharesByLag(stage, block);
                double share = dueStage - stage < shares.length ? shares[dueStage - stage] : 0;
                due += share * 0.0036 * study.stage(stage).hours(block) * row.get("outflow_m3s");
            }
        }
        return due;
    }

    private List<Entry> releases(Hydro receiver, int stage) {
        return hydros.where("stage_id", stage).rows().stream()
                .filter(row -> source(row).travelsTo(receiver.id()))
                .filter(row -> source(row).releasesLate(study.system().hydros(), stage))
                .toList();
    }

    private TravelTime travel(Entry row) {
        return new TravelTime(study.horizon(), source(row).travelHours());
    }

    private Hydro source(Entry row) {
        return study.system().hydros().get(row.integer("hydro_id"));
    }
}
