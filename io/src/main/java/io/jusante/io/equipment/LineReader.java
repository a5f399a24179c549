package io.jusante.io.equipment;

import static io.jusante.io.files.JsonTypes.INTEGER;
import static io.jusante.io.files.JsonTypes.MW;
import static io.jusante.io.files.JsonTypes.PER_MWH;
import static io.jusante.io.files.JsonTypes.POSITIVE;
import static io.jusante.io.files.JsonTypes.number;
import static io.jusante.io.files.JsonTypes.object;
import static io.jusante.io.files.Key.optional;
import static io.jusante.io.files.Key.required;

import io.jusante.engine.equipment.line.Line;
import io.jusante.io.calendar.BlockFactors;
import io.jusante.io.files.Column;
import io.jusante.io.files.JsonFile;
import io.jusante.io.files.JsonValue;
import io.jusante.io.files.Key;
import io.jusante.io.files.KeyRules;
import io.jusante.io.files.Limit;
import io.jusante.io.findings.Place;
import io.jusante.io.registry.EntityKind;
import io.jusante.io.registry.Registry;
import io.jusante.io.system.Entry;
import io.jusante.io.system.OverrideTable;
import io.jusante.io.system.Overrides;
import io.jusante.io.system.Penalties;
import io.jusante.io.system.RegistryFile;
import io.jusante.io.system.StagePrice;
import io.jusante.io.system.SystemFiles;
import java.util.ArrayList;
import java.util.List;

/** Reads the lines, with their bounds and exchange factors. */
final class LineReader {

    private static final Limit PERCENT = Limit.between(0, 100);
    private static final Key<Integer> SOURCE = required("source_bus_id", INTEGER, "Where direct flow starts.");
    private static final Key<Integer> TARGET = required("target_bus_id", INTEGER, "Where direct flow ends.");
    private static final Key<Double> DIRECT = required("direct_mw", MW, "From source to target.");
    private static final Key<Double> REVERSE = required("reverse_mw", MW, "From target to source.");
    private static final Key<?> CAPACITY = required("capacity", object(DIRECT, REVERSE), "The most that can be sent.");
    private static final Key<Double> COST = optional("exchange_cost", PER_MWH, "Replaces that of penalties.json.");
    private static final Key<Double> LOSSES = optional("losses_percent", number(PERCENT), 0.0, "Of the flow sent.");
    static final RegistryFile FILE = RegistryFile.of(EntityKind.LINE, "lines", SOURCE, TARGET, CAPACITY, COST, LOSSES)
            .inEveryCase();

    private static final Key<Double> DIRECT_FACTOR =
            required("direct_factor", POSITIVE, "Multiplies the direct capacity.");
    private static final Key<Double> REVERSE_FACTOR =
            required("reverse_factor", POSITIVE, "Multiplies the reverse capacity.");
    private static final BlockFactors.Layout FACTOR_KEYS =
            BlockFactors.Layout.of("constraints", "exchange_factors", "line_id", DIRECT_FACTOR, REVERSE_FACTOR);
    static final JsonFile FACTORS = FACTOR_KEYS.file().classicOnly();

    private static final String DIRECT_LOSSES = "direct_losses_percent";
    private static final String REVERSE_LOSSES = "reverse_losses_percent";
    private static final Column ID = Column.integer("line_id");
    private static final OverrideTable.Layout BOUNDS = new OverrideTable.Layout(
            "line_bounds",
            EntityKind.LINE,
            ID,
            List.of(
                    DIRECT.column(),
                    REVERSE.column(),
                    LOSSES.column(),
                    Column.number(DIRECT_LOSSES, PERCENT),
                    Column.number(REVERSE_LOSSES, PERCENT)),
            List.of());
    static final List<String> TABLES = List.of(BOUNDS.name(), "penalty_overrides_line");

    private record Base(double directMw, double reverseMw, double cost, double lossPercent) {}

