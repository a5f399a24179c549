package io.jusante.engine.equipment.hydro;

import io.jusante.engine.lp.CostCategory;
import io.jusante.engine.lp.Expression;
import io.jusante.engine.lp.Label;
import io.jusante.engine.lp.StageBuilder;
import io.jusante.engine.lp.Sum;
import io.jusante.engine.model.Hydro;
import io.jusante.engine.model.HydroStage;
import io.jusante.engine.model.Range;
import io.jusante.engine.model.Stage;

/** Adds the soft limits on the storage of a hydro that fills its dead volume. Each gives the hm3 by which it is missed. */
record DeadVolume(StageBuilder builder, Hydro hydro, HydroStage data) {

    /** Such a plant may enter service short of its minimum storage. */
    Expression storageBelow(Expression last) {
        if (!hydro.fillsDeadVolume() || data.status() != HydroStage.Status.OPERATING) {
            return Expression.ZERO;
        }
        double price = data.penalties().storageBelowPerHm3();
        return shortfall("minimum storage", last, data.storageHm3().min(), CostCategory.STORAGE_VIOLATION, price);
    }

    Expression fillingShortfall(Expression initial, Expression last) {
        Sum missed = new Sum();
        CostCategory category = CostCategory.FILLING_TARGET;
        double price = data.penalties().fillingTargetPerHm3();
        if (data.status() == HydroStage.Status.FILLING && data.fillingInflowM3s() > 0) {
            double keep = Stage.HM3_PER_M3S_HOUR * builder.stage.hours() * data.fillingInflowM3s();
            missed.add(shortfall("filling inflow", last.minus(initial), keep, category, price));
        }
        if (data.fillingDeadline()) {
            missed.add(shortfall("filling target", last, data.storageHm3().min(), category, price));
        }
        if (data.fillingFloorHm3() > 0) {
            missed.add(shortfall("filling floor", last, data.fillingFloorHm3(), category, price));
        }
        return missed.toExpression();
    }

    private Expression shortfall(String what, Expression volume, double minimum, CostCategory category, double price) {
        Expression slack = builder.priced(Label.of(what + " shortfall", hydro), Range.NON_NEGATIVE, category, price);
        builder.lp.require(Label.of(what, hydro), volume.plus(slack), Range.atLeast(minimum));
        return slack;
    }
}
