package io.jusante.io.output.digest;

import io.jusante.engine.model.Hydro;
import io.jusante.engine.model.HydroStage;
import io.jusante.engine.model.Production;
import io.jusante.engine.model.Range;
import io.jusante.engine.model.Stage;
import io.jusante.engine.model.Study;
import java.util.List;
import java.util.stream.IntStream;

/** Works out how much energy the water in each reservoir stands for. */
final class Reservoirs {
    private Reservoirs() {}

    static List<Outline.Reservoir> of(Study study, List<Outline.Step> steps) {
        List<Hydro> hydros = study.system().hydros();
        float[][] mwhPerHm3 = new float[hydros.size()][steps.size()];
        for (int step = 0; step < steps.size(); step++) {
            int stage = steps.get(step).stage();
            double[] own = hydros.stream()
                    .mapToDouble(hydro -> productivity(hydro.stages().get(stage)))
                    .toArray();
            for (int hydro = 0; hydro < hydros.size(); hydro++) {
                if (hydros.get(hydro).stages().get(stage).status() != HydroStage.Status.ABSENT) {
                    mwhPerHm3[hydro][step] = (float) (toTheSea(hydros, own, hydro) / Stage.HM3_PER_M3S_HOUR);
                }
            }
        }
        return IntStream.range(0, hydros.size())
                .mapToObj(hydro -> reservoir(hydros.get(hydro), steps, mwhPerHm3[hydro]))
                .toList();
    }

    private static Outline.Reservoir reservoir(Hydro hydro, List<Outline.Step> steps, float[] mwhPerHm3) {
        float[] min = new float[steps.size()];
        float[] max = new float[steps.size()];
        for (int step = 0; step < steps.size(); step++) {
            Range limits = hydro.stages().get(steps.get(step).stage()).storageHm3();
            min[step] = (float) limits.min();
            max[step] = (float) limits.max();
        }
        double dead = hydro.stages().stream()
                .filter(stage -> stage.status() == HydroStage.Status.OPERATING)
                .mapToDouble(stage -> stage.storageHm3().min())
                .min()
                .orElse(max[0]);
        return new Outline.Reservoir(hydro.id(), hydro.name(), hydro.bus(), dead, min, max, mwhPerHm3);
    }

    private static double toTheSea(List<Hydro> hydros, double[] productivities, int first) {
        double total = 0;
        for (Integer plant = first; plant != null; plant = hydros.get(plant).downstream()) {
            total += productivities[plant];
        }
        return total;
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
        double flow = stage.blocks().getFirst().turbinedM3s().max();
        double storage = (stage.storageHm3().min() + stage.storageHm3().max()) / 2;
        double power = production.planes().stream()
                .mapToDouble(
                        plane -> plane.interceptMw() + plane.perStoredHm3() * storage + plane.perTurbinedM3s() * flow)
                .min()
                .orElse(0);
        return flow > 0 && Double.isFinite(power) ? Math.max(0, power) / flow : 0;
    }
}
