package io.jusante.api;

import io.jusante.io.policy.PolicySnapshot;
import io.jusante.policy.Cut;
import io.jusante.policy.CutPool;
import io.jusante.policy.StoredNode;
import java.io.IOException;
import java.lang.foreign.MemorySegment;
import java.lang.foreign.ValueLayout;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * A stored policy, read whole. It needs no case, and a run may go on training the directory meanwhile. Any number of
 * threads may query it until it is closed.
 */
public final class TrainedPolicy implements AutoCloseable {
    private final PolicySnapshot snapshot;
    private final List<StateVariable> variables;

    private TrainedPolicy(PolicySnapshot snapshot) {
        this.snapshot = snapshot;
        this.variables = snapshot.dictionary().variables().stream()
                .map(variable -> new StateVariable(variable.type(), variable.entityId(), variable.name()))
                .toList();
    }

    /**
     * Reads a policy directory, such as {@code output/policy}.
     *
     * @throws JusanteException if the policy is missing or damaged
     */
    public static TrainedPolicy open(Path directory) throws IOException {
        return new TrainedPolicy(Translation.of(() -> PolicySnapshot.read(directory)));
    }

    public int stageCount() {
        return snapshot.graph().stageCount();
    }

    /** The ids of a stage's nodes. Without a graph a stage has one, whose id is the stage's position. */
    public List<Integer> nodes(int stage) {
        Objects.checkIndex(stage, stageCount());
        return snapshot.graph().at(stage).stream().map(StoredNode::id).toList();
    }

    /** What each entry of a state is. */
    public List<StateVariable> stateVariables() {
        return variables;
    }

    /**
     * Evaluates the highest active cut. Nothing follows a last stage that has no cuts, so its cost is zero. The
     * cost is infinite at a state that a feasibility cut excludes.
     *
     * @param stage the position, from 0, of the stage that ends
     * @param state as that stage leaves it, in the order of {@link #stateVariables}
     * @throws JusanteException if the stage has not been trained
     * @throws IllegalArgumentException if the nodes of the stage have different cuts; use {@link #futureCostAfterNode}
     */
    public FutureCost futureCost(int stage, double... state) {
        Objects.checkIndex(stage, stageCount());
        List<StoredNode> nodes = snapshot.graph().at(stage);
        if (nodes.getFirst().pool() != nodes.getLast().pool()) {
            throw new IllegalArgumentException("stage " + stage + " has the nodes " + nodes(stage)
                    + ", each with a future cost of its own. Use futureCostAfterNode");
        }
        return futureCost(nodes.getFirst(), state);
    }

    /** As {@link #futureCost}, for the node with this id. */
    public FutureCost futureCostAfterNode(int node, double... state) {
        return futureCost(
                snapshot.graph()
                        .node(node)
                        .orElseThrow(() -> new IllegalArgumentException("the policy has no node " + node)),
                state);
    }

    private FutureCost futureCost(StoredNode node, double[] state) {
        if (state.length != variables.size() || !Arrays.stream(state).allMatch(Double::isFinite)) {
            throw new IllegalArgumentException(
                    "the state must be " + variables.size() + " finite numbers, but is " + Arrays.toString(state));
        }
        if (snapshot.policy().pool(node.pool()).feasibilityCuts().stream().anyMatch(cut -> cut.excludes(state))) {
            return FutureCost.infeasible(variables);
        }
        CutPool cuts = snapshot.policy().pool(node.pool()).cuts();
        Optional<Integer> highest = IntStream.range(0, cuts.size())
                .filter(cuts::isActive)
                .boxed()
                .max(Comparator.comparingDouble(slot -> valueOf(cuts, slot, state)));
        if (highest.isPresent()) {
            double[] slopes = cuts.slopes(highest.get()).toArray(ValueLayout.JAVA_DOUBLE_UNALIGNED);
            Arrays.setAll(slopes, index -> slopes[index] * Cut.DOLLARS_PER_UNIT);
            return new FutureCost(variables, valueOf(cuts, highest.get(), state) * Cut.DOLLARS_PER_UNIT, slopes);
        }
        if (node.stage() < stageCount() - 1) {
            String subject = (snapshot.graph().isChain() ? "stage " : "node ") + node.id();
            throw new JusanteException(JusanteException.Kind.INVALID_POLICY, subject + " has no cuts yet", null);
        }
        return new FutureCost(variables, 0, new double[state.length]);
    }

    /** Frees the cuts. */
    @Override
    public void close() {
        snapshot.close();
    }

    private static double valueOf(CutPool cuts, int slot, double[] state) {
        MemorySegment slopes = cuts.slopes(slot);
        double value = cuts.intercept(slot);
        for (int index = 0; index < state.length; index++) {
            value += slopes.getAtIndex(ValueLayout.JAVA_DOUBLE_UNALIGNED, index) * state[index];
        }
        return value;
    }
}
