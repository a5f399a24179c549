package io.jusante.io.equipment;

import io.jusante.engine.model.Entity;
import io.jusante.engine.model.PowerSystem;
import io.jusante.io.system.Penalties;
import io.jusante.io.system.RegistryFile;
import io.jusante.io.system.SystemFiles;
import java.util.List;

/**
 * How one kind of equipment is read.
 *
 * @param tables the names of its tables in {@code constraints/}
 */
record EquipmentReader(RegistryFile file, List<String> tables, Reading reading) {
    /** Every kind but buses and hydros, which all others may refer to. A new kind goes last. */
    static final List<EquipmentReader> ALL = List.of(
            new EquipmentReader(
                    LineReader.FILE, LineReader.TABLES, (system, penalties, _) -> LineReader.read(system, penalties)),
            new EquipmentReader(ThermalReader.FILE, ThermalReader.TABLES, (system, _, _) -> ThermalReader.read(system)),
            new EquipmentReader(
                    NonControllableReader.FILE,
                    NonControllableReader.TABLES,
                    (system, penalties, _) -> NonControllableReader.read(system, penalties)),
            new EquipmentReader(
                    PumpingReader.FILE,
                    PumpingReader.TABLES,
                    (system, _, earlier) -> PumpingReader.read(system, earlier.hydros())),
            new EquipmentReader(
                    ContractReader.FILE, ContractReader.TABLES, (system, _, _) -> ContractReader.read(system)),
            new EquipmentReader(
                    BatteryReader.FILE, BatteryReader.TABLES, (system, _, _) -> BatteryReader.read(system)));

    interface Reading {
        /** Gives the entities by ascending id, knowing those of the kinds that were read earlier. */
        List<? extends Entity> read(SystemFiles system, Penalties penalties, PowerSystem earlier);
    }
}
