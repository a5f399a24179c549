package io.jusante.policy.directory;

import io.jusante.policy.Cut;
import io.jusante.policy.CutPool;
import io.jusante.policy.Policy;
import io.jusante.policy.PolicyDigest;
import io.jusante.policy.pool.CutPools;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;

/** Times saving and loading a policy of 1 GB in a scratch directory under the one given. See scripts/bench-policy. */
public final class SaveLoadBenchmark {
    private static final int STAGES = 60;
    private static final int CUTS = 2000;
    private static final int STATES = 1078;
    private static final int FORWARD_PASSES = 100;
    private static final double TARGET_SECONDS = 10;

    private SaveLoadBenchmark() {}

    public static void main(String[] arguments) throws IOException {
        Path root = Files.createTempDirectory(Path.of(arguments[0]), "jusante-bench-");
        boolean onTarget;
        try {
            onTarget = run(root);
        } finally {
            Disk.PLAIN.deleteTree(root);
        }
        System.exit(onTarget ? 0 : 1);
    }

    private static boolean run(Path root) throws IOException {
        System.out.printf(
                "%d stages x %d cuts x %d states, heap of %d MB%n",
                STAGES, CUTS, STATES, Runtime.getRuntime().maxMemory() >> 20);
        String digest;
        boolean onTarget;
        try (CutPools pools = CutPools.create(STAGES, STATES)) {
            Policy policy = new Policy(STATES, pools.pools());
            pools.pools().forEach(SaveLoadBenchmark::fill);
            digest = PolicyDigest.of(policy);
            long start = System.nanoTime();
            new PolicyDirectory(root, Disk.PLAIN).save(policy, Samples.provenance(STATES), SaveOptions.DEFAULT);
            onTarget = report("save", start);
        }
        long start = System.nanoTime();
        try (CutPools pools = CutPools.create(STAGES, STATES)) {
            Policy policy = new Policy(STATES, pools.pools());
            StoredPolicy.open(root).restoreInto(policy);
            onTarget &= report("load", start);
            if (!PolicyDigest.of(policy).equals(digest)) {
                throw new IllegalStateException("The policy that was loaded is not the one that was saved");
            }
        }
        return onTarget;
    }

    private static void fill(CutPool pool) {
        SplittableRandom random = new SplittableRandom(1);
        for (int iteration = 1; pool.size() < CUTS; iteration++) {
            List<Cut> cuts = new ArrayList<>();
            for (int pass = 0; pass < FORWARD_PASSES; pass++) {
                cuts.add(new Cut(
                        iteration,
                        pass,
                        random.nextDouble(),
                        random.doubles(STATES).toArray()));
            }
            pool.append(cuts);
        }
    }

    private static boolean report(String what, long start) {
        double seconds = (System.nanoTime() - start) / 1e9;
        System.out.printf(Locale.ROOT, "%s: %.1f s (target: under %.0f s)%n", what, seconds, TARGET_SECONDS);
        return seconds < TARGET_SECONDS;
    }
}
