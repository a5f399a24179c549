package io.jusante.io.equipment;

import static io.jusante.io.files.JsonTypes.BOOLEAN;
import static io.jusante.io.files.JsonTypes.MW;
import static io.jusante.io.files.JsonTypes.PER_MWH;
import static io.jusante.io.files.Key.optional;
import static io.jusante.io.files.Key.required;

import io.jusante.engine.equipment.noncontrollable.NonControllable;
import io.jusante.io.files.Column;
import io.jusante.io.files.Key;
import io.jusante.io.registry.EntityKind;
import io.jusante.io.system.Entry;
import io.jusante.io.system.Penalties;
import io.jusante.io.system.RegistryFile;
import io.jusante.io.system.StagePrice;
import io.jusante.io.system.SystemFiles;
import java.util.ArrayList;
import java.util.List;

/** Reads the non-controllable sources. Their availability belongs to the scenarios. */
final class NonControllableReader {
    private static final Key<Double> CAPACITY = required("max_generation_mw", MW, "Installed capacity.");
    private static final Key<Double> COST = optional("curtailment_cost", PER_MWH, "Replaces that of penalties.json.");
    private static final Key<Boolean> CURTAILABLE =
            optional("allow_curtailment", BOOLEAN, true, "False makes it produce all that is available.");
    static final RegistryFile FILE = RegistryFile.of(
            EntityKind.NON_CONTROLLABLE, "non_controllable_sources", RegistryFile.BUS, CAPACITY, COST, CURTAILABLE);
    static final List<String> TABLES = List.of("penalty_overrides_ncs");

    private NonControllableReader() {}

    static List<NonControllable> read(SystemFiles system, Penalties penalties) {
        Column id = Column.integer("source_id").alias("ncs_id");
        StagePrice curtailment = StagePrice.read(system, "ncs", EntityKind.NON_CONTROLLABLE, id, COST.name());
        List<NonControllable> sources = new ArrayList<>();
        for (Entry entry : system.entries(EntityKind.NON_CONTROLLABLE)) {
            double cost = entry.find(COST).orElse(penalties.curtailment());
            List<NonControllable.AtStage> stages = system.stages()
                    .each(stage -> system.inService(entry, stage)
                            ? new NonControllable.AtStage(true, curtailment.at(entry, stage, cost))
                            : new NonControllable.AtStage(false, cost));
            boolean curtailable = entry.read(CURTAILABLE);
            sources.add(new NonControllable(entry.id(), entry.name(), system.bus(entry), curtailable, stages));
        }
        return sources;
    }

    static List<Double> capacitiesMw(SystemFiles system) {
        return system.entries(EntityKind.NON_CONTROLLABLE).stream()
                .map(entry -> entry.read(CAPACITY))
                .toList();
    }
}
