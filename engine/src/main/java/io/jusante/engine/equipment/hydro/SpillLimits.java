package io.jusante.engine.equipment.hydro;

import io.jusante.engine.model.GenericConstraint;
import io.jusante.engine.model.Hydro;
import io.jusante.engine.model.HydroStage;
import io.jusante.engine.model.PowerSystem;
import io.jusante.engine.model.Production;
import io.jusante.engine.model.Range;
import java.util.BitSet;
import java.util.List;

/** The hard limits that can keep a plant from spilling all that reaches it. */
public final class SpillLimits {
    private SpillLimits() {}

    /** Whether water that arrives after a travel time can meet one, at its receiver or below, at any stage. */
    public static boolean meetWaterInTransit(PowerSystem system) {
        List<Hydro> hydros = system.hydros();
        BitSet limited = constrained(system);
        for (int receiver = 0; receiver < hydros.size(); receiver++) {
            if (hydros.get(receiver).transitLags() == 0) {
                continue;
            }
            for (Integer plant = receiver;
                    plant != null;
                    plant = hydros.get(plant).downstream()) {
                if (limited.get(plant) || hydros.get(plant).stages().stream().anyMatch(SpillLimits::limitsSpillage)) {
                    return true;
                }
            }
        }
        return false;
    }

    /** Generation cannot be negative, so a plane that falls with spillage is a limit too. */
    private static boolean limitsSpillage(HydroStage stage) {
        if (stage.status() == HydroStage.Status.ABSENT) {
            return false;
        }
        boolean byPlane = stage.production() instanceof Production.Planes(List<Production.Plane> planes)
                && planes.stream().anyMatch(plane -> plane.perSpilledM3s() < 0);
        return byPlane
                || stage.blocks().stream()
                        .anyMatch(
                                block -> !Range.isUnlimited(block.spillageM3s().max()));
    }

    /** The plants at which more water passing through can break a generic constraint without slack. */
    private static BitSet constrained(PowerSystem system) {
        BitSet plants = new BitSet();
        system.constraints().stream()
                .filter(constraint -> constraint.penalty() == null)
                .flatMap(constraint -> constraint.rows().stream())
                .forEach(row -> row.terms().stream()
                        .filter(term -> capsPassingWater(term, row.bounds()))
                        .forEach(term -> plants.set(term.entity())));
        return plants;
    }

    private static boolean capsPassingWater(GenericConstraint.Term term, Range bounds) {
        return List.of(HydroKind.INFLOW, HydroKind.SPILLAGE, HydroKind.OUTFLOW).contains(term.quantity())
                && Double.isFinite(term.coefficient() > 0 ? bounds.max() : bounds.min());
    }
}
