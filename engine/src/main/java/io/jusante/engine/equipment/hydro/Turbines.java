package io.jusante.engine.equipment.hydro;

import io.jusante.engine.lp.Expression;
import io.jusante.engine.lp.Label;
import io.jusante.engine.lp.StageBuilder;
import io.jusante.engine.model.Hydro;
import io.jusante.engine.model.HydroCell;
import io.jusante.engine.model.Production;
import io.jusante.engine.model.Range;
import java.util.List;

/** Adds the flow, generation and minimums of one of an operating hydro's cells, in one block. */
final class Turbines {
    private final StageBuilder builder;
    private final Hydro hydro;
    private final HydroCell cell;
    private final HydroCell.Limits limits;
    private final Production production;
    private final int block;

    Turbines(StageBuilder builder, Hydro hydro, int cell, Production production, int block) {
        this.builder = builder;
        this.hydro = hydro;
        this.cell = hydro.cells().get(cell);
        this.production = production;
        this.block = block;
        limits = hydro.stages().get(builder.position).blocks().get(block).cell(cell);
    }

    double largestFlow() {
        return limits.largestTurbinedM3s(production.productivity());
    }

    Expression flow() {
        return builder.lp.variable(label("turbined flow"), Range.upTo(largestFlow()));
    }

    /** The storage and the spillage are the whole plant's. */
    Expression generation(Expression turbined, Expression spilled, ReservoirTerms reservoir) {
        if (!(production instanceof Production.Planes(List<Production.Plane> planes))) {
            return turbined.times(production.productivity());
        }
        Expression meanStorage = reservoir.meanStorage(block);
        Expression generation = builder.lp.variable(
                label("generation"), Range.upTo(limits.generationMw().max()));
        for (int position = 0; position < planes.size(); position++) {
            Production.Plane plane = planes.get(position);
            Expression aboveSlopes = generation
                    .plus(-cell.share() * plane.perStoredHm3(), meanStorage)
                    .plus(-plane.perTurbinedM3s(), turbined)
                    .plus(-cell.share() * plane.perSpilledM3s(), spilled);
            Range bounds = Range.atMost(cell.share() * plane.interceptMw());
            builder.hard.require(
                    HydroKind.PRODUCTION_LIMIT, label("production plane " + (position + 1)), aboveSlopes, bounds);
        }
        return generation;
    }

    CellTerms withMinimums(Expression turbined, Expression generation) {
        return new CellTerms(
                cell.bus(),
                turbined,
                generation,
                SoftMinimum.add(
                        builder.lp,
                        this::label,
                        "minimum turbined flow",
                        turbined,
                        limits.turbinedM3s().min()),
                SoftMinimum.add(
                        builder.lp,
                        this::label,
                        "minimum generation",
                        generation,
                        limits.generationMw().min()));
    }

    private Label label(String what) {
        if (hydro.severalCells().isEmpty()) {
            return new Label(what, hydro, block);
        }
        int busId = builder.study.system().buses().get(cell.bus()).id();
        return new Label(what + " (bus " + busId + ")", hydro, block);
    }
}
