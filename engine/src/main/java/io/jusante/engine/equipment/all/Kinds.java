package io.jusante.engine.equipment.all;

import io.jusante.engine.equipment.EquipmentKind;
import io.jusante.engine.equipment.battery.BatteryKind;
import io.jusante.engine.equipment.bus.BusKind;
import io.jusante.engine.equipment.contract.ContractKind;
import io.jusante.engine.equipment.hydro.HydroKind;
import io.jusante.engine.equipment.line.Line;
import io.jusante.engine.equipment.line.LineKind;
import io.jusante.engine.equipment.noncontrollable.NonControllable;
import io.jusante.engine.equipment.noncontrollable.NonControllableKind;
import io.jusante.engine.equipment.pumping.PumpingKind;
import io.jusante.engine.equipment.thermal.Thermal;
import io.jusante.engine.equipment.thermal.ThermalKind;
import io.jusante.engine.lp.CostCategory;
import io.jusante.engine.lp.HardLimit;
import io.jusante.engine.model.Bus;
import io.jusante.engine.model.Hydro;
import io.jusante.engine.model.Quantity;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Every kind of equipment. */
public final class Kinds {
    /** In the order of result tables, and of the terms in a generic constraint. A new kind goes last. */
    public static final List<EquipmentKind<?, ?>> ALL = List.of(
            new HydroKind(),
            new ThermalKind(),
            new LineKind(),
            new BusKind(),
            new PumpingKind(),
            new ContractKind(),
            new NonControllableKind(),
            new BatteryKind());

    /** In the order of an LP's columns, which stored bases follow. Hydros and buses close the balances, so come last. */
    public static final List<EquipmentKind<?, ?>> IN_LP_ORDER =
            between(List.of(Thermal.class, Line.class, NonControllable.class), List.of(Hydro.class, Bus.class));

    public static final List<Quantity> QUANTITIES = ALL.stream()
            .flatMap(kind -> kind.variables().stream().map(EquipmentKind.Variable::quantity))
            .toList();

    public static final List<CostCategory> COSTS = Stream.concat(
                    CostCategory.STANDARD.stream(), ALL.stream().flatMap(kind -> kind.ownCosts().stream()))
            .toList();

    public static final List<HardLimit.Kind> HARD_LIMITS = Stream.concat(
                    Stream.of(HardLimit.Kind.CONSTRAINT, HardLimit.Kind.LATER_STAGES),
                    ALL.stream().flatMap(kind -> kind.hardLimits().stream()))
            .toList();

    private Kinds() {}

    /** Empty for an entity that is no equipment, such as a constraint. */
    public static Optional<EquipmentKind<?, ?>> find(Class<?> type) {
        return ALL.stream().filter(kind -> kind.type() == type).findFirst();
    }

    public static EquipmentKind<?, ?> of(Class<?> type) {
        return find(type).orElseThrow();
    }

    public static HardLimit.Kind hardLimit(int code) {
        return HARD_LIMITS.stream()
                .filter(limit -> limit.code() == code)
                .findFirst()
                .orElseThrow();
    }

    private static List<EquipmentKind<?, ?>> between(List<Class<?>> first, List<Class<?>> last) {
        Stream<Class<?>> others =
                ALL.stream().<Class<?>>map(EquipmentKind::type).filter(type -> !last.contains(type));
        return Stream.concat(Stream.concat(first.stream(), others), last.stream())
                .distinct()
                .<EquipmentKind<?, ?>>map(Kinds::of)
                .toList();
    }
}
