package io.jusante.io.policy;

import static org.assertj.core.api.Assertions.assertThat;

import io.jusante.comm.SingleProcess;
import io.jusante.engine.parallel.WorkerPool;
import io.jusante.engine.settings.TrainingSettings;
import io.jusante.engine.training.Trainer;
import io.jusante.io.input.CaseLoader;
import io.jusante.io.input.LoadResult;
import io.jusante.io.input.LoadedCase;
import io.jusante.io.options.LoadOptions;
import io.jusante.io.options.PolicyMode;
import io.jusante.policy.IterationRecord;
import io.jusante.policy.Sha256;
import io.jusante.policy.directory.Disk;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;

/** A copy of a case of three stages and two hydros with one lag, which a test may edit and train. */
final class SmallCase {
    static final Path FIXTURE = Path.of(System.getProperty("jusante.root"), "io/src/test/resources/policy-format-1");

    final List<Notice> notices = new ArrayList<>();
    Disk disk = Disk.PLAIN;
    boolean allowConfigChange;
    int threads = 1;

    private final Path directory;

    SmallCase(Path directory) {
        this.directory = directory;
        copy(FIXTURE.resolve("case"), directory);
    }

    static void copy(Path from, Path to) {
        try (Stream<Path> paths = Files.walk(from)) {
            Files.createDirectories(to.getParent());
            for (Path path : paths.toList()) {
                Files.copy(path, to.resolve(from.relativize(path)));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static void replace(Path file, String text, String replacement) throws IOException {
        assertThat(file).content().contains(text);
        Files.writeString(file, Files.readString(file).replace(text, replacement));
    }

    Path output() {
        return directory.resolve("output");
    }

    Path policy() {
        return output().resolve("policy");
    }

    void edit(String file, String text, String replacement) throws IOException {
        replace(directory.resolve(file), text, replacement);
    }

    void deleteFromPolicy(String name) throws IOException {
        try (Stream<Path> paths = Files.walk(policy().resolve(name))) {
            for (Path path : paths.sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(path);
            }
        }
    }

    LoadedCase load(PolicyMode mode, int iterations, String... overrides) {
        LoadResult result = CaseLoader.load(directory, new LoadOptions(List.of(overrides), false, iterations, mode));
        return Objects.requireNonNull(result.loaded(), () -> result.findings().toString());
    }

    RunPolicy open(PolicyMode mode, String... overrides) {
        return open(load(mode, 1, overrides));
    }

    /** Trains up to an iteration count, as a run does, and gives the history. */
    List<IterationRecord> train(PolicyMode mode, int iterations, String... overrides) {
        LoadedCase loaded = load(mode, iterations, overrides);
        TrainingSettings settings = loaded.config().training();
        try (RunPolicy run = open(loaded);
                WorkerPool workers = new WorkerPool(new SingleProcess(), threads, settings.retries(), () -> false)) {
            new Trainer(loaded.study(), settings, loaded.trainingSampler(), run.policy(), workers)
                    .train(_ -> run.afterIteration());
            run.finish(() -> false);
            return run.policy().history();
        }
    }

    /** The checksums of the stored stage files, by name, computed from their bytes. */
    Map<String, String> stageFiles() throws IOException {
        Map<String, String> files = new TreeMap<>();
        try (Stream<Path> paths = Files.walk(policy())) {
            for (Path file :
                    paths.filter(path -> path.toString().contains(".bin")).toList()) {
                files.put(policy().relativize(file).toString(), Sha256.of(ByteBuffer.wrap(Files.readAllBytes(file))));
            }
        }
        assertThat(files).isNotEmpty();
        return files;
    }

    List<String> warnings() {
        return notices.stream().filter(Notice::warning).map(Notice::text).toList();
    }

    private RunPolicy open(LoadedCase loaded) {
        notices.clear();
        return OneRank.open(loaded, output(), disk, allowConfigChange, notices::add);
    }
}
