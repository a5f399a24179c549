package io.jusante.io.options;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the caller changes in a case without editing it.
 *
 * @param overrides each {@code KEY.PATH=VALUE}, applied to {@code config.json} in order
 * @param cobreCompat whether to read the case as Cobre 0.5.1 does where the two differ
 * @param maxIterations replaces the case's iteration limits
 * @param mode replaces {@code policy.mode}
 */
public record LoadOptions(
        List<String> overrides,
        boolean cobreCompat,
        @Nullable Integer maxIterations,
        @Nullable PolicyMode mode) {

    public static final LoadOptions DEFAULT = new LoadOptions(List.of(), false, null, null);

    public LoadOptions {
        overrides = List.copyOf(overrides);
    }
}
