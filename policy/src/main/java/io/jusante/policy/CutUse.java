package io.jusante.policy;

/** By slot, all that changes of a stage's cuts after they are made. */
public record CutUse(boolean[] active, int[] bindingCounts, int[] lastBindings) {

    public static CutUse ofSize(int cuts) {
        return new CutUse(new boolean[cuts], new int[cuts], new int[cuts]);
    }

    public static CutUse of(CutPool pool) {
        CutUse use = ofSize(pool.size());
        for (int slot = 0; slot < pool.size(); slot++) {
            use.active[slot] = pool.isActive(slot);
            use.bindingCounts[slot] = pool.bindingCount(slot);
            use.lastBindings[slot] = pool.lastBinding(slot);
        }
        return use;
    }

    /** Also forgets the cuts that have been added since. */
    void restore(CutPool pool) {
        pool.truncate(active.length);
        for (int slot = 0; slot < active.length; slot++) {
            pool.setActive(slot, active[slot]);
            pool.setBinding(slot, bindingCounts[slot], lastBindings[slot]);
        }
    }
}
