package io.jusante.io.equipment;

import static io.jusante.io.files.Key.optional;

import io.jusante.engine.model.Bus;
import io.jusante.io.files.Column;
import io.jusante.io.files.Key;
import io.jusante.io.registry.EntityKind;
import io.jusante.io.system.Penalties;
import io.jusante.io.system.RegistryFile;
import io.jusante.io.system.StagePrice;
import io.jusante.io.system.SystemFiles;
import java.util.List;

/** Reads the buses. */
final class BusReader {
    private static final Key<?> DEFICIT_SEGMENTS =
            optional("deficit_segments", Penalties.DEFICIT_TIERS, "Replaces the list in penalties.json.");
    static final RegistryFile FILE =
            RegistryFile.of(EntityKind.BUS, "buses", DEFICIT_SEGMENTS).inEveryCase();

    private BusReader() {}

    static List<Bus> read(SystemFiles system, Penalties penalties) {
        StagePrice excess = StagePrice.read(system, "bus", EntityKind.BUS, Column.integer("bus_id"), "excess_cost");
        return system.entries(EntityKind.BUS).stream()
                .map(entry -> new Bus(
                        entry.id(),
                        entry.name(),
                        entry.get(DEFICIT_SEGMENTS).map(Penalties::deficitTiers).orElse(penalties.deficitTiers()),
                        system.stages().each(stage -> excess.at(entry, stage, penalties.excess()))))
                .toList();
    }
}
