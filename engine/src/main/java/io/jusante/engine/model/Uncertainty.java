package io.jusante.engine.model;

import java.util.List;

/**
 * Inflows, loads and availabilities.
 *
 * <p>Each hydro remembers its past inflows in a <em>memory</em> of {@code lags + periodSums} slots: the lags, newest
 * first, then the running sums of periods that span several stages.
 *
 * @param initialMemory by slot, then hydro
 */
public record Uncertainty(
        int lags,
        int periodSums,
        double[][] initialMemory,
        NegativeInflows negativeInflows,
        List<StageUncertainty> stages) {

    public Uncertainty {
        stages = List.copyOf(stages);
    }

    public int memorySlots() {
        return lags + periodSums;
    }
}