    private record Factor(double direct, double reverse) {
        static Factor read(JsonValue json) {
            return new Factor(json.read(DIRECT_FACTOR), json.read(REVERSE_FACTOR));
        }
    }

    private final SystemFiles system;
    private final OverrideTable bounds;
    private final BlockFactors<Factor> factors;
    private final StagePrice exchange;

    private LineReader(SystemFiles system) {
        this.system = system;
        bounds = OverrideTable.read(system, BOUNDS);
        factors = exchangeFactors(system);
        exchange = StagePrice.read(system, "line", EntityKind.LINE, ID, COST.name());
    }

    static List<Line> read(SystemFiles system, Penalties penalties) {
        LineReader reader = new LineReader(system);
        return system.entries(EntityKind.LINE).stream()
                .map(entry -> reader.line(entry, penalties))
                .toList();
    }

    private static BlockFactors<Factor> exchangeFactors(SystemFiles system) {
        List<JsonValue> entries = List.of();
        if (!system.dialect().isCurrent()) {
            entries = FACTOR_KEYS.entriesIn(system.files());
        } else if (system.files().exists(FACTORS.name())) {
            String remedy = "give each block's capacity in MW in constraints/line_bounds.parquet, with a block_id";
            system.findings()
                    .error(
                            KeyRules.RETIRED,
                            Place.of(FACTORS.name()),
                            "this file is not part of the current format",
                            remedy);
        }
        return new BlockFactors<>(
                entries,
                FACTOR_KEYS,
                system.registry(EntityKind.LINE),
                system.stages(),
                Factor::read,
                new Factor(1, 1));
    }

    private Line line(Entry entry, Penalties penalties) {
        int source = system.buses().resolve(entry.get(SOURCE));
        int target = system.buses().resolve(entry.get(TARGET));
        if (source == target && source != Registry.UNKNOWN) {
            entry.json().warning("same-ends", "starts and ends at the same bus", "correct one of the two bus ids");
        }
        Base base = new Base(
                entry.get(CAPACITY).read(DIRECT),
                entry.get(CAPACITY).read(REVERSE),
                entry.find(COST).orElse(penalties.exchange()),
                entry.read(LOSSES));
        List<Line.AtStage> stages = system.stages().each(stage -> atStage(entry, base, stage));
        return new Line(entry.id(), entry.name(), source, target, base.lossPercent() / 100, stages);
    }

    private Line.AtStage atStage(Entry entry, Base base, int stage) {
        if (!system.inService(entry, stage)) {
            List<Double> none = system.stages().inAllBlocks(stage, 0.0);
            return new Line.AtStage(false, base.cost(), none, none);
        }
        Overrides overrides = bounds.at(entry.position(), stage);
        List<Double> direct = new ArrayList<>();
        List<Double> reverse = new ArrayList<>();
        List<Factor> byBlock = factors.at(entry.position(), stage);
        for (int block = 0; block < byBlock.size(); block++) {
            Factor factor = byBlock.get(block);
            direct.add(overrides.value(DIRECT.name(), block, base.directMw()) * factor.direct());
            reverse.add(overrides.value(REVERSE.name(), block, base.reverseMw()) * factor.reverse());
        }
        return new Line.AtStage(
                true, exchange.at(entry, stage, base.cost()), direct, reverse, losses(overrides, base.lossPercent()));
    }

    /** Empty where the table changes nothing, so that the line's fingerprint is that of one without such rows. */
    private static List<Line.Losses> losses(Overrides overrides, double basePercent) {
        List<Line.Losses> byBlock = overrides.byBlock(block -> new Line.Losses(
                overrides.value(DIRECT_LOSSES, LOSSES.name(), block, basePercent) / 100,
                overrides.value(REVERSE_LOSSES, LOSSES.name(), block, basePercent) / 100));
        Line.Losses base = new Line.Losses(basePercent / 100, basePercent / 100);
        return byBlock.stream().allMatch(base::equals) ? List.of() : byBlock;
    }
}
