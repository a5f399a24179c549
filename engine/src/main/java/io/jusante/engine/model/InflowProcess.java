package io.jusante.engine.model;

import java.util.Arrays;
import java.util.stream.IntStream;

/** The inflow model applied to state vectors. Immutable. */
public final class InflowProcess {
    private final Uncertainty uncertainty;
    private final StateLayout layout;
    private final int hydros;

    public InflowProcess(Study study) {
        uncertainty = study.uncertainty();
        layout = new StateLayout(study);
        hydros = study.system().hydros().size();
    }

    public int hydros() {
        return hydros;
    }

    /** Whether the weight of a lag in the stage's inflows differs between openings. */
    public boolean scalesLags(int stage) {
        return uncertainty.lags() > 0
                && uncertainty.stages().get(stage).inflow().isMultiplicative();
    }

    /** By hydro, what an opening multiplies the lag weights by. */
    public double[] factors(int stage, int opening) {
        StageUncertainty random = uncertainty.stages().get(stage);
        double[] noise = random.openings().get(opening).inflow();
        double[] factors = new double[hydros];
        Arrays.setAll(factors, hydro -> random.inflow().factor(hydro, noise[hydro]));
        return factors;
    }

    /** A memory slot that takes a share of the stage's inflow, by the state of its first hydro. */
    public record Target(int firstState, double share) {}

    public Target[] inflowTargets(int stage) {
        double[] shares = uncertainty.stages().get(stage).transition().fromInflow();
        return IntStream.range(0, shares.length)
                .filter(slot -> shares[slot] != 0)
                .mapToObj(slot -> new Target(layout.memory(slot, 0), shares[slot]))
                .toArray(Target[]::new);
    }

    /** Writes each hydro's incremental inflow, truncated if the study says so. */
    public void inflows(int stage, double[] state, double[] noise, double[] inflows) {
        InflowEquation equation = uncertainty.stages().get(stage).inflow();
        System.arraycopy(equation.base(), 0, inflows, 0, hydros);
        for (int lag = 0; lag < uncertainty.lags(); lag++) {
            double[] weights = equation.lagWeights()[lag];
            int first = layout.memory(lag, 0);
            for (int hydro = 0; hydro < hydros; hydro++) {
                inflows[hydro] += weights[hydro] * state[first + hydro];
            }
        }
        double floor = uncertainty.negativeInflows().truncates() ? 0 : Double.NEGATIVE_INFINITY;
        for (int hydro = 0; hydro < hydros; hydro++) {
            inflows[hydro] = Math.max(floor, equation.inflow(hydro, inflows[hydro], noise[hydro]));
        }
    }

    /** Writes the inflow memory that leaves the stage into its places in {@code outgoing}. */
    public void advance(int stage, double[] state, double[] inflows, double[] outgoing) {
        MemoryTransition transition = uncertainty.stages().get(stage).transition();
        for (int slot = 0; slot < uncertainty.memorySlots(); slot++) {
            int target = layout.memory(slot, 0);
            Arrays.fill(outgoing, target, target + hydros, 0);
            addScaled(transition.fromInflow()[slot], inflows, 0, outgoing, target);
            for (int source = 0; source < uncertainty.memorySlots(); source++) {
                addScaled(transition.fromMemory()[slot][source], state, layout.memory(source, 0), outgoing, target);
            }
        }
    }

    /**
     * The chain rule: adds to {@code incomingSlopes} what a cost's slopes in the inflows and in the outgoing memory
     * mean for the incoming memory, where all {@link #factors} are 1. Truncation is ignored, as it only moves the
     * equation's constant.
     */
    public void pullBack(int stage, double[] inflowSlopes, double[] outgoingSlopes, double[] incomingSlopes) {
        StageUncertainty random = uncertainty.stages().get(stage);
        double[] totalInflowSlopes = Arrays.copyOf(inflowSlopes, hydros);
        for (int slot = 0; slot < uncertainty.memorySlots(); slot++) {
            int from = layout.memory(slot, 0);
            addScaled(random.transition().fromInflow()[slot], outgoingSlopes, from, totalInflowSlopes, 0);
            for (int source = 0; source < uncertainty.memorySlots(); source++) {
                double weight = random.transition().fromMemory()[slot][source];
                addScaled(weight, outgoingSlopes, from, incomingSlopes, layout.memory(source, 0));
            }
        }
        for (int lag = 0; lag < uncertainty.lags(); lag++) {
            double[] weights = random.inflow().lagWeights()[lag];
            for (int hydro = 0; hydro < hydros; hydro++) {
                incomingSlopes[layout.memory(lag, hydro)] += weights[hydro] * totalInflowSlopes[hydro];
            }
        }
    }

    private void addScaled(double factor, double[] source, int from, double[] target, int to) {
        if (factor == 0) {
            return;
        }
        for (int hydro = 0; hydro < hydros; hydro++) {
            target[to + hydro] += factor * source[from + hydro];
        }
    }
}
