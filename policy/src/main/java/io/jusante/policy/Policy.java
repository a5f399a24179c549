package io.jusante.policy;

import java.util.ArrayList;
import java.util.List;

/**
 * All that training needs in order to go on, which is also all that a checkpoint holds. One thread changes it, and
 * every rank has the same.
 */
public final class Policy {
    private final int stateDimension;
    private final List<NodePolicy> pools;
    private final List<IterationRecord> history = new ArrayList<>();
    private final List<SelectionRecord> selections = new ArrayList<>();
    private List<Double> simulatedStageCosts = List.of();
    private long randomStream;
    private boolean torn;
    private boolean foreignCuts;

    public Policy(int stateDimension, List<CutPool> pools) {
        this.stateDimension = stateDimension;
        this.pools = pools.stream().map(NodePolicy::new).toList();
    }

    public int stateDimension() {
        return stateDimension;
    }

    /** One for each node that has children, then one for all leaves. On a chain, one for each stage. */
    public List<NodePolicy> pools() {
        return pools;
    }

    public NodePolicy pool(int number) {
        return pools.get(number);
    }

    /** Active or not. */
    public long cutCount() {
        return pools.stream().mapToLong(pool -> pool.cuts().size()).sum();
    }

    public long feasibilityCutCount() {
        return pools.stream().mapToLong(pool -> pool.feasibilityCuts().size()).sum();
    }

    public int completedIterations() {
        return history.size();
    }

    /** Whether one of the last iterations made a feasibility cut. */
    public boolean learntLimitsInLast(int iterations) {
        int first = Math.max(1, completedIterations() - iterations + 1);
        return pools.stream()
                .flatMap(pool -> pool.feasibilityCuts().stream())
                .anyMatch(cut -> cut.iteration() >= first);
    }

    /** One record per completed iteration; mutable. */
    public List<IterationRecord> history() {
        return history;
    }

    /** Every pass of cut selection so far; mutable. */
    public List<SelectionRecord> selections() {
        return selections;
    }

    /** Mean cost of each stage in the stopping rule's last simulation, in $; empty before the first. */
    public List<Double> simulatedStageCosts() {
        return simulatedStageCosts;
    }

    public void setSimulatedStageCosts(List<Double> costs) {
        simulatedStageCosts = List.copyOf(costs);
    }

    /** With the seed and the iteration count, this is the whole state of the random numbers. */
    public long randomStream() {
        return randomStream;
    }

    public void setRandomStream(long stream) {
        randomStream = stream;
    }

    /** Whether some cuts were made for another problem, or may have been. They taint every cut made from them. */
    public boolean hasForeignCuts() {
        return foreignCuts;
    }

    public void markForeignCuts() {
        foreignCuts = true;
    }

    /** Whether going back to a {@link Savepoint} failed half way, which leaves nothing fit to be saved. */
    public boolean isTorn() {
        return torn;
    }

    void setTorn(boolean torn) {
        this.torn = torn;
    }
}
