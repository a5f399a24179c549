package io.jusante.policy.format;

import io.jusante.policy.CutPool;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** Appends stored cuts to a pool in batches, with their flags and counts. Closing appends the last batch. */
public final class PoolFiller implements Consumer<StoredCut>, AutoCloseable {
    private static final int BATCH_CUTS = 256;

    private final CutPool pool;
    private final List<StoredCut> batch = new ArrayList<>();

    public PoolFiller(CutPool pool) {
        this.pool = pool;
    }

    @Override
    public void accept(StoredCut cut) {
        batch.add(cut);
        if (batch.size() == BATCH_CUTS) {
            flush();
        }
    }

    @Override
    public void close() {
        flush();
    }

    private void flush() {
        List<StoredCut> cuts = List.copyOf(batch);
        batch.clear();
        int slot = pool.size();
        pool.append(cuts.stream().map(StoredCut::cut).toList());
        for (StoredCut stored : cuts) {
            pool.setActive(slot, stored.active());
            pool.setBinding(slot, stored.bindingCount(), stored.lastBinding());
            slot++;
        }
    }
}
