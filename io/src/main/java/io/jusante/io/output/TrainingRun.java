package io.jusante.io.output;

import io.jusante.engine.parallel.Effort;
import io.jusante.engine.training.Termination;
import io.jusante.io.options.PolicyMode;
import java.time.Instant;

/**
 * How a run's training went.
 *
 * @param effort of this run alone, without the runs that it resumed
 */
public record TrainingRun(PolicyMode mode, Instant startedAt, Termination termination, Effort effort) {}
