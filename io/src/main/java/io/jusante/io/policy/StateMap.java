package io.jusante.io.policy;

import io.jusante.policy.Cut;
import io.jusante.policy.FeasibilityCut;
import io.jusante.policy.format.StoredCut;
import java.util.ArrayList;
import java.util.List;

/** Gives the state of another policy as an affine function of a study's, and so rewrites that policy's cuts. */
final class StateMap {
    private record Term(int source, int target, double weight) {}

    private final int dimension;
    private final List<Term> terms = new ArrayList<>();
    private final double[] constants;
    private final double[] excluded;

    /** Every variable of the source starts as 0. */
    StateMap(int sourceDimension, int dimension) {
        this.dimension = dimension;
        constants = new double[sourceDimension];
        excluded = new double[sourceDimension];
    }

    void add(int source, int target, double weight) {
        terms.add(new Term(source, target, weight));
    }

    void addConstant(int source, double value) {
        constants[source] += value;
    }

    /** Takes a cost that the study counts by itself, in $ per unit of a variable, out of the source's slopes. */
    void excludeCost(int source, double dollars) {
        excluded[source] = dollars / Cut.DOLLARS_PER_UNIT;
    }

    StoredCut rewrite(StoredCut stored) {
        Cut cut = stored.cut();
        double[] net = cut.slopes().clone();
        for (int source = 0; source < net.length; source++) {
            net[source] -= excluded[source];
        }
        Cut rewritten = new Cut(Cut.INHERITED, cut.forwardPass(), intercept(cut.intercept(), net), slopes(net));
        return new StoredCut(rewritten, stored.active(), 0, 0);
    }

    FeasibilityCut rewrite(FeasibilityCut cut) {
        // The state at which it was made serves only to word a diagnosis.
        double[] state = new double[dimension];
        terms.forEach(term -> state[term.target] = cut.state()[term.source]);
        return new FeasibilityCut(
                Cut.INHERITED, cut.opening(), intercept(cut.intercept(), cut.slopes()), slopes(cut.slopes()), state);
    }

    private double intercept(double own, double[] sourceSlopes) {
        double intercept = own;
        for (int source = 0; source < constants.length; source++) {
            intercept += sourceSlopes[source] * constants[source];
        }
        return intercept;
    }

    private double[] slopes(double[] sourceSlopes) {
        double[] slopes = new double[dimension];
        for (Term term : terms) {
            slopes[term.target] += term.weight * sourceSlopes[term.source];
        }
        return slopes;
    }
}
