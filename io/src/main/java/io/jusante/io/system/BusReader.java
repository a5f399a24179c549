package io.jusante.io.system;

import io.jusante.engine.model.Bus;
import io.jusante.io.files.Column;
import io.jusante.io.registry.EntityKind;
import java.util.List;

/** Reads the buses. */
final class BusReader {

    private BusReader() {}

    static List<Bus> read(SystemFiles system, Penalties penalties) {
        StagePrice excess = StagePrice.read(system, "bus", EntityKind.BUS, Column.integer("bus_id"), "excess_cost");
        return system.entries(EntityKind.BUS).stream()
                .map(entry -> new Bus(
                        entry.id(),
                        entry.name(),
                        entry.get("deficit_segments")
                                .map(Penalties::deficitTiers)
                                .orElse(penalties.deficitTiers()),
                        system.stages().each(stage -> excess.at(entry, stage, penalties.excess()))))
                .toList();
    }
}
