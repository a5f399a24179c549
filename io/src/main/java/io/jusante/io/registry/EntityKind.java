package io.jusante.io.registry;

import io.jusante.engine.equipment.all.Kinds;
import io.jusante.engine.equipment.line.Line;
import io.jusante.engine.equipment.noncontrollable.NonControllable;
import io.jusante.engine.equipment.thermal.Thermal;
import io.jusante.engine.model.Bus;
import io.jusante.engine.model.Entity;
import io.jusante.engine.model.Hydro;

/**
 * A kind of equipment, and the file that lists it. The constants are the kinds that other files refer to; the reader of
 * any other declares its own.
 */
public record EntityKind(Class<? extends Entity> type, String file) {
    public static final EntityKind BUS = new EntityKind(Bus.class, "system/buses.json");
    public static final EntityKind LINE = new EntityKind(Line.class, "system/lines.json");
    public static final EntityKind HYDRO = new EntityKind(Hydro.class, "system/hydros.json");
    public static final EntityKind THERMAL = new EntityKind(Thermal.class, "system/thermals.json");
    public static final EntityKind NON_CONTROLLABLE =
            new EntityKind(NonControllable.class, "system/non_controllable_sources.json");

    /** Such as "hydro 12 (Serra Alta)". */
    public String describe(int id, String name) {
        return noun() + " " + id + " (" + name + ")";
    }

    public String noun() {
        return Kinds.of(type).names().noun();
    }
}
