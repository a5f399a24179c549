package io.jusante.io.equipment;

import static io.jusante.io.files.JsonTypes.MW;
import static io.jusante.io.files.JsonTypes.PER_MWH;
import static io.jusante.io.files.JsonTypes.integer;
import static io.jusante.io.files.JsonTypes.object;
import static io.jusante.io.files.Key.optional;
import static io.jusante.io.files.Key.refused;
import static io.jusante.io.files.Key.required;

import io.jusante.engine.equipment.thermal.Thermal;
import io.jusante.engine.model.Range;
import io.jusante.io.files.Column;
import io.jusante.io.files.JsonValue;
import io.jusante.io.files.Key;
import io.jusante.io.files.KeyRules;
import io.jusante.io.files.Limit;
import io.jusante.io.files.Row;
import io.jusante.io.options.Dialect;
import io.jusante.io.registry.EntityKind;
import io.jusante.io.system.Entry;
import io.jusante.io.system.OverrideTable;
import io.jusante.io.system.Overrides;
import io.jusante.io.system.RangeKeys;
import io.jusante.io.system.RegistryFile;
import io.jusante.io.system.SystemFiles;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** Reads the thermal plants, with their bounds. */
final class ThermalReader {

    private static final Key<Double> COST = required("cost_per_mwh", PER_MWH, "The cost of its output.");
    private static final Key<Range> GENERATION =
            required("generation", RangeKeys.of("mw", MW).type(), "The limits on its output.");
    private static final Key<Integer> LEAD = required(
                    "lead_stages", integer(Limit.between(1, 1000)), "Stages from order to delivery.")
            .alias("lag_stages");
    private static final Key<Integer> LAG =
            required("lag_stages", LEAD.type(), LEAD.meaning()).alias("lead_stages");
    private static final Key<?> HOURS = refused("lead_time_hours", "a lead time in hours", "give lead_stages instead");
    static final Key<?> ANTICIPATED =
            optional("anticipated_config", object(LEAD, HOURS), "Its output must be ordered ahead.");
    static final Key<?> GNL = optional("gnl_config", object(LAG, HOURS), "Same as anticipated_config.")
            .only(Dialect.CLASSIC);
    static final RegistryFile FILE = RegistryFile.of(
                    EntityKind.THERMAL, "thermals", RegistryFile.BUS, COST, GENERATION, ANTICIPATED, GNL)
            .inEveryCase();

    private static final RangeKeys OUTPUT = RangeKeys.of("generation_mw", MW);
    private static final OverrideTable.Layout BOUNDS = new OverrideTable.Layout(
            "thermal_bounds",
            EntityKind.THERMAL,
            Column.integer("thermal_id"),
            OUTPUT.columns(),
            List.of(COST.column()));
    static final List<String> TABLES = List.of(BOUNDS.name());

    private final SystemFiles system;
    private final int[] leadStages;

    private ThermalReader(SystemFiles system) {
        this.system = system;
        this.leadStages = system.entries(EntityKind.THERMAL).stream()
                .mapToInt(ThermalReader::leadStages)
                .toArray();
    }

    static List<Thermal> read(SystemFiles system) {
        ThermalReader reader = new ThermalReader(system);
        OverrideTable bounds = OverrideTable.read(system, BOUNDS, reader::accepts);
        return system.entries(EntityKind.THERMAL).stream()
                .map(entry -> reader.thermal(entry, bounds))
                .toList();
    }

    /** The positions of the plants that are ordered ahead, however faulty their lead. */
    static Set<Integer> anticipated(SystemFiles system) {
        return system.entries(EntityKind.THERMAL).stream()
                .filter(entry ->
                        entry.get(GNL).isPresent() || entry.get(ANTICIPATED).isPresent())
                .map(Entry::position)
                .collect(Collectors.toSet());
    }

    /** Whether it is known if the plant is ordered ahead, and by how much. */
    static boolean hasSoundLead(Entry entry) {
        return entry.get(GNL).isSound() && entry.get(ANTICIPATED).isSound();
    }

    private static int leadStages(Entry entry) {
        JsonValue anticipation = KeyRules.renamed(entry.get(GNL), entry.get(ANTICIPATED));
        JsonValue lead = anticipation.get(anticipation.key().equals(GNL.name()) ? LAG : LEAD);
        boolean hoursOnly = anticipation.has(HOURS) && !lead.isPresent();
        return anticipation.isPresent() && !hoursOnly ? LEAD.valueOf(lead) : 0;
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
        double cost = entry.read(COST);
        Range output = entry.read(GENERATION);
        int lead = leadStages[entry.position()];
        List<Thermal.AtStage> stages = system.stages().each(stage -> {
            if (!system.inService(entry, stage)) {
                return new Thermal.AtStage(false, cost, system.stages().inAllBlocks(stage, Range.ZERO));
            }
            Overrides overrides = bounds.at(entry.position(), stage);
            boolean paidBeforeStudy = system.dialect().isCurrent() && stage < lead;
            return new Thermal.AtStage(
                    true,
                    paidBeforeStudy ? 0 : overrides.value(COST.name(), cost),
                    overrides.byBlock(block -> overrides.range(OUTPUT, block, output)));
        });
        return new Thermal(entry.id(), entry.name(), system.bus(entry), lead, stages);
    }
}
