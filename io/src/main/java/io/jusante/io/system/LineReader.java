package io.jusante.io.system;

import io.jusante.engine.model.Line;
import io.jusante.io.files.Column;
import io.jusante.io.files.Limit;
import io.jusante.io.registry.EntityKind;
import io.jusante.io.registry.Registry;
import java.util.ArrayList;
import java.util.List;

/** Reads the lines, with their bounds and exchange factors. */
final class LineReader {

    private static final String DIRECT = "direct_mw";
    private static final String REVERSE = "reverse_mw";
    private static final Column ID = Column.integer("line_id");
    private static final OverrideTable.Layout BOUNDS = new OverrideTable.Layout(
            "line_bounds",
            EntityKind.LINE,
            ID,
            List.of(Column.number(DIRECT, Limit.NON_NEGATIVE), Column.number(REVERSE, Limit.NON_NEGATIVE)),
            List.of());

    private record Base(double directMw, double reverseMw, double cost) {}

    private final SystemFiles system;
    private final OverrideTable bounds;
    private final ExchangeFactors factors;
    private final StagePrice exchange;

    private LineReader(SystemFiles system) {
        this.system = system;
        bounds = OverrideTable.read(system, BOUNDS);
        factors = new ExchangeFactors(system);
        exchange = StagePrice.read(system, "line", EntityKind.LINE, ID, "exchange_cost");
    }

    static List<Line> read(SystemFiles system, Penalties penalties) {
        LineReader reader = new LineReader(system);
        return system.entries(EntityKind.LINE).stream()
                .map(entry -> reader.line(entry, penalties))
                .toList();
    }

    private Line line(Entry entry, Penalties penalties) {
        int source = system.reference(entry.get("source_bus_id"), EntityKind.BUS);
        int target = system.reference(entry.get("target_bus_id"), EntityKind.BUS);
        if (source == target && source != Registry.UNKNOWN) {
            entry.json().warning("same-ends", "starts and ends at the same bus", "correct one of the two bus ids");
        }
        Base base = new Base(
                entry.get("capacity").get(DIRECT).number(Limit.NON_NEGATIVE),
                entry.get("capacity").get(REVERSE).number(Limit.NON_NEGATIVE),
                exchange.base(entry, penalties.exchange()));
        double lossShare = entry.get("losses_percent").numberOr(0, Limit.between(0, 100)) / 100;
        List<Line.AtStage> stages = system.stages().each(stage -> atStage(entry, base, stage));
        return new Line(entry.id(), entry.name(), source, target, lossShare, stages);
    }

    private Line.AtStage atStage(Entry entry, Base base, int stage) {
        if (!system.inService(entry, stage)) {
            List<Double> none = system.stages().inAllBlocks(stage, 0.0);
            return new Line.AtStage(false, base.cost(), none, none);
        }
        Overrides overrides = bounds.at(entry.position(), stage);
        List<Double> direct = new ArrayList<>();
        List<Double> reverse = new ArrayList<>();
        for (int block = 0; block < system.stages().blockCount(stage); block++) {
            ExchangeFactors.Factor factor = factors.at(entry.position(), stage, block);
            direct.add(overrides.value(DIRECT, block, base.directMw()) * factor.direct());
            reverse.add(overrides.value(REVERSE, block, base.reverseMw()) * factor.reverse());
        }
        return new Line.AtStage(true, exchange.at(entry, stage, base.cost()), direct, reverse);
    }
}
