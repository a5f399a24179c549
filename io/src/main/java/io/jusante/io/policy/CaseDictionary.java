package io.jusante.io.policy;

import io.jusante.engine.model.Hydro;
import io.jusante.engine.model.StateLayout;
import io.jusante.engine.model.Study;
import io.jusante.engine.model.Thermal;
import io.jusante.policy.dictionary.StateDictionary;
import io.jusante.policy.dictionary.StateVariable;
import java.util.List;

/** Names the state variables of a study. */
final class CaseDictionary {
    private CaseDictionary() {}

    static StateDictionary of(Study study) {
        StateLayout layout = new StateLayout(study);
        StateVariable[] variables = new StateVariable[layout.dimension()];
        int lags = study.uncertainty().lags();
        List<Hydro> hydros = study.system().hydros();
        for (int position = 0; position < hydros.size(); position++) {
            Hydro hydro = hydros.get(position);
            variables[layout.storage(position)] = StateVariable.storage(hydro.id(), hydro.name());
            for (int slot = 0; slot < study.uncertainty().memorySlots(); slot++) {
                variables[layout.memory(slot, position)] = slot < lags
                        ? StateVariable.inflowLag(slot + 1, hydro.id(), hydro.name())
                        : StateVariable.periodSum(slot - lags + 1, hydro.id(), hydro.name());
            }
        }
        List<Thermal> thermals = study.system().thermals();
        for (int position = 0; position < thermals.size(); position++) {
            Thermal thermal = thermals.get(position);
            for (int ahead = 0; ahead < thermal.leadStages(); ahead++) {
                variables[layout.commitment(position, ahead)] =
                        StateVariable.commitment(ahead + 1, thermal.id(), thermal.name());
            }
        }
        return new StateDictionary(List.of(variables));
    }
}
