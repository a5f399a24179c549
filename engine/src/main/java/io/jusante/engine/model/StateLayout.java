package io.jusante.engine.model;

import java.util.List;

/**
 * Where each state variable sits in a state vector: storages, inflow lags (all first lags, then all second ones, and
 * so on), GNL commitments by plant, and period sums.
 */
public final class StateLayout {
    private final Study study;
    private final int hydros;
    private final int lags;
    private final int[] firstCommitment;
    private final int firstPeriodSum;

    public StateLayout(Study study) {
        this.study = study;
        hydros = study.system().hydros().size();
        lags = study.uncertainty().lags();
        List<Thermal> thermals = study.system().thermals();
        firstCommitment = new int[thermals.size()];
        int next = hydros * (1 + lags);
        for (int thermal = 0; thermal < thermals.size(); thermal++) {
            firstCommitment[thermal] = next;
            next += thermals.get(thermal).leadStages();
        }
        firstPeriodSum = next;
    }

    public int dimension() {
        return firstPeriodSum + hydros * study.uncertainty().periodSums();
    }

    public int storage(int hydro) {
        return hydro;
    }

    /** A slot of a hydro's inflow memory; see {@link Uncertainty}. Within a slot, hydros are consecutive. */
    public int memory(int slot, int hydro) {
        int first = slot < lags ? hydros * (1 + slot) : firstPeriodSum + hydros * (slot - lags);
        return first + hydro;
    }

    public boolean isMemory(int state) {
        return state >= hydros && (state < hydros * (1 + lags) || state >= firstPeriodSum);
    }

    /** The slot of a state variable that is inflow memory. */
    public int memorySlot(int state) {
        return state < firstPeriodSum ? state / hydros - 1 : lags + (state - firstPeriodSum) / hydros;
    }

    /** The commitment that is delivered {@code stagesAhead} stages after the one that the state enters. */
    public int commitment(int thermal, int stagesAhead) {
        return firstCommitment[thermal] + stagesAhead;
    }

    public double[] initialState() {
        double[] state = new double[dimension()];
        for (int hydro = 0; hydro < hydros; hydro++) {
            state[storage(hydro)] = study.initial().storageHm3().get(hydro);
            for (int slot = 0; slot < study.uncertainty().memorySlots(); slot++) {
                state[memory(slot, hydro)] = study.uncertainty().initialMemory()[slot][hydro];
            }
        }
        for (int thermal = 0; thermal < firstCommitment.length; thermal++) {
            List<Double> committed = study.initial().pipelines().get(thermal).committedMw();
            for (int ahead = 0; ahead < committed.size(); ahead++) {
                state[commitment(thermal, ahead)] = committed.get(ahead);
            }
        }
        return state;
    }
}
