package io.jusante.policy.directory;

import io.jusante.policy.Cut;
import io.jusante.policy.PolicyException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.Collections;
import java.util.EnumSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * What a stored policy holds, found by reading and checking every file of it.
 *
 * @param pools by number
 */
public record Survey(StoredPolicy policy, List<PoolCount> pools) {

    /** The contents of one pool's files. */
    public record PoolCount(
            int cuts, int active, int inherited, int states, int vertices, int bases, int feasibilityCuts) {}

    /** Throws {@link PolicyException}, with a line for each, if any files are missing or damaged. */
    public static Survey of(Path directory) {
        return StoredPolicy.readSteadily(directory, policy -> new Surveyor(policy).survey());
    }

    public long feasibilityCutCount() {
        return pools.stream().mapToLong(PoolCount::feasibilityCuts).sum();
    }

    private static final class Surveyor {
        private final StoredPolicy policy;
        private final Set<String> faults = new LinkedHashSet<>();
        private final Set<Folder> expected = EnumSet.noneOf(Folder.class);

        Surveyor(StoredPolicy policy) {
            this.policy = policy;
            Arrays.stream(Folder.values()).filter(policy::expects).forEach(expected::add);
        }

        Survey survey() {
            attempt(policy::dictionary);
            attempt(policy::dates);
            attempt(policy::readSelections);
            List<PoolCount> pools = IntStream.range(0, policy.summary().numStages())
                    .mapToObj(this::count)
                    .toList();
            if (!faults.isEmpty()) {
                throw new PolicyException(String.join(System.lineSeparator(), faults));
            }
            return new Survey(policy, pools);
        }

        private PoolCount count(int pool) {
            List<Integer> births = new ArrayList<>();
            BitSet active = new BitSet();
            attempt(() -> policy.readCuts(pool, stored -> {
                active.set(births.size(), stored.active());
                births.add(stored.cut().iteration());
            }));
            return new PoolCount(
                    births.size(),
                    active.cardinality(),
                    Collections.frequency(births, Cut.INHERITED),
                    sizeOf(Folder.STATES, () -> policy.readStates(pool)),
                    sizeOf(Folder.VERTICES, () -> policy.readVertices(pool)),
                    sizeOf(Folder.BASIS, () -> policy.readBases(pool).values()),
                    sizeOf(Folder.FEASIBILITY, () -> policy.readFeasibilityCuts(pool)));
        }

        private int sizeOf(Folder folder, Supplier<Collection<?>> reader) {
            try {
                return expected.contains(folder) ? reader.get().size() : 0;
            } catch (PolicyException fault) {
                faults.add(String.valueOf(fault.getMessage()));
                return 0;
            }
        }

        private void attempt(Runnable reader) {
            try {
                reader.run();
            } catch (PolicyException fault) {
                faults.add(String.valueOf(fault.getMessage()));
            }
        }
    }
}
