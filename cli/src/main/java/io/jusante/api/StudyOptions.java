package io.jusante.api;

import io.jusante.io.options.LoadOptions;
import java.util.List;
import java.util.stream.Stream;

/** Changes to how a case is read. Immutable: each method gives a new object. */
public final class StudyOptions {
    private final List<String> overrides;
    private final boolean cobreCompat;

    private StudyOptions(List<String> overrides, boolean cobreCompat) {
        this.overrides = overrides;
        this.cobreCompat = cobreCompat;
    }

    /** The case as its files have it. */
    public static StudyOptions none() {
        return new StudyOptions(List.of(), false);
    }

    /** Overrides a key of {@code config.json}, as {@code --set} does: {@code set("policy.mode", "auto")}. */
    public StudyOptions set(String keyPath, String value) {
        return new StudyOptions(
                Stream.concat(overrides.stream(), Stream.of(keyPath + "=" + value))
                        .toList(),
                cobreCompat);
    }

    /** Reads the case as {@code --cobre-compat} does. */
    public StudyOptions cobreCompat() {
        return new StudyOptions(overrides, true);
    }

    LoadOptions toLoadOptions() {
        return new LoadOptions(overrides, cobreCompat, null, null);
    }
}
