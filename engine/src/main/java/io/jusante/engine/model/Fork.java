package io.jusante.engine.model;

import java.util.ArrayList;
import java.util.List;

/** All that can happen next, after a node or at the start of the study, and how it is weighed. Immutable. */
public final class Fork {
    /** A node that can come next, with its openings, which are consecutive among its stage's and equally likely. */
    public record Branch(Node node, double probability, int firstOpening, int openings) {}

    /** A node under one opening, which is numbered among those of its stage. */
    public record Outcome(Node node, int opening) {}

    private final List<Branch> branches;
    private final RiskAversion risk;
    private final int[] firstOutcomes;

    Fork(List<Branch> branches, RiskAversion risk) {
        this.branches = List.copyOf(branches);
        this.risk = risk;
        firstOutcomes = new int[branches.size() + 1];
        for (int branch = 0; branch < branches.size(); branch++) {
            firstOutcomes[branch + 1] = firstOutcomes[branch] + branches.get(branch).openings;
        }
    }

    /** By node id. An edge of probability 0 has none, since what never happens neither costs nor binds. */
    public List<Branch> branches() {
        return branches;
    }

    public RiskAversion risk() {
        return risk;
    }

    /** By branch, then opening. Costs and weights are in this order. */
    public List<Outcome> outcomes() {
        List<Outcome> outcomes = new ArrayList<>();
        for (Branch branch : branches) {
            for (int place = 0; place < branch.openings; place++) {
                outcomes.add(new Outcome(branch.node, branch.firstOpening + place));
            }
        }
        return outcomes;
    }

    public int outcomeCount() {
        return firstOutcomes[branches.size()];
    }

    /** The place among the outcomes of a branch's opening. */
    public int outcome(int branch, int opening) {
        return firstOutcomes[branch] + opening - branches.get(branch).firstOpening;
    }

    /** The node on which a draw from 0 to 1 falls. */
    public Node nodeAt(double uniform) {
        double left = uniform;
        for (Branch branch : branches) {
            left -= branch.probability;
            if (left < 0) {
                return branch.node;
            }
        }
        return branches.getLast().node;
    }

    public double[] probabilities() {
        double[] probabilities = new double[outcomeCount()];
        int outcome = 0;
        for (Branch branch : branches) {
            for (int place = 0; place < branch.openings; place++) {
                probabilities[outcome++] = branch.probability / branch.openings;
            }
        }
        return probabilities;
    }

    /** The weights that turn the outcomes' costs into their risk-adjusted value. */
    public double[] weights(double[] costs) {
        return risk.weights(costs, probabilities());
    }

    public double value(double[] costs) {
        double[] weights = weights(costs);
        double value = 0;
        for (int outcome = 0; outcome < costs.length; outcome++) {
            value += weights[outcome] * costs[outcome];
        }
        return value;
    }
}
