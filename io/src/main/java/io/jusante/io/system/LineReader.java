package io.jusante.io.system;

import io.jusante.engine.model.Line;
import io.jusante.io.calendar.BlockFactors;
import io.jusante.io.files.Column;
import io.jusante.io.files.JsonValue;
import io.jusante.io.files.Limit;
import io.jusante.io.findings.Place;
import io.jusante.io.options.KeyRules;
import io.jusante.io.registry.EntityKind;
import io.jusante.io.registry.Registry;
import java.util.ArrayList;
import java.util.List;

/** Reads the lines, with their bounds and exchange factors. */
final class LineReader {

    private static final String FACTORS = "constraints/exchange_factors.json";
    private static final String DIRECT = "direct_mw";
    private static final String REVERSE = "reverse_mw";
    private static final String LOSSES = "losses_percent";
    private static final String DIRECT_LOSSES = "direct_losses_percent";
    private static final String REVERSE_LOSSES = "reverse_losses_percent";
    private static final Limit PERCENT = Limit.between(0, 100);
    private static final Column ID = Column.integer("line_id");
    private static final OverrideTable.Layout BOUNDS = new OverrideTable.Layout(
            "line_bounds",
            EntityKind.LINE,
            ID,
            List.of(
                    Column.number(DIRECT, Limit.NON_NEGATIVE),
                    Column.number(REVERSE, Limit.NON_NEGATIVE),
                    Column.number(LOSSES, PERCENT),
                    Column.number(DIRECT_LOSSES, PERCENT),
                    Column.number(REVERSE_LOSSES, PERCENT)),
            List.of());

    private record Base(double directMw, double reverseMw, double cost, double lossPercent) {}

    private record Factor(double direct, double reverse) {
        static Factor read(JsonValue json) {
            return new Factor(
                    json.get("direct_factor").number(Limit.POSITIVE),
                    json.get("reverse_factor").number(Limit.POSITIVE));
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
        exchange = StagePrice.read(system, "line", EntityKind.LINE, ID, "exchange_cost");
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
            entries = system.files().json(FACTORS).get("exchange_factors").items();
        } else if (system.files().exists(FACTORS)) {
            String remedy = "give each block's capacity in MW in constraints/line_bounds.parquet, with a block_id";
            system.findings()
                    .error(KeyRules.RETIRED, Place.of(FACTORS), "this file is not part of the current format", remedy);
        }
        return new BlockFactors<>(
                entries, ID.name(), system.registry(EntityKind.LINE), system.stages(), Factor::read, new Factor(1, 1));
    }

    private Line line(Entry entry, Penalties penalties) {
        int source = system.buses().resolve(entry.get("source_bus_id"));
        int target = system.buses().resolve(entry.get("target_bus_id"));
        if (source == target && source != Registry.UNKNOWN) {
            entry.json().warning("same-ends", "starts and ends at the same bus", "correct one of the two bus ids");
        }
        Base base = new Base(
                entry.get("capacity").get(DIRECT).number(Limit.NON_NEGATIVE),
                entry.get("capacity").get(REVERSE).number(Limit.NON_NEGATIVE),
                exchange.base(entry, penalties.exchange()),
                entry.get(LOSSES).numberOr(0, PERCENT));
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
            direct.add(overrides.value(DIRECT, block, base.directMw()) * factor.direct());
            reverse.add(overrides.value(REVERSE, block, base.reverseMw()) * factor.reverse());
        }
        return new Line.AtStage(
                true, exchange.at(entry, stage, base.cost()), direct, reverse, losses(overrides, base.lossPercent()));
    }

    /** Empty where the table changes nothing, so that the line's fingerprint is that of one without such rows. */
    private static List<Line.Losses> losses(Overrides overrides, double basePercent) {
        List<Line.Losses> byBlock = overrides.byBlock(block -> new Line.Losses(
                overrides.value(DIRECT_LOSSES, LOSSES, block, basePercent) / 100,
                overrides.value(REVERSE_LOSSES, LOSSES, block, basePercent) / 100));
        Line.Losses base = new Line.Losses(basePercent / 100, basePercent / 100);
        return byBlock.stream().allMatch(base::equals) ? List.of() : byBlock;
    }
}
