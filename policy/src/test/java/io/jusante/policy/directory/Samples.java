package io.jusante.policy.directory;

import io.jusante.policy.Basis;
import io.jusante.policy.Cut;
import io.jusante.policy.CutPool;
import io.jusante.policy.FeasibilityCut;
import io.jusante.policy.IterationRecord;
import io.jusante.policy.NodePolicy;
import io.jusante.policy.Policy;
import io.jusante.policy.SelectionRecord;
import io.jusante.policy.Vertex;
import io.jusante.policy.dictionary.StateDictionary;
import io.jusante.policy.dictionary.StateVariable;
import io.jusante.policy.metadata.Fingerprint;
import io.jusante.policy.metadata.Summary;
import io.jusante.policy.pool.CutPools;
import java.lang.foreign.ValueLayout;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;

/** Policies full of arbitrary numbers, and a way to compare them bit for bit. */
final class Samples {
    private Samples() {}

    static Provenance provenance(int dimension) {
        StateDictionary dictionary = new StateDictionary(IntStream.range(0, dimension)
                .mapToObj(id -> StateVariable.storage(id, "São Simão " + id))
                .toList());
        return new Provenance(
                dictionary,
                null,
                List.of(),
                new Fingerprint(Map.of("key", "1"), Map.of("part", "2"), Map.of()),
                42,
                2,
                100);
    }

    /** Adds one iteration's worth of everything that a policy can hold. */
    static void grow(Policy policy, Random random) {
        int iteration = policy.completedIterations() + 1;
        for (NodePolicy stage : policy.pools()) {
            CutPool pool = stage.cuts();
            int birth = iteration == 1 ? Cut.INHERITED : iteration;
            pool.append(List.of(new Cut(birth, random.nextInt(9), number(random), vector(policy, random))));
            pool.setActive(pool.size() - 1, random.nextBoolean());
            pool.setBinding(random.nextInt(pool.size()), random.nextInt(99), iteration);
            stage.feasibilityCuts()
                    .add(new FeasibilityCut(
                            birth, random.nextInt(9), number(random), vector(policy, random), vector(policy, random)));
            stage.setMeanState(random.doubles(random.nextInt(3)).toArray());
            stage.states().add(vector(policy, random));
            stage.vertices().add(new Vertex(birth, 1, vector(policy, random), number(random), number(random)));
            byte[] statuses = new byte[random.nextInt(6)];
            random.nextBytes(statuses);
            stage.bases()
                    .put(
                            random.nextInt(3),
                            new Basis(
                                    statuses,
                                    new byte[] {1, 0},
                                    random.ints(iteration - 1, 0, pool.size()).toArray()));
        }
        Double inner = iteration % 2 == 0 ? Double.valueOf(Double.POSITIVE_INFINITY) : null;
        policy.history()
                .add(new IterationRecord(
                        iteration,
                        number(random),
                        number(random),
                        Double.NaN,
                        inner,
                        1,
                        2,
                        3,
                        4,
                        5,
                        6,
                        7,
                        8,
                        9,
                        1,
                        "no optimum",
                        iteration % 2 == 0));
        policy.selections().add(new SelectionRecord(iteration, 1, 2, 3, 4, 5, number(random), null, 6));
        policy.setSimulatedStageCosts(List.of(number(random), number(random)));
        policy.setRandomStream(random.nextLong());
        policy.markForeignCuts();
    }

    /** Java prints doubles so that different ones differ. */
    static String textOf(Policy policy) {
        List<Object> lines = new ArrayList<>(List.of(
                policy.history(),
                policy.selections(),
                policy.simulatedStageCosts(),
                policy.randomStream(),
                policy.hasForeignCuts()));
        for (NodePolicy stage : policy.pools()) {
            CutPool pool = stage.cuts();
            for (int slot = 0; slot < pool.size(); slot++) {
                lines.add(List.of(
                        pool.iteration(slot),
                        pool.forwardPass(slot),
                        pool.intercept(slot),
                        pool.isActive(slot),
                        pool.bindingCount(slot),
                        pool.lastBinding(slot)));
                lines.add(pool.slopes(slot).toArray(ValueLayout.JAVA_DOUBLE_UNALIGNED));
            }
            for (FeasibilityCut cut : stage.feasibilityCuts()) {
                lines.add(new Object[] {cut.iteration(), cut.opening(), cut.intercept(), cut.slopes(), cut.state()});
            }
            lines.addAll(stage.states());
            lines.add(stage.meanState());
            for (Vertex vertex : stage.vertices()) {
                lines.add(new Object[] {
                    vertex.iteration(), vertex.forwardPass(), vertex.state(), vertex.upperBound(), vertex.lipschitz()
                });
            }
            stage.bases()
                    .forEach((path, basis) ->
                            lines.add(new Object[] {path, basis.columns(), basis.rows(), basis.cutSlots()}));
        }
        return Arrays.deepToString(lines.toArray());
    }

    static String textOfStored(Path directory) {
        Summary summary = StoredPolicy.open(directory).summary();
        try (CutPools pools = CutPools.create(summary.numStages(), summary.stateDimension())) {
            return textOfStored(directory, pools);
        }
    }

    /** Reads into pools that are there already, since opening new ones takes far longer. */
    static String textOfStored(Path directory, CutPools scratch) {
        StoredPolicy stored = StoredPolicy.open(directory);
        scratch.pools().forEach(pool -> pool.truncate(0));
        Policy policy = new Policy(stored.summary().stateDimension(), scratch.pools());
        stored.restoreInto(policy);
        return textOf(policy);
    }

    private static double[] vector(Policy policy, Random random) {
        return IntStream.range(0, policy.stateDimension())
                .mapToDouble(_ -> number(random))
                .toArray();
    }

    private static double number(Random random) {
        return random.nextInt(6) == 0 ? -0.0 : Math.scalb(random.nextGaussian(), random.nextInt(-1000, 1000));
    }
}
