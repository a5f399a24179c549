package io.jusante.io.constraints;

import io.jusante.engine.equipment.all.Kinds;
import io.jusante.engine.equipment.hydro.HydroKind;
import io.jusante.engine.equipment.noncontrollable.NonControllableKind;
import io.jusante.engine.model.Quantity;
import io.jusante.io.options.Dialect;
import java.util.HashMap;
import java.util.Map;

/**
 * What a variable's name stands for.
 *
 * @param aboveMinimumStorage whether the plant's minimum storage is taken off the quantity
 */
record Variable(Quantity quantity, boolean aboveMinimumStorage) {
    private static final Map<String, Variable> CLASSIC = classicNames();
    private static final Map<String, Variable> CURRENT = currentNames();

    private Variable(Quantity quantity) {
        this(quantity, false);
    }

    static Map<String, Variable> byName(Dialect dialect) {
        return dialect.isCurrent() ? CURRENT : CLASSIC;
    }

    private static Map<String, Variable> classicNames() {
        Map<String, Variable> names = new HashMap<>();
        Kinds.QUANTITIES.forEach(quantity -> names.put(quantity.name(), new Variable(quantity)));
        names.remove(HydroKind.STORAGE_INITIAL.name());
        names.put("non_controllable_generation", new Variable(NonControllableKind.GENERATION));
        names.put("non_controllable_curtailment", new Variable(NonControllableKind.CURTAILMENT));
        return Map.copyOf(names);
    }

    private static Map<String, Variable> currentNames() {
        Map<String, Variable> names = new HashMap<>(CLASSIC);
        names.put("hydro_storage_initial", new Variable(HydroKind.STORAGE_INITIAL));
        names.put("hydro_storage_final", new Variable(HydroKind.STORAGE));
        names.put("hydro_useful_volume_initial", new Variable(HydroKind.STORAGE_INITIAL, true));
        names.put("hydro_useful_volume_final", new Variable(HydroKind.STORAGE, true));
        return Map.copyOf(names);
    }
}
