package io.jusante.engine.equipment.hydro;

import io.jusante.engine.equipment.hydro.ReservoirTerms.Target;
import io.jusante.engine.lp.CostCategory;
import io.jusante.engine.lp.Expression;
import io.jusante.engine.lp.Label;
import io.jusante.engine.lp.LpBuilder;
import io.jusante.engine.lp.StageBuilder;
import io.jusante.engine.lp.Sum;
import io.jusante.engine.model.Hydro;
import io.jusante.engine.model.HydroPenalties;
import io.jusante.engine.model.HydroStage;
import io.jusante.engine.model.Range;
import io.jusante.engine.model.Stage;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Adds one hydro's storage, its gains and losses of water, and its water balance. */
final class Reservoir {
    private final StageBuilder builder;
    private final Spillways spillways;
    private final int index;
    private final Hydro hydro;
    private final HydroStage data;
    private final HydroPenalties prices;

    Reservoir(StageBuilder builder, Spillways spillways, int index) {
        this.builder = builder;
        this.spillways = spillways;
        this.index = index;
        hydro = builder.study.system().hydros().get(index);
        data = builder.hydroData(index);
        prices = data.penalties();
    }

    ReservoirTerms add() {
        Expression initial = builder.parameters.incoming(builder.layout.storage(index));
        Expression inflow = builder.parameters.inflow(index);
        ReservoirTerms terms = data.status() == HydroStage.Status.ABSENT
                ? new ReservoirTerms(
                        List.of(initial, initial),
                        inflow,
                        Expression.ZERO,
                        inAllBlocks(Target.NONE),
                        Target.NONE,
                        Expression.ZERO,
                        Expression.ZERO)
                : present(initial, inflow);

        for (int block = 0; block < builder.stage.blockCount(); block++) {
            builder.release(index, block, inflow);
            builder.water(index, block)
                    .add(terms.addedInflow())
                    .add(-1, terms.evaporation().get(block).actual())
                    .add(-1, terms.withdrawal().actual());
        }
        builder.handOn(builder.layout.storage(index), terms.finalStorage());
        return terms;
    }

    /** Closes the balance once all flows are in. The dual of the row returned is the cost of one more hm3. */
    int balance(ReservoirTerms terms) {
        if (data.status() == HydroStage.Status.ABSENT) {
            return LpBuilder.NO_ROW;
        }
        int blocks = builder.stage.blockCount();
        if (terms.levels().size() == 2) {
            return balance(Label.of("water balance", hydro), terms.initialStorage(), terms.finalStorage(), 0, blocks);
        }
        List<Integer> rows = builder.byBlock(block -> {
            Label label = new Label("water balance", hydro, block);
            return balance(label, terms.levels().get(block), terms.levels().get(block + 1), block, block + 1);
        });
        return rows.getFirst();
    }

    private int balance(Label label, Expression before, Expression after, int firstBlock, int endBlock) {
        Sum unexplained = new Sum().add(after).add(-1, before);
        for (int block = firstBlock; block < endBlock; block++) {
            double hm3PerM3s = Stage.HM3_PER_M3S_HOUR * builder.stage.hours(block);
            unexplained.add(-hm3PerM3s, builder.water(index, block).toExpression());
        }
        return builder.lp.require(label, unexplained.toExpression(), Range.ZERO);
    }

    private ReservoirTerms present(Expression initial, Expression inflow) {
        List<Expression> levels = levels(initial);
        Expression last = levels.getLast();
        Expression added = builder.study.uncertainty().negativeInflows().sellsWater()
                ? slack("added inflow", Label.WHOLE_STAGE, CostCategory.ADDED_INFLOW, prices.addedInflow())
                : builder.hard.miss(HydroKind.WATER_LIMIT, Label.of("missing inflow", hydro), 1);
        DeadVolume deadVolume = new DeadVolume(builder, hydro, data);
        return new ReservoirTerms(
                levels,
                inflow,
                added,
                evaporation(levels),
                withdrawal(),
                deadVolume.storageBelow(last),
                deadVolume.fillingShortfall(initial, last));
    }

    private List<Expression> levels(Expression initial) {
        Range possible = Range.upTo(data.storageHm3().max());
        Range bounds = hydro.fillsDeadVolume() ? possible : data.storageHm3();
        List<Expression> levels = new ArrayList<>(List.of(initial));
        for (int block = 0; builder.stage.chronological() && block < builder.stage.blockCount() - 1; block++) {
            levels.add(builder.hard.variable(
                    HydroKind.STORAGE_LIMIT, new Label("storage", hydro, block), bounds, possible));
        }
        levels.add(
                builder.hard.unscaledVariable(HydroKind.STORAGE_LIMIT, Label.of("storage", hydro), bounds, possible));
        return List.copyOf(levels);
    }

    private List<Target> evaporation(List<Expression> levels) {
        HydroStage.Evaporation line = data.evaporation();
        if (line == null) {
            return inAllBlocks(Target.NONE);
        }
        return line.byBlock()
                ? builder.byBlock(block -> evaporation(line, block, levels.get(block), levels.get(block + 1)))
                : inAllBlocks(evaporation(line, Label.WHOLE_STAGE, levels.getFirst(), levels.getLast()));
    }

    private List<Target> inAllBlocks(Target target) {
        return Collections.nCopies(builder.stage.blockCount(), target);
    }

    private Target evaporation(HydroStage.Evaporation line, int block, Expression before, Expression after) {
        Expression meanStorage = before.plus(after).times(0.5);
        double extreme =
                2 * (line.interceptM3s() + line.m3sPerHm3() * data.storageHm3().max());
        Range bounds = new Range(Math.min(0, extreme), Math.max(0, extreme));
        Expression actual = builder.lp.variable(new Label("evaporation", hydro, block), bounds);
        CostCategory category = CostCategory.EVAPORATION_VIOLATION;
        Expression below = slack("evaporation below the model", block, category, prices.evaporationBelow());
        Expression above = slack("evaporation above the model", block, category, prices.evaporationAbove());
        Expression modelled = actual.plus(below).minus(above).plus(-line.m3sPerHm3(), meanStorage);
        builder.lp.require(new Label("evaporation model", hydro, block), modelled, Range.exactly(line.interceptM3s()));
        return new Target(actual, below, above);
    }

    private Target withdrawal() {
        Expression target = Expression.constant(data.withdrawalM3s());
        if (data.withdrawalM3s() <= 0) {
            return new Target(target, Expression.ZERO, Expression.ZERO);
        }
        CostCategory category = CostCategory.WITHDRAWAL_VIOLATION;
        Label label = Label.of("withdrawal below target", hydro);
        Expression below = builder.hourly(label, Range.upTo(data.withdrawalM3s()), category, prices.withdrawalBelow());
        Expression above = spillways.beatsOverWithdrawal(index)
                ? Expression.ZERO
                : slack("withdrawal above target", Label.WHOLE_STAGE, category, prices.withdrawalAbove());
        return new Target(target.minus(below).plus(above), below, above);
    }

    private Expression slack(String what, int block, CostCategory category, double price) {
        return builder.hourly(new Label(what, hydro, block), Range.NON_NEGATIVE, category, price);
    }
}
