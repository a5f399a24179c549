package io.jusante.api;

import io.jusante.io.options.LoadOptions;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Changes to how a case is read. Immutable: each method gives a new object. */
public final class StudyOptions {
    private final List<String> overrides;
    private final boolean cobreCompat;
    private final @Nullable Path output;

    private StudyOptions(List<String> overrides, boolean cobreCompat, @Nullable Path output) {
        this.overrides = overrides;
        this.cobreCompat = cobreCompat;
        this.output = output;
    }

    /** The case as its files have it. */
    public static StudyOptions none() {
        return new StudyOptions(List.of(), false, null);
    }

    /** Overrides a key of {@code config.json}, as {@code --set} does: {@code set("policy.mode", "auto")}. */
    public StudyOptions set(String keyPath, String value) {
        return new StudyOptions(
                Stream.concat(overrides.stream(), Stream.of(keyPath + "=" + value))
                        .toList(),
                cobreCompat,
                output);
    }

    /** Reads the case as {@code --cobre-compat} does. */
    public StudyOptions cobreCompat() {
        return new StudyOptions(overrides, true, output);
    }

    /**
     * Names the output directory of the runs to come, if it is not the case's own. With it, a study that stands on
     * boundary cuts by date can be resumed or simulated when their source has gone.
     */
    public StudyOptions output(Path directory) {
        return new StudyOptions(overrides, cobreCompat, directory);
    }

    LoadOptions toLoadOptions() {
        return new LoadOptions(overrides, cobreCompat, null, null, output);
    }
}
