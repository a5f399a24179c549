package io.jusante.comm.watch;

import java.time.Duration;

/**
 * How long ranks wait for each other.
 *
 * @param startup for all ranks to arrive
 * @param silence for a sign of life, which a thread of each rank gives whatever the rank is busy with
 */
public record Timeouts(Duration startup, Duration silence) {}
