package io.jusante.io.bounds;

import io.jusante.io.findings.Wording;
import java.util.List;

/**
 * A premise that fails.
 *
 * @param text a whole clause, with the cause and its effect
 */
public record Caveat(Kind kind, String text) {

    /** When the user is warned. */
    public enum Warning {
        /** Never: it is an ordinary way to run, or the reader of its key has warned. */
        NONE,
        WITH_THE_CASE,
        WITH_THE_POLICY,
        WHILE_TRAINING,
        WITH_THE_RESULTS
    }

    /** The names are stored in the metadata, and are the rules of findings. */
    public enum Kind {
        RISK_AVERSION(Warning.NONE, Figure.PATH_COST, Figure.SIMULATED_COST),
        TRAINING_OUT_OF_SAMPLE(Warning.NONE, Figure.PATH_COST),
        SIMULATION_OUT_OF_SAMPLE(Warning.NONE, Figure.SIMULATED_COST),
        LINEARIZED_HEADS(Warning.NONE, Figure.SIMULATED_COST),
        MISSED_LIMITS(Warning.NONE, Figure.SIMULATED_COST),
        WEAK_LIPSCHITZ(Warning.NONE, Figure.GUARANTEED_BOUND),
        UNKNOWN_LIPSCHITZ(Warning.WITH_THE_CASE, Figure.GUARANTEED_BOUND),
        TRUNCATION_WITH_LAGS(Warning.WITH_THE_CASE, Figure.LOWER_BOUND, Figure.GUARANTEED_BOUND),
        INEXACT_SELECTION(Warning.WITH_THE_CASE, Figure.CONVERGENCE),
        CYCLE_CUT_OFF(Warning.WITH_THE_CASE, Figure.PATH_COST, Figure.SIMULATED_COST, Figure.CONVERGENCE),
        FOREIGN_CUTS(Warning.WITH_THE_POLICY, Figure.LOWER_BOUND),
        GUARANTEED_BOUND_FAILED(Warning.WHILE_TRAINING),
        BOUNDS_CROSS(Warning.WITH_THE_RESULTS, Figure.LOWER_BOUND, Figure.GUARANTEED_BOUND),
        PATH_COST_BELOW_BOUND(Warning.WITH_THE_RESULTS, Figure.CONVERGENCE),
        SIMULATED_COST_BELOW_BOUND(Warning.WITH_THE_RESULTS),
        NODES_WITHOUT_CUTS(Warning.WITH_THE_RESULTS, Figure.CONVERGENCE),
        STALLED_WITH_A_GAP(Warning.WITH_THE_RESULTS, Figure.CONVERGENCE);

        private final Warning warning;

        @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable
        private final List<Figure> voided;

        Kind(Warning warning, Figure... voided) {
            this.warning = warning;
            this.voided = List.of(voided);
        }

        public Warning warning() {
            return warning;
        }

        public List<Figure> voided() {
            return voided;
        }

        public String rule() {
            return Wording.key(this).replace('_', '-');
        }
    }

    /** Whether it concerns the simulation and nothing else. */
    public boolean isOfSimulation() {
        return kind == Kind.SIMULATED_COST_BELOW_BOUND || kind.voided.equals(List.of(Figure.SIMULATED_COST));
    }

    public static final Caveat FOREIGN_CUTS = new Caveat(
            Kind.FOREIGN_CUTS,
            "the policy holds cuts that were made, or may have been, for another problem, so its lower bound may lie above the optimum. Only --mode fresh gives one that holds");
}
