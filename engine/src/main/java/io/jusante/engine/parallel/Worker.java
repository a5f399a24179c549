package io.jusante.engine.parallel;

import io.jusante.engine.stage.StageSolver;

/**
 * One of a rank's threads.
 *
 * @param index from 0 on each rank, for finding scratch space; a result must not depend on it
 */
public record Worker(int index, StageSolver solver) {}
