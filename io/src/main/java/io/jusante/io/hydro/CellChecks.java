package io.jusante.io.hydro;

import io.jusante.engine.equipment.hydro.HydroKind;
import io.jusante.engine.model.Hydro;
import io.jusante.engine.model.HydroCell;
import io.jusante.engine.model.HydroStage;
import io.jusante.engine.model.Production;
import io.jusante.engine.model.Quantity;
import io.jusante.engine.model.Range;
import io.jusante.io.findings.Wording;
import io.jusante.io.system.Plant;
import io.jusante.io.system.Plant.Turbines;
import io.jusante.io.system.RangeKeys;
import io.jusante.io.system.SystemFiles;
import io.jusante.io.system.UnitGroups;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Warns where a plant on several buses does not keep to what its data seem to say. */
final class CellChecks {
    private static final double NEGLIGIBLE_SHARE = 1e-9;

    /** One warning, worded for the first block that calls for it. */
    private record Doubt(String rule, String problem, String remedy, Set<Integer> stages) {}

    private final SystemFiles system;
    private final Plant plant;
    private final Map<String, Doubt> byKey = new LinkedHashMap<>();

    private CellChecks(SystemFiles system, Plant plant) {
        this.system = system;
        this.plant = plant;
    }

    static void check(SystemFiles system, Plant plant, Hydro hydro, HydroBounds bounds) {
        if (hydro.severalCells().isEmpty() || !plant.entry().json().isSound()) {
            return;
        }
        CellChecks checks = new CellChecks(system, plant);
        for (int stage = 0; stage < hydro.stages().size(); stage++) {
            HydroStage data = hydro.stages().get(stage);
            for (int block = 0;
                    data.status() == HydroStage.Status.OPERATING
                            && block < data.blocks().size();
                    block++) {
                Turbines own = bounds.ownTurbines(plant, stage, block);
                checks.checkMaximums(stage, own, data.blocks().get(block), data.production());
                checks.checkMinimums(stage, own, data.blocks().get(block));
                checks.checkShares(stage, hydro, data.blocks().get(block), data.production());
            }
        }
        checks.byKey.values().forEach(checks::report);
    }

    private void checkMaximums(int stage, Turbines own, HydroStage.Limits limits, Production production) {
        double m3s = limits.groupedCells().stream()
                .mapToDouble(cell -> cell.largestTurbinedM3s(production.productivity()))
                .sum();
        double mw =
                production instanceof Production.Planes ? limits.generationMw().max() : m3s * production.productivity();
        checkMaximum(stage, Turbines.FLOW, m3s, own.flowM3s(), HydroKind.TURBINED);
        checkMaximum(stage, Turbines.POWER, mw, own.powerMw(), HydroKind.GENERATION);
    }

    private void checkMaximum(int stage, RangeKeys keys, double together, Range own, Quantity quantity) {
        if (UnitGroups.exceeds(together, own.max())) {
            note(
                    stage,
                    keys.max(),
                    "plant-maximum-not-kept",
                    "the plant's %s of %s limits each of its buses but not their sum, which can reach %s"
                            .formatted(keys.max(), Wording.number(own.max()), Wording.rounded(together)),
                    "lower the groups' maximums in hydro_unit_group_bounds, or limit %s(%s) with a generic constraint"
                            .formatted(quantity.name(), plant.entry().id()));
        }
    }

    private void checkMinimums(int stage, Turbines own, HydroStage.Limits limits) {
        checkMinimum(stage, Turbines.FLOW, limits.turbinedM3s(), own.flowM3s());
        checkMinimum(stage, Turbines.POWER, limits.generationMw(), own.powerMw());
    }

    private void checkMinimum(int stage, RangeKeys keys, Range together, Range own) {
        if (UnitGroups.exceeds(own.min(), Math.max(0, together.min()))) {
            note(
                    stage,
                    keys.min(),
                    "plant-minimum-not-kept",
                    "the plant's %s of %s has no effect, as it is on several buses; its groups ask for only %s"
                            .formatted(keys.min(), Wording.number(own.min()), Wording.rounded(together.min())),
                    "raise the groups' minimums in hydro_unit_group_bounds, or write a generic constraint");
        }
    }

    private void checkShares(int stage, Hydro hydro, HydroStage.Limits limits, Production production) {
        for (int index = 0;
                production instanceof Production.Planes && index < hydro.cells().size();
                index++) {
            HydroCell cell = hydro.cells().get(index);
            double m3s = limits.cell(index).turbinedM3s().max();
            if (cell.share() < NEGLIGIBLE_SHARE && m3s > 0) {
                String bus = system.buses().describe(cell.bus());
                note(
                        stage,
                        bus,
                        "cell-without-share",
                        ("the groups on %s have no share of max_turbined_m3s here, so the production planes allow them"
                                        + " little or no power, though they may turbine %s m3/s")
                                .formatted(bus, Wording.rounded(m3s)),
                        "give every group its real maximum here, and lower it by stage in hydro_unit_group_bounds");
            }
        }
    }

    private void note(int stage, String key, String rule, String problem, String remedy) {
        byKey.computeIfAbsent(key, _ -> new Doubt(rule, problem, remedy, new LinkedHashSet<>()))
                .stages()
                .add(stage);
    }

    private void report(Doubt doubt) {
        String stages = system.stages().describe(List.copyOf(doubt.stages()));
        plant.entry()
                .get(UnitGroups.KEY)
                .warning(doubt.rule(), "at " + stages + ", " + doubt.problem(), doubt.remedy());
    }
}
