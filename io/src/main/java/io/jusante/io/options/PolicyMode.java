package io.jusante.io.options;

import java.util.Locale;

/** What a run does with the policy that is already in its policy directory. */
public enum PolicyMode {
    FRESH,
    WARM_START,
    RESUME,
    /** Resumes if there is a checkpoint, and else starts fresh. */
    AUTO;

    /** The spelling in {@code config.json} and on the command line. */
    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }
}
