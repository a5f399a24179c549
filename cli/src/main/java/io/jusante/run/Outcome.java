package io.jusante.run;

import io.jusante.engine.training.Termination;
import io.jusante.io.output.SimulationOutcome;
import io.jusante.policy.IterationRecord;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How a run ended.
 *
 * @param training null if it did not train
 * @param simulation null if it did not simulate
 * @param policyDirectory null if it never came to open one
 */
public record Outcome(
        boolean stopped,
        @Nullable Termination training,
        List<IterationRecord> history,
        @Nullable SimulationOutcome simulation,
        @Nullable Path policyDirectory) {

    static Outcome untouched(boolean stopped) {
        return new Outcome(stopped, null, List.of(), null, null);
    }
}
