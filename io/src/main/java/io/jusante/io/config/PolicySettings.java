package io.jusante.io.config;

import io.jusante.io.options.PolicyMode;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * Where the policy is kept, and how.
 *
 * @param path relative to the output directory, unless absolute
 */
public record PolicySettings(
        String path,
        PolicyMode mode,
        boolean validateCompatibility,
        @Nullable Boundary boundary,
        Checkpointing checkpointing) {

    public static final PolicySettings DEFAULT =
            new PolicySettings("./policy", PolicyMode.FRESH, true, null, Checkpointing.DEFAULT);

    /** Null unless there is a boundary, and its source is chosen by date. */
    public @Nullable Boundary datedBoundary() {
        return boundary != null && boundary.byDate() ? boundary : null;
    }

    /**
     * The policy whose cuts value the end of the horizon.
     *
     * @param sourceStage the position of the stage whose cuts are taken; 0 if that is chosen by date
     * @param strict whether it is an error to drop a variable of the source
     */
    public record Boundary(String path, int sourceStage, boolean byDate, boolean strict) {
        public Path directory(Path caseDirectory, Path output) {
            return (byDate ? caseDirectory : output).resolve(path).normalize();
        }
    }

    /**
     * Saving during training.
     *
     * @param initialIteration the first iteration to be saved, or null to leave it to the clock
     * @param intervalIterations the spacing, or null to leave it to the clock
     */
    public record Checkpointing(
            boolean enabled,
            @Nullable Integer initialIteration,
            @Nullable Integer intervalIterations,
            boolean storeBasis,
            boolean compress) {

        public static final Checkpointing DEFAULT = new Checkpointing(true, null, null, true, false);
    }
}
