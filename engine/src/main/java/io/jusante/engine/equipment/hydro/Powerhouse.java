package io.jusante.engine.equipment.hydro;

import io.jusante.engine.lp.CostCategory;
import io.jusante.engine.lp.Expression;
import io.jusante.engine.lp.Label;
import io.jusante.engine.lp.StageBuilder;
import io.jusante.engine.lp.Sum;
import io.jusante.engine.model.Hydro;
import io.jusante.engine.model.HydroPenalties;
import io.jusante.engine.model.HydroStage;
import io.jusante.engine.model.Production;
import io.jusante.engine.model.Range;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Adds one hydro's releases and generation. */
final class Powerhouse {
    private final StageBuilder builder;
    private final Spillways spillways;
    private final int index;
    private final Hydro hydro;
    private final HydroStage data;
    private final HydroPenalties prices;
    private final Production production;
    private final boolean operating;

    Powerhouse(StageBuilder builder, Spillways spillways, int index, Production production) {
        this.builder = builder;
        this.spillways = spillways;
        this.index = index;
        this.production = production;
        hydro = builder.study.system().hydros().get(index);
        data = builder.hydroData(index);
        prices = data.penalties();
        operating = data.status() == HydroStage.Status.OPERATING;
    }

    List<ReleaseTerms> add(ReservoirTerms reservoir) {
        if (data.status() == HydroStage.Status.ABSENT) {
            return builder.byBlock(_ -> ReleaseTerms.NONE);
        }
        boolean diversionMeetsMinimum = hydro.diversionTarget() != null && hydro.diversionCountsAsOutflow();
        boolean oneCell = hydro.severalCells().isEmpty();
        Expression surplusSpill = spillways.isTimeless(index) && oneCell && !diversionMeetsMinimum
                ? builder.lp.variable(Label.of("spillage", hydro), Range.NON_NEGATIVE)
                : null;
        return builder.byBlock(block -> connect(block, release(block, reservoir, surplusSpill)));
    }

    private ReleaseTerms release(int block, ReservoirTerms reservoir, @Nullable Expression surplusSpill) {
        HydroStage.Limits limits = data.blocks().get(block);
        Expression diverted = operating && hydro.diversionTarget() != null
                ? builder.hard.variable(
                        HydroKind.DIVERSION_LIMIT,
                        label("diversion", block),
                        limits.diversionM3s(),
                        Range.upTo(limits.diversionM3s().max()))
                : Expression.ZERO;
        Expression counted = hydro.diversionCountsAsOutflow() ? diverted : Expression.ZERO;
        List<Turbines> cells = StageBuilder.each(
                operating ? hydro.cells().size() : 0, cell -> new Turbines(builder, hydro, cell, production, block));
        Outflow outflow = surplusSpill == null
                ? plainOutflow(block, cells, counted)
                : Outflow.aroundMinimum(
                        builder.lp,
                        what -> label(what, block),
                        limits.outflowM3s().min(),
                        operating ? cells.getFirst().largestFlow() : 0,
                        surplusSpill);
        List<Expression> turbined = outflow.turbined();
        List<Expression> generation = StageBuilder.each(
                cells.size(), cell -> cells.get(cell).generation(turbined.get(cell), outflow.spilled(), reservoir));
        Expression above = overflow(
                block,
                total(turbined, outflow.spilled(), counted),
                limits.outflowM3s().max());
        List<CellTerms> terms = StageBuilder.each(
                cells.size(), cell -> cells.get(cell).withMinimums(turbined.get(cell), generation.get(cell)));
        return ReleaseTerms.of(terms, outflow.spilled(), diverted, outflow.shortfall(), above);
    }

    private Outflow plainOutflow(int block, List<Turbines> cells, Expression countedDiversion) {
        HydroStage.Limits limits = data.blocks().get(block);
        List<Expression> turbined = cells.stream().map(Turbines::flow).toList();
        Expression spilled = builder.hard.variable(
                HydroKind.SPILLAGE_LIMIT, label("spillage", block), limits.spillageM3s(), Range.NON_NEGATIVE);
        Expression total = total(turbined, spilled, countedDiversion);
        Expression shortfall = SoftMinimum.add(
                builder.lp,
                what -> label(what, block),
                "minimum outflow",
                total,
                limits.outflowM3s().min());
        return new Outflow(turbined, spilled, shortfall);
    }

    private static Expression total(List<Expression> turbined, Expression spilled, Expression countedDiversion) {
        Sum total = new Sum();
        turbined.forEach(total::add);
        return total.add(spilled).add(countedDiversion).toExpression();
    }

    /** Charges the block's flows and slacks, and sends its water and power on their way. */
    private ReleaseTerms connect(int block, ReleaseTerms terms) {
        double hours = builder.stage.hours(block);
        builder.charge(CostCategory.TURBINED, hours * prices.turbined(), terms.turbined());
        builder.charge(CostCategory.SPILLAGE, hours * prices.spillage(), terms.spilled());
        builder.charge(CostCategory.DIVERSION, hours * prices.diversion(), terms.diverted());
        builder.charge(CostCategory.OUTFLOW_BELOW, hours * prices.outflowBelow(), terms.outflowBelow());
        builder.charge(CostCategory.OUTFLOW_ABOVE, hours * prices.outflowAbove(), terms.outflowAbove());
        builder.charge(CostCategory.TURBINED_BELOW, hours * prices.turbinedBelow(), terms.turbinedBelow());
        builder.charge(CostCategory.GENERATION_BELOW, hours * prices.generationBelowPerMwh(), terms.generationBelow());
        Expression outflow = terms.outflow();
        builder.water(index, block).add(-1, outflow).add(-1, terms.diverted());
        if (!hydro.releasesLate(builder.study.system().hydros(), builder.position)) {
            builder.release(hydro.downstream(), block, outflow);
        }
        builder.release(hydro.diversionTarget(), block, terms.diverted());
        terms.cells().forEach(cell -> builder.power(cell.bus(), block).add(cell.generation()));
        return terms;
    }

    private Expression overflow(int block, Expression outflow, double maximum) {
        if (maximum == Double.POSITIVE_INFINITY) {
            return Expression.ZERO;
        }
        Expression slack = builder.lp.variable(label("outflow above the maximum", block), Range.NON_NEGATIVE);
        builder.lp.require(label("maximum outflow", block), outflow.minus(slack), Range.atMost(maximum));
        return slack;
    }

    private Label label(String what, int block) {
        return new Label(what, hydro, block);
    }
}
