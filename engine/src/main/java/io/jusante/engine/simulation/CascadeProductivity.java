package io.jusante.engine.simulation;

import io.jusante.engine.model.Hydro;
import io.jusante.engine.model.HydroStage;
import io.jusante.engine.model.Production;
import io.jusante.engine.model.Range;
import java.util.List;

/** What water makes on its way from a plant to the sea. */
public final class CascadeProductivity {
    private CascadeProductivity() {}

    /** In MW per m3/s, by plant: its own productivity and those of all below it. */
    public static double[] at(List<Hydro> hydros, int stage) {
        double[] own = hydros.stream()
                .mapToDouble(hydro -> productivity(hydro.stages().get(stage)))
                .toArray();
        double[] accumulated = new double[own.length];
        for (int first = 0; first < own.length; first++) {
            for (Integer plant = first; plant != null; plant = hydros.get(plant).downstream()) {
                accumulated[first] += own[plant];
            }
        }
        return accumulated;
    }

    private static double productivity(HydroStage stage) {
        if (stage.status() != HydroStage.Status.OPERATING) {
            return 0;
        }
        return switch (stage.production()) {
            case Production.Constant constant -> constant.mwPerM3s();
            case Production.LinearizedHead head -> head.mwPerM3s();
            case Production.Planes planes -> atFullFlowHalfFull(planes, stage);
        };
    }

    private static double atFullFlowHalfFull(Production.Planes production, HydroStage stage) {
        // Stored water can wait for the block in which the most turbines are available.
        double flow = stage.blocks().stream()
                .mapToDouble(block -> block.turbinedM3s().max())
                .max()
                .orElseThrow();
        Range limits = stage.storageHm3();
        double storage = Range.isUnlimited(limits.max()) ? limits.min() : (limits.min() + limits.max()) / 2;
        double power = production.planes().stream()
                .mapToDouble(
                        plane -> plane.interceptMw() + plane.perStoredHm3() * storage + plane.perTurbinedM3s() * flow)
                .min()
                .orElse(0);
        return flow > 0 && Double.isFinite(power) ? Math.max(0, power) / flow : 0;
    }
}
