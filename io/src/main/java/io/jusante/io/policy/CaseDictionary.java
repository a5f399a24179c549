package io.jusante.io.policy;

import io.jusante.engine.equipment.all.Kinds;
import io.jusante.engine.model.Entity;
import io.jusante.engine.model.Hydro;
import io.jusante.engine.model.StateLayout;
import io.jusante.engine.model.Study;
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
        for (StateLayout.Slot slot : layout.declared()) {
            Entity owner = slot.owner();
            String kind = Kinds.of(owner.getClass()).names().key();
            variables[slot.index()] = new StateVariable(slot.state().type(), kind, owner.id(), owner.name());
        }
        return new StateDictionary(List.of(variables));
    }
}
