package io.jusante.engine.equipment.hydro;

import io.jusante.engine.lp.Form;
import io.jusante.engine.lp.StageConstraints;
import io.jusante.engine.model.HydroStage;
import io.jusante.engine.model.Production;
import io.jusante.engine.model.Range;
import io.jusante.engine.model.Study;
import java.util.BitSet;

/** Where spilling has no effect but its price and the water that it moves. The lean form is smaller there. */
final class Spillways {
    private final Study study;
    private final int stage;
    private final BitSet free = new BitSet();
    private final BitSet withdrawalConstrained;

    Spillways(Study study, int stage, Form form, StageConstraints constraints) {
        this.study = study;
        this.stage = stage;
        withdrawalConstrained = constraints.entities(HydroKind.WITHDRAWAL);
        if (form == Form.PLAIN) {
            return;
        }
        BitSet inflowConstrained = constraints.entities(HydroKind.INFLOW);
        for (int hydro = 0; hydro < study.system().hydros().size(); hydro++) {
            free.set(hydro, isUnlimited(data(hydro)) && !feedsAny(hydro, inflowConstrained));
        }
        free.andNot(constraints.entities(HydroKind.SPILLAGE));
        free.andNot(constraints.entities(HydroKind.OUTFLOW));
    }

    /** Whether nothing depends on the block in which the plant spills, its minimum outflow aside. */
    boolean isTimeless(int hydro) {
        return free.get(hydro) && !study.stage(stage).chronological();
    }

    /** Whether spilling water all the way out of the system is always as good as withdrawing too much of it. */
    boolean beatsOverWithdrawal(int hydro) {
        double price = 0;
        for (Integer plant = hydro;
                plant != null;
                plant = study.system().hydros().get(plant).downstream()) {
            // Water that is delayed meets the limits and prices of later stages.
            if (!free.get(plant) || study.system().hydros().get(plant).travelHours() > 0) {
                return false;
            }
            price += data(plant).penalties().spillage();
        }
        return !withdrawalConstrained.get(hydro)
                && price <= data(hydro).penalties().withdrawalAbove();
    }

    /** Whether the first plant below this one that is not absent is among the given ones. */
    private boolean feedsAny(int hydro, BitSet plants) {
        Integer below =
                study.system().receiver(study.system().hydros().get(hydro).downstream(), stage);
        return below != null && plants.get(below);
    }

    private static boolean isUnlimited(HydroStage data) {
        if (data.production() instanceof Production.Planes) {
            return false;
        }
        for (HydroStage.Limits limits : data.blocks()) {
            if (!limits.spillageM3s().equals(Range.NON_NEGATIVE)
                    || Double.isFinite(limits.outflowM3s().max())) {
                return false;
            }
        }
        return true;
    }

    private HydroStage data(int hydro) {
        return study.system().hydros().get(hydro).stages().get(stage);
    }
}
