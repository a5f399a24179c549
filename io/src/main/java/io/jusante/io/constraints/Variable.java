package io.jusante.io.constraints;

import static io.jusante.io.registry.EntityKind.BUS;
import static io.jusante.io.registry.EntityKind.CONTRACT;
import static io.jusante.io.registry.EntityKind.HYDRO;
import static io.jusante.io.registry.EntityKind.LINE;
import static io.jusante.io.registry.EntityKind.NON_CONTROLLABLE;
import static io.jusante.io.registry.EntityKind.PUMPING_STATION;
import static io.jusante.io.registry.EntityKind.THERMAL;

import io.jusante.engine.model.Quantity;
import io.jusante.io.findings.Wording;
import io.jusante.io.options.Dialect;
import io.jusante.io.registry.EntityKind;
import java.util.EnumSet;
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

    static boolean variesByBlock(Quantity quantity) {
        return switch (quantity) {
            case HYDRO_STORAGE, HYDRO_STORAGE_INITIAL, HYDRO_EVAPORATION, HYDRO_WITHDRAWAL -> false;
            default -> true;
        };
    }

    EntityKind kind() {
        return switch (quantity) {
            case HYDRO_STORAGE, HYDRO_STORAGE_INITIAL, HYDRO_EVAPORATION, HYDRO_WITHDRAWAL -> HYDRO;
            case HYDRO_TURBINED, HYDRO_SPILLAGE, HYDRO_DIVERSION, HYDRO_OUTFLOW, HYDRO_GENERATION -> HYDRO;
            case THERMAL_GENERATION -> THERMAL;
            case LINE_DIRECT, LINE_REVERSE, LINE_EXCHANGE -> LINE;
            case BUS_DEFICIT, BUS_EXCESS -> BUS;
            case PUMPING_FLOW, PUMPING_POWER -> PUMPING_STATION;
            case CONTRACT_IMPORT, CONTRACT_EXPORT -> CONTRACT;
            case NC_GENERATION, NC_CURTAILMENT -> NON_CONTROLLABLE;
        };
    }

    private static Map<String, Variable> classicNames() {
        Map<String, Variable> names = new HashMap<>();
        for (Quantity quantity : EnumSet.complementOf(EnumSet.of(Quantity.HYDRO_STORAGE_INITIAL))) {
            names.put(Wording.key(quantity), new Variable(quantity));
        }
        names.put("non_controllable_generation", new Variable(Quantity.NC_GENERATION));
        names.put("non_controllable_curtailment", new Variable(Quantity.NC_CURTAILMENT));
        return Map.copyOf(names);
    }

    private static Map<String, Variable> currentNames() {
        Map<String, Variable> names = new HashMap<>(CLASSIC);
        names.put("hydro_storage_initial", new Variable(Quantity.HYDRO_STORAGE_INITIAL));
        names.put("hydro_storage_final", new Variable(Quantity.HYDRO_STORAGE));
        names.put("hydro_useful_volume_initial", new Variable(Quantity.HYDRO_STORAGE_INITIAL, true));
        names.put("hydro_useful_volume_final", new Variable(Quantity.HYDRO_STORAGE, true));
        return Map.copyOf(names);
    }
}
