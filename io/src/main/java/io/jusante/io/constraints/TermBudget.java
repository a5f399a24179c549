package io.jusante.io.constraints;

import io.jusante.io.files.JsonValue;
import io.jusante.io.findings.Wording;

/** Counts the terms that constraints expand into, since a few short expressions can stand for billions. */
final class TermBudget {
    private static final long MOST_TERMS = 50_000_000;
    private static final int BYTES_PER_TERM = 100;
    private static final long LIMIT = Math.min(MOST_TERMS, Runtime.getRuntime().maxMemory() / 3 / BYTES_PER_TERM);

    private long spent;

    /** False once the limit is passed, which is reported the first time. */
    boolean spend(long terms, JsonValue source) {
        boolean wasWithin = spent <= LIMIT;
        spent += terms;
        if (wasWithin && spent > LIMIT) {
            source.error(
                    "too-large",
                    "the constraints expand into more than the limit of " + Wording.count(LIMIT) + " terms",
                    LIMIT < MOST_TERMS ? "give Java a larger heap with -Xmx" : null);
        }
        return spent <= LIMIT;
    }
}
