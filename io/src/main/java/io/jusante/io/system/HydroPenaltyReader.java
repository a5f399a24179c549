package io.jusante.io.system;

import io.jusante.engine.model.Bus;
import io.jusante.io.files.Column;
import io.jusante.io.files.KeyRules;
import io.jusante.io.files.Row;
import io.jusante.io.registry.EntityKind;
import java.util.ArrayList;
import java.util.List;

/** Takes each hydro plant's prices down the cascade: global, the plant's own, the stage's. */
public final class HydroPenaltyReader {

    private static final OverrideTable.Layout LAYOUT = new OverrideTable.Layout(
            "penalty_overrides_hydro", EntityKind.HYDRO, Column.integer("hydro_id"), List.of(), HydroPrices.columns());

    private final List<HydroPrices> byPlant = new ArrayList<>();
    private final OverrideTable byStage;

    public HydroPenaltyReader(SystemFiles system, HydroPrices global, List<Bus> buses) {
        PenaltyOrder order = new PenaltyOrder(buses, global);
        for (Entry entry : system.entries(EntityKind.HYDRO)) {
            HydroPrices own = global.overriddenBy(entry.get(HydroPrices.OWN));
            order.check(entry.get(HydroPrices.OWN)::place, own, global);
            byPlant.add(own);
        }
        byStage = OverrideTable.read(system, LAYOUT, (row, hydro, _) -> {
            order.check(row::place, byPlant.get(hydro).overriddenBy(row), byPlant.get(hydro));
            if (row.numberOr(HydroPrices.FPHA_VIOLATION.name(), 0) != 0) {
                String feature = HydroPrices.FPHA_VIOLATION_FEATURE + " (" + HydroPrices.FPHA_VIOLATION.name() + ")";
                row.error(KeyRules.REFUSED, KeyRules.unsupported(feature));
            }
            return true;
        });
        if (byStage.table().rows().anyMatch(row -> row.has(HydroPrices.FPHA_TURBINED.name()))) {
            KeyRules.classicOnly(
                    byStage.table(), HydroPrices.FPHA_TURBINED.name(), system.dialect(), HydroPrices.TURBINED_REMEDY);
        }
        order.report(system.findings());
    }

    public HydroPrices of(Plant plant) {
        return byPlant.get(plant.position());
    }

    public HydroPrices at(Plant plant, int stage) {
        Row row = byStage.at(plant.position(), stage).stageRow();
        return row == null ? of(plant) : of(plant).overriddenBy(row);
    }
}
