package io.jusante.io.policy;

import io.jusante.engine.model.InflowProcess;
import io.jusante.engine.model.StateLayout;
import io.jusante.engine.model.Study;
import io.jusante.policy.dictionary.StateDictionary;
import io.jusante.policy.dictionary.StateVariable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * Carries cuts over to a study that remembers more or fewer past inflows. A cut is flat in a lag that it never knew, and
 * a lag that the study has dropped is held at the study's own forecast for it.
 */
final class LagAdapter {
    private final List<StateVariable> source;
    private final int dimension;
    private final Map<String, Integer> targets = new HashMap<>();
    private final Map<Integer, Integer> hydroPositions = new HashMap<>();
    private final List<double[]> forecasts;

    LagAdapter(StateDictionary stored, CaseIdentity identity) {
        source = stored.variables();
        dimension = identity.dictionary().dimension();
        identity.dictionary().variables().forEach(variable -> targets.put(variable.key(), targets.size()));
        identity.study().system().hydros().forEach(hydro -> hydroPositions.put(hydro.id(), hydroPositions.size()));
        forecasts = inflowsWithoutNoise(identity.study());
    }

    /** For the cuts of a stage of the study. */
    StateMap after(int stage) {
        StateMap map = new StateMap(source.size(), dimension);
        for (int index = 0; index < source.size(); index++) {
            Integer target = targets.get(source.get(index).key());
            if (target != null) {
                map.add(index, target, 1);
            } else {
                map.addConstant(index, forecast(source.get(index), stage));
            }
        }
        return map;
    }

    private double forecast(StateVariable dropped, int stage) {
        int stagesBack = Math.max(0, dropped.lag() - 1);
        int hydro = Objects.requireNonNull(hydroPositions.get(dropped.entityId()));
        return forecasts.get(Math.max(0, stage - stagesBack))[hydro];
    }

    /** By stage, then hydro. */
    private static List<double[]> inflowsWithoutNoise(Study study) {
        InflowProcess process = new InflowProcess(study);
        StateLayout layout = new StateLayout(study);
        double[] state = new double[layout.dimension()];
        for (int slot = 0; slot < study.uncertainty().memorySlots(); slot++) {
            double[] initial = study.uncertainty().initialMemory()[slot];
            System.arraycopy(initial, 0, state, layout.memory(slot, 0), process.hydros());
        }
        List<double[]> byStage = new ArrayList<>();
        for (int stage = 0; stage < study.stageCount(); stage++) {
            double[] inflows = new double[process.hydros()];
            process.inflows(stage, state, new double[process.hydros()], inflows);
            process.advance(stage, state.clone(), inflows, state);
            byStage.add(inflows);
        }
        return byStage;
    }
}
