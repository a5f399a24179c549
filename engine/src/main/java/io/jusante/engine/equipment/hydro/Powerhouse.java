package io.jusante.engine.equipment.hydro;

import io.jusante.engine.lp.CostCategory;
import io.jusante.engine.lp.Expression;
import io.jusante.engine.lp.Label;
import io.jusante.engine.lp.StageBuilder;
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
        Expression surplusSpill = spillways.isTimeless(index) && !diversionMeetsMinimum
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
        double minimum = limits.outflowM3s().min();
        Outflow outflow = surplusSpill == null
                ? plainOutflow(block, counted)
                : Outflow.aroundMinimum(
                        builder.lp, what -> label(what, block), minimum, largestTurbined(limits), surplusSpill);
        Expression turbined = outflow.turbined();
        Expression spilled = outflow.spilled();
        Expression generation = operating ? generation(block, turbined, spilled, reservoir) : Expression.ZERO;
        double leastTurbined = operating ? limits.turbinedM3s().min() : 0;
        double leastGeneration = operating ? limits.generationMw().min() : 0;
        return new ReleaseTerms(
                turbined,
                spilled,
                diverted,
                generation,
                outflow.shortfall(),
                overflow(
                        block,
                        turbined.plus(spilled).plus(counted),
                        limits.outflowM3s().max()),
                shortfall(label("minimum turbined flow", block), turbined, leastTurbined),
                shortfall(label("minimum generation", block), generation, leastGeneration));
    }

    private Outflow plainOutflow(int block, Expression countedDiversion) {
        HydroStage.Limits limits = data.blocks().get(block);
        Expression turbined = operating
                ? builder.lp.variable(label("turbined flow", block), Range.upTo(largestTurbined(limits)))
                : Expression.ZERO;
        Expression spilled = builder.hard.variable(
                HydroKind.SPILLAGE_LIMIT, label("spillage", block), limits.spillageM3s(), Range.NON_NEGATIVE);
        Expression total = turbined.plus(spilled).plus(countedDiversion);
        return new Outflow(
                turbined,
                spilled,
                shortfall(
                        label("minimum outflow", block),
                        total,
                        limits.outflowM3s().min()));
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
        builder.power(hydro.bus(), block).add(terms.generation());
        return terms;
    }

    private double largestTurbined(HydroStage.Limits limits) {
        if (!operating) {
            return 0;
        }
        double productivity = productivity();
        double byPower = productivity > 0 ? limits.generationMw().max() / productivity : Double.POSITIVE_INFINITY;
        return Math.min(limits.turbinedM3s().max(), byPower);
    }

    private double productivity() {
        return switch (production) {
            case Production.Constant constant -> constant.mwPerM3s();
            case Production.LinearizedHead head -> head.mwPerM3s();
            case Production.Planes _ -> 0;
        };
    }

    private Expression generation(int block, Expression turbined, Expression spilled, ReservoirTerms reservoir) {
        if (!(production instanceof Production.Planes(List<Production.Plane> planes))) {
            return turbined.times(productivity());
        }
        Expression meanStorage = reservoir.meanStorage(block);
        Range bounds = Range.upTo(data.blocks().get(block).generationMw().max());
        Expression generation = builder.lp.variable(label("generation", block), bounds);
        for (int position = 0; position < planes.size(); position++) {
            Production.Plane plane = planes.get(position);
            Expression aboveSlopes = generation
                    .plus(-plane.perStoredHm3(), meanStorage)
                    .plus(-plane.perTurbinedM3s(), turbined)
                    .plus(-plane.perSpilledM3s(), spilled);
            Label label = label("production plane " + (position + 1), block);
            builder.hard.require(HydroKind.PRODUCTION_LIMIT, label, aboveSlopes, Range.atMost(plane.interceptMw()));
        }
        return generation;
    }

    private Expression shortfall(Label limit, Expression amount, double minimum) {
        if (minimum <= 0) {
            return Expression.ZERO;
        }
        Expression slack = builder.lp.variable(label(limit.what() + " shortfall", limit.block()), Range.NON_NEGATIVE);
        builder.lp.require(limit, amount.plus(slack), Range.atLeast(minimum));
        return slack;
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
