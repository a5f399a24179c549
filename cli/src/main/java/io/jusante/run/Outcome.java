package io.jusante.run;

import io.jusante.policy.IterationRecord;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How a run ended.
 *
 * @param policyDirectory null if it never came to open one
 */
public record Outcome(
        boolean stopped,
        List<IterationRecord> history,
        @Nullable Path policyDirectory) {

    static Outcome untouched(boolean stopped) {
        return new Outcome(stopped, List.of(), null);
    }
}
