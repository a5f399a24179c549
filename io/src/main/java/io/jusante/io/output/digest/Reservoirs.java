package io.jusante.io.output.digest;

import io.jusante.engine.model.EnergyAccounts;
import io.jusante.engine.model.Hydro;
import io.jusante.engine.model.HydroStage;
import io.jusante.engine.model.Stage;
import io.jusante.engine.model.Study;
import io.jusante.engine.simulation.CascadeProductivity;
import java.util.ArrayList;
import java.util.List;

/** Works out how much energy the water in each reservoir stands for. */
final class Reservoirs {
    private Reservoirs() {}

    static List<Outline.Reservoir> of(Study study, EnergyAccounts accounts, List<Outline.Step> steps) {
        List<Hydro> hydros = study.system().hydros();
        List<double[]> productivities = steps.stream()
                .map(step -> CascadeProductivity.at(hydros, step.stage()))
                .toList();
        List<Outline.Reservoir> reservoirs = new ArrayList<>();
        for (int index = 0; index < hydros.size(); index++) {
            Hydro hydro = hydros.get(index);
            float[] min = new float[steps.size()];
            float[] max = new float[steps.size()];
            float[] mwhPerHm3 = new float[steps.size()];
            for (int step = 0; step < steps.size(); step++) {
                HydroStage data = hydro.stages().get(steps.get(step).stage());
                min[step] = (float) data.storageHm3().min();
                max[step] = (float) data.storageHm3().opened().max();
                if (data.status() != HydroStage.Status.ABSENT) {
                    mwhPerHm3[step] = (float) (productivities.get(step)[index] / Stage.HM3_PER_M3S_HOUR);
                }
            }
            double dead = accounts.reservoirsHm3().get(index).min();
            reservoirs.add(new Outline.Reservoir(hydro.id(), hydro.name(), hydro.bus(), dead, min, max, mwhPerHm3));
        }
        return reservoirs;
    }
}
