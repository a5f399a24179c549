package io.jusante.run;

import io.jusante.io.bounds.Figure;
import io.jusante.policy.IterationRecord;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * How a run ended.
 *
 * @param bounds the figures of the history that are bounds
 * @param policyDirectory null if it never came to open one
 */
public record Outcome(
        boolean stopped,
        List<IterationRecord> history,
        Set<Figure> bounds,
        @Nullable Path policyDirectory) {

    static Outcome untouched(boolean stopped) {
        return new Outcome(stopped, List.of(), Set.of(), null);
    }
}
