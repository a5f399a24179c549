package io.jusante.io.output;

import java.nio.file.Path;

/**
 * How a simulation ended.
 *
 * @param complete false if it was stopped on request
 * @param directory where its tables are
 */
public record SimulationOutcome(boolean complete, Path directory) {}
