package io.jusante.io.equipment;

import static io.jusante.io.files.JsonTypes.MW;
import static io.jusante.io.files.JsonTypes.PER_MWH;
import static io.jusante.io.files.Key.required;

import io.jusante.engine.equipment.thermal.Lead;
import io.jusante.engine.equipment.thermal.Thermal;
import io.jusante.engine.model.Range;
import io.jusante.io.files.Column;
import io.jusante.io.files.Key;
import io.jusante.io.files.Row;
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
    static final RegistryFile FILE = RegistryFile.of(
                    EntityKind.THERMAL,
                    "thermals",
                    RegistryFile.BUS,
                    COST,
                    GENERATION,
                    LeadReader.ANTICIPATED,
                    LeadReader.GNL)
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
    private final PostStudy postStudy;
    private final List<Lead> leads;

    private ThermalReader(SystemFiles system) {
        this.system = system;
        postStudy = new PostStudy(system);
        leads = system.entries(EntityKind.THERMAL).stream()
                .map(new LeadReader(system, postStudy.periods())::read)
                .toList();
    }

    static List<Thermal> read(SystemFiles system) {
        ThermalReader reader = new ThermalReader(system);
        OverrideTable bounds = OverrideTable.read(system, BOUNDS, reader::accepts);
        return system.entries(EntityKind.THERMAL).stream()
                .map(entry -> reader.thermal(entry, bounds))
                .toList();
    }

    /** The positions of the plants that are ordered ahead. */
    static Set<Integer> anticipated(SystemFiles system) {
        return system.entries(EntityKind.THERMAL).stream()
                .filter(LeadReader::isAnticipated)
                .map(Entry::position)
                .collect(Collectors.toSet());
    }

    private boolean accepts(Row row, int thermal, int stage) {
        if (!LeadReader.isAnticipated(system.entries(EntityKind.THERMAL).get(thermal)) || !row.has("block_id")) {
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
        Lead lead = leads.get(entry.position());
        List<Thermal.AtStage> stages = system.stages().each(stage -> {
            if (!system.inService(entry, stage)) {
                return new Thermal.AtStage(false, cost, system.stages().inAllBlocks(stage, Range.ZERO));
            }
            Overrides overrides = bounds.at(entry.position(), stage);
            boolean paidBeforeStudy = system.dialect().isCurrent() && lead.isFixedBeforeStudy(stage);
            return new Thermal.AtStage(
                    true,
                    paidBeforeStudy ? 0 : overrides.value(COST.name(), cost),
                    overrides.byBlock(block -> overrides.range(OUTPUT, block, output)));
        });
        return new Thermal(
                entry.id(),
                entry.name(),
                system.bus(entry),
                lead.stages(),
                stages,
                lead.orderStages(),
                postStudy.deliveries(entry, lead, output));
    }
}
