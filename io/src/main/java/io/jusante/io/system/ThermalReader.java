package io.jusante.io.system;

import io.jusante.engine.model.Range;
import io.jusante.engine.model.Thermal;
import io.jusante.io.files.Column;
import io.jusante.io.files.JsonValue;
import io.jusante.io.files.Limit;
import io.jusante.io.files.Row;
import io.jusante.io.options.Dialect;
import io.jusante.io.options.KeyRules;
import io.jusante.io.registry.EntityKind;
import java.util.List;

/** Reads the thermal plants, with their bounds. */
final class ThermalReader {

    static final String GNL = "gnl_config";
    static final String ANTICIPATED = "anticipated_config";

    private static final String COST = "cost_per_mwh";
    private static final Limit LEAD_STAGES = Limit.between(1, 1000);
    private static final RangeKeys OUTPUT = RangeKeys.nonNegative("generation_mw");
    private static final OverrideTable.Layout BOUNDS = new OverrideTable.Layout(
            "thermal_bounds",
            EntityKind.THERMAL,
            Column.integer("thermal_id"),
            OUTPUT.columns(),
            List.of(Column.number(COST, Limit.NON_NEGATIVE)));

    private final SystemFiles system;
    private final int[] leadStages;

    private ThermalReader(SystemFiles system) {
        this.system = system;
        this.leadStages = system.entries(EntityKind.THERMAL).stream()
                .mapToInt(entry -> leadStages(entry, system.dialect()))
                .toArray();
    }

    static List<Thermal> read(SystemFiles system) {
        ThermalReader reader = new ThermalReader(system);
        OverrideTable bounds = OverrideTable.read(system, BOUNDS, reader::accepts);
        return system.entries(EntityKind.THERMAL).stream()
                .map(entry -> reader.thermal(entry, bounds))
                .toList();
    }

    /** Whether it is known if the plant is ordered ahead, and by how much. */
    static boolean hasSoundLead(Entry entry) {
        return entry.get(GNL).isSound() && entry.get(ANTICIPATED).isSound();
    }

    private static int leadStages(Entry entry, Dialect dialect) {
        JsonValue anticipation = KeyRules.renamed(entry.json(), GNL, ANTICIPATED, dialect);
        JsonValue lead = anticipation.key().equals(GNL)
                ? anticipation.get("lag_stages", "lead_stages")
                : anticipation.get("lead_stages", "lag_stages");
        JsonValue hours = anticipation.get("lead_time_hours");
        KeyRules.refuseIfUsed(hours, "a lead time in hours", "give lead_stages instead");
        boolean hoursOnly = hours.isPresent() && !lead.isPresent();
        return anticipation.isPresent() && !hoursOnly ? lead.integer(LEAD_STAGES) : 0;
    }

    private boolean accepts(Row row, int thermal, int stage) {
        if (leadStages[thermal] == 0 || !row.has("block_id")) {
            return true;
        }
        row.error(
                "block-not-allowed",
                "the plant's output is ordered ahead for whole stages, so its limits cannot be given for a block",
                "leave block_id null");
        return false;
    }

    private Thermal thermal(Entry entry, OverrideTable bounds) {
        double cost = entry.get(COST).number(Limit.NON_NEGATIVE);
        Range output = RangeKeys.nonNegative("mw").read(entry.get("generation"));
        int lead = leadStages[entry.position()];
        List<Thermal.AtStage> stages = system.stages().each(stage -> {
            if (!system.inService(entry, stage)) {
                return new Thermal.AtStage(false, cost, system.stages().inAllBlocks(stage, Range.ZERO));
            }
            Overrides overrides = bounds.at(entry.position(), stage);
            boolean paidBeforeStudy = system.dialect().isCurrent() && stage < lead;
            return new Thermal.AtStage(
                    true,
                    paidBeforeStudy ? 0 : overrides.value(COST, cost),
                    overrides.byBlock(block -> overrides.range(OUTPUT, block, output)));
        });
        return new Thermal(entry.id(), entry.name(), system.bus(entry), lead, stages);
    }
}
