package io.jusante.engine.equipment.thermal;

import io.jusante.engine.model.StateLayout;
import io.jusante.engine.model.Study;
import java.util.ArrayList;
import java.util.List;

/**
 * A delivery that the state holds: decided, and not yet made.
 *
 * @param state its index in the state vector
 * @param unpaidPerMw the fuel that the future cost still charges for it, in $ of the next stage as a cut's slope is. It
 *     is 0 after the study, where fuel is paid for with the order
 */
public record Commitment(int state, int thermalId, Delivery delivery, double unpaidPerMw) {

    /** Those in the state that leaves a stage. A plant's other states are empty, and always 0. */
    public static List<Commitment> leaving(Study study, int stage) {
        StateLayout layout = new StateLayout(study);
        List<Commitment> pending = new ArrayList<>();
        for (Thermal thermal : study.system().all(Thermal.class)) {
            Deliveries ahead = new Deliveries(thermal, study.horizon(), stage, thermal.leadStages());
            for (int slot = 0; ahead.get(slot).isPresent(); slot++) {
                int decided = thermal.lead().orderStage(stage + 1 + slot);
                boolean ordered = decided != Lead.BEFORE_STUDY;
                if (decided <= stage && (ordered || !ahead.isAfterStudy(slot))) {
                    double unpaid = ahead.isAfterStudy(slot) ? 0 : ahead.discountedCostPerMw(slot);
                    Delivery delivery = ahead.get(slot).orElseThrow();
                    pending.add(new Commitment(layout.index(thermal, slot), thermal.id(), delivery, unpaid));
                }
            }
        }
        return pending;
    }
}
