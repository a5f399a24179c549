package io.jusante.io.options;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the caller changes in a case without editing it.
 *
 * @param overrides each {@code KEY.PATH=VALUE}, applied to {@code config.json} in order
 * @param cobreCompat whether to read the case as Cobre 0.5.1 does where the two differ
 * @param maxIterations replaces the case's iteration limits
 * @param mode replaces {@code policy.mode}
 * @param output where runs of the case write, if not in its own {@code output}
 */
public record LoadOptions(
        List<String> overrides,
        boolean cobreCompat,
        @Nullable Integer maxIterations,
        @Nullable PolicyMode mode,
        @Nullable Path output) {

    public static final LoadOptions DEFAULT = new LoadOptions(List.of(), false, null, null);

    public LoadOptions {
        overrides = List.copyOf(overrides);
    }

    public LoadOptions(
            List<String> overrides, boolean cobreCompat, @Nullable Integer maxIterations, @Nullable PolicyMode mode) {
        this(overrides, cobreCompat, maxIterations, mode, null);
    }

    public static Path defaultOutput(Path caseDirectory) {
        return caseDirectory.resolve("output");
    }

    public LoadOptions writingTo(Path directory) {
        return new LoadOptions(overrides, cobreCompat, maxIterations, mode, directory);
    }

    public Path outputOf(Path caseDirectory) {
        return output == null ? defaultOutput(caseDirectory) : output;
    }
}
