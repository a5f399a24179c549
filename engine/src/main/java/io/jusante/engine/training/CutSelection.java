package io.jusante.engine.training;

import io.jusante.engine.model.Graph;
import io.jusante.engine.parallel.Codec;
import io.jusante.engine.parallel.Task;
import io.jusante.engine.parallel.WorkerPool;
import io.jusante.engine.settings.CutSelectionSettings;
import io.jusante.engine.stage.CandidateCuts;
import io.jusante.policy.Cut;
import io.jusante.policy.CutPool;
import io.jusante.policy.Policy;
import io.jusante.policy.SelectionRecord;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Keeps as candidates only the cuts that have proved useful. The others stay in the pool and may return. */
final class CutSelection {
    private static final int STATES_AT_ONCE = 32;

    /** The cuts of one pool that are the highest somewhere, and how long that took to find. */
    record Verdict(BitSet useful, double millis) {
        static final Codec<Verdict> CODEC = Codec.of(
                (wire, verdict) -> wire.putBytes(verdict.useful.toByteArray()).putDouble(verdict.millis),
                wire -> new Verdict(BitSet.valueOf(wire.getBytes()), wire.getDouble()));
    }

    private final Policy policy;
    private final CutSelectionSettings settings;
    private final WorkerPool workers;
    private final int[] pools;

    CutSelection(Graph graph, Policy policy, CutSelectionSettings settings, WorkerPool workers) {
        this.policy = policy;
        this.settings = settings;
        this.workers = workers;
        // The root gives the lower bound, and the cuts of the leaves were given, so both keep all theirs.
        pools = IntStream.range(0, graph.poolCount())
                .filter(pool ->
                        graph.owner(pool).stage() > 0 && !graph.owner(pool).isLeaf())
                .toArray();
    }

    /** Changes nothing. Gives no verdicts if no pass is due. */
    List<Verdict> judge(int iteration, IntFunction<List<double[]>> states) {
        if (!isDue(iteration)) {
            return List.of();
        }
        Task<Verdict> task =
                (index, _) -> judge(policy.pool(pools[index]).cuts(), states.apply(pools[index]), iteration);
        return workers.map(pools.length, task, Verdict.CODEC);
    }

    /** Applies the verdicts and the cap, and gives how many cuts ceased to be active. */
    int apply(int iteration, List<Verdict> verdicts) {
        int removed = 0;
        for (int index = 0; index < pools.length; index++) {
            CutPool pool = policy.pool(pools[index]).cuts();
            removed += verdicts.isEmpty()
                    ? evict(pool, iteration)
                    : select(iteration, pools[index], pool, verdicts.get(index));
        }
        return removed;
    }

    static int activeCount(CutPool pool) {
        return (int) IntStream.range(0, pool.size()).filter(pool::isActive).count();
    }

    private boolean isDue(int iteration) {
        return settings.method() != CutSelectionSettings.Method.NONE && iteration % settings.checkFrequency() == 0;
    }

    private Verdict judge(CutPool pool, List<double[]> states, int iteration) {
        long start = System.nanoTime();
        BitSet useful = new BitSet();
        CandidateCuts cuts = CandidateCuts.all(pool);
        for (int first = 0; first < states.size(); first += STATES_AT_ONCE) {
            List<double[]> batch = states.subList(first, Math.min(states.size(), first + STATES_AT_ONCE));
            double[][] values = new double[batch.size()][pool.size()];
            cuts.evaluate(batch, (state, slot, value) -> values[state][slot] = value);
            for (double[] atOneState : values) {
                markHighest(atOneState, useful);
            }
        }
        for (int slot = 0; slot < pool.size(); slot++) {
            // Nothing speaks against the inherited cuts of a node that no path has visited yet.
            if (pool.iteration(slot) == iteration || states.isEmpty()) {
                useful.set(slot);
            }
        }
        return new Verdict(useful, (System.nanoTime() - start) / 1e6);
    }

    private void markHighest(double[] values, BitSet useful) {
        double bar = Arrays.stream(values).max().orElse(0) - settings.tolerance() / Cut.DOLLARS_PER_UNIT;
        for (int slot = 0; slot < values.length; slot++) {
            if (values[slot] >= bar) {
                useful.set(slot);
                if (settings.method() == CutSelectionSettings.Method.LML1) {
                    return;
                }
            }
        }
    }

    private int select(int iteration, int number, CutPool pool, Verdict verdict) {
        int before = activeCount(pool);
        int deactivated = 0;
        for (int slot = 0; slot < pool.size(); slot++) {
            boolean useful = verdict.useful.get(slot);
            deactivated += pool.isActive(slot) && !useful ? 1 : 0;
            pool.setActive(slot, useful);
        }
        int after = activeCount(pool);
        int evicted = evict(pool, iteration);
        boolean capped = settings.maxActivePerStage() != null;
        policy.selections()
                .add(new SelectionRecord(
                        iteration,
                        number,
                        pool.size(),
                        before,
                        deactivated,
                        after,
                        verdict.millis,
                        capped ? evicted : null,
                        capped ? after - evicted : null));
        return deactivated + evicted;
    }

    private int evict(CutPool pool, int iteration) {
        Integer cap = settings.maxActivePerStage();
        if (cap == null) {
            return 0;
        }
        List<Integer> idlest = IntStream.range(0, pool.size())
                .filter(slot -> pool.isActive(slot) && pool.iteration(slot) != iteration)
                .boxed()
                .sorted(Comparator.comparingInt(pool::lastBinding).thenComparingInt(pool::bindingCount))
                .limit(Math.max(0, activeCount(pool) - cap))
                .toList();
        idlest.forEach(slot -> pool.setActive(slot, false));
        return idlest.size();
    }
}
