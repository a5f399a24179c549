package io.jusante.io.options;

import io.jusante.io.findings.Wording;

/** What a run does with the policy that is already in its policy directory. */
public enum PolicyMode {
    FRESH,
    WARM_START,
    RESUME,
    /** {@link #RESUME} where a checkpoint exists, otherwise {@link #FRESH}. */
    AUTO;

    /** The spelling in {@code config.json} and on the command line. */
    public String key() {
        return Wording.key(this);
    }
}
