package io.jusante.io.registry;

import io.jusante.engine.equipment.all.Kinds;
import io.jusante.engine.equipment.contract.Contract;
import io.jusante.engine.equipment.line.Line;
import io.jusante.engine.equipment.noncontrollable.NonControllable;
import io.jusante.engine.equipment.pumping.PumpingStation;
import io.jusante.engine.equipment.thermal.Thermal;
import io.jusante.engine.model.Bus;
import io.jusante.engine.model.Hydro;
import java.util.stream.Stream;

/** The kinds of equipment, each listed in a file of its own. */
public enum EntityKind {
    BUS(Bus.class, "system/buses.json"),
    LINE(Line.class, "system/lines.json"),
    HYDRO(Hydro.class, "system/hydros.json"),
    THERMAL(Thermal.class, "system/thermals.json"),
    NON_CONTROLLABLE(NonControllable.class, "system/non_controllable_sources.json"),
    PUMPING_STATION(PumpingStation.class, "system/pumping_stations.json"),
    CONTRACT(Contract.class, "system/energy_contracts.json");

    private final Class<?> type;
    private final String file;

    EntityKind(Class<?> type, String file) {
        this.type = type;
        this.file = file;
    }

    public static EntityKind of(Class<?> type) {
        return Stream.of(values()).filter(kind -> kind.type == type).findFirst().orElseThrow();
    }

    public String noun() {
        return Kinds.of(type).names().noun();
    }

    public String file() {
        return file;
    }
}
