package io.jusante.policy.directory;

import io.jusante.policy.Policy;
import io.jusante.policy.pool.CutPools;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** Gives a test a policy of two stages and three states, saved after its first iteration. */
abstract class SampleDirectory {
    @TempDir
    Path parent;

    Path root;
    final Random random = new Random(1);
    final CutPools pools = CutPools.create(2, 3);
    private final CutPools scratch = CutPools.create(2, 3);
    final Policy policy = new Policy(3, pools.pools());

    @BeforeEach
    void saveTheFirstIteration() throws IOException {
        root = parent.resolve("policy");
        Samples.grow(policy, random);
        save(root, Disk.PLAIN, SaveOptions.DEFAULT);
    }

    @AfterEach
    void freeThePools() {
        pools.close();
        scratch.close();
    }

    String textOfStored(Path directory) {
        return Samples.textOfStored(directory, scratch);
    }

    void save(Path directory, Disk disk, SaveOptions options) throws IOException {
        new PolicyDirectory(directory, disk).save(policy, Samples.provenance(3), options);
    }

    Path copyOfRoot(String name) throws IOException {
        Path copy = Files.createDirectory(parent.resolve(name)).resolve("policy");
        try (Stream<Path> paths = Files.walk(root)) {
            for (Path path : paths.toList()) {
                Files.copy(path, copy.resolve(root.relativize(path)));
            }
        }
        return copy;
    }

    /** The directory as a run has it that has just restored the policy from there. */
    PolicyDirectory resumed(Path directory, Disk disk) {
        PolicyDirectory resumed = new PolicyDirectory(directory, disk);
        resumed.holds(policy, StoredPolicy.open(directory).checkpoint().orElseThrow());
        return resumed;
    }
}
