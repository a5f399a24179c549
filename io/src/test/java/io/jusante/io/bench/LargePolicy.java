package io.jusante.io.bench;

import io.jusante.io.input.CaseLoader;
import io.jusante.io.input.LoadedCase;
import io.jusante.io.options.LoadOptions;
import io.jusante.io.policy.OneRank;
import io.jusante.io.policy.RunPolicy;
import io.jusante.policy.Cut;
import io.jusante.policy.CutPool;
import io.jusante.policy.Policy;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.stream.Stream;

/** Gives a case a checkpoint with so many gigabytes of inactive cuts, for {@code scripts/bench-checkpoint} to resume. */
public final class LargePolicy {

    private static final int BATCH = 100;
    private static final double NEVER_BINDING = -1e12;

    private LargePolicy() {}

    public static void main(String[] arguments) {
        Path study = Path.of(arguments[0]);
        long bytes = (long) (Double.parseDouble(arguments[1]) * 1e9);
        LoadedCase loaded = Objects.requireNonNull(CaseLoader.load(study, new LoadOptions(List.of(), false, null, null))
                .loaded());
        try (RunPolicy run = OneRank.open(loaded, study.resolve("output"), _ -> {})) {
            Policy policy = run.policy();
            int stages = policy.pools().size() - 1;
            long cuts = Math.ceilDiv(bytes, (long) stages * policy.stateDimension() * Double.BYTES);
            for (int stage = 0; stage < stages; stage++) {
                fill(policy.pool(stage).cuts(), cuts, policy.stateDimension());
            }
            run.save();
        }
    }

    private static void fill(CutPool pool, long cuts, int dimension) {
        SplittableRandom random = new SplittableRandom(1);
        List<Cut> batch = Stream.generate(() -> new Cut(
                        Cut.INHERITED,
                        0,
                        NEVER_BINDING,
                        random.doubles(dimension).toArray()))
                .limit(BATCH)
                .toList();
        while (pool.size() < cuts) {
            pool.append(batch.subList(0, (int) Math.min(BATCH, cuts - pool.size())));
        }
        for (int slot = 0; slot < pool.size(); slot++) {
            pool.setActive(slot, false);
        }
    }
}
