package io.jusante.io.findings;

import org.jspecify.annotations.Nullable;

/**
 * One thing that is wrong, or looks wrong, in a case.
 *
 * @param rule a stable name in kebab case, by which repeats are folded and scripts tell findings apart. Reuse one
 *     that fits, or else start a new one with missing-, repeated-, unknown- or unused- where that applies
 * @param message the value and the limit that it breaks
 * @param remedy what most likely mends it
 */
public record Finding(
        Severity severity,
        String rule,
        Place place,
        String message,
        @Nullable String remedy) {

    public enum Severity {
        ERROR,
        WARNING;

        public String word() {
            return Wording.key(this);
        }
    }
}
