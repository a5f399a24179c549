package io.jusante.io.system;

import io.jusante.engine.model.NonControllable;
import io.jusante.io.files.Column;
import io.jusante.io.files.Limit;
import io.jusante.io.registry.EntityKind;
import java.util.ArrayList;
import java.util.List;

/** Reads the non-controllable sources. Their availability belongs to the scenarios. */
final class NonControllableReader {

    private NonControllableReader() {}

    static List<NonControllable> read(SystemFiles system, Penalties penalties) {
        Column id = Column.integer("source_id").alias("ncs_id");
        StagePrice curtailment = StagePrice.read(system, "ncs", EntityKind.NON_CONTROLLABLE, id, "curtailment_cost");
        List<NonControllable> sources = new ArrayList<>();
        for (Entry entry : system.entries(EntityKind.NON_CONTROLLABLE)) {
            double cost = curtailment.base(entry, penalties.curtailment());
            List<NonControllable.AtStage> stages = system.stages()
                    .each(stage -> system.inService(entry, stage)
                            ? new NonControllable.AtStage(true, curtailment.at(entry, stage, cost))
                            : new NonControllable.AtStage(false, cost));
            boolean curtailable = entry.get("allow_curtailment").boolOr(true);
            sources.add(new NonControllable(entry.id(), entry.name(), system.bus(entry), curtailable, stages));
        }
        return sources;
    }

    static List<Double> capacitiesMw(SystemFiles system) {
        return system.entries(EntityKind.NON_CONTROLLABLE).stream()
                .map(entry -> entry.get("max_generation_mw").number(Limit.NON_NEGATIVE))
                .toList();
    }
}
