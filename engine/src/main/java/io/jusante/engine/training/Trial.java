package io.jusante.engine.training;

import io.jusante.policy.Basis;
import org.jspecify.annotations.Nullable;

/**
 * An incoming state at which a stage is solved for all its openings.
 *
 * @param path the forward path that reached it
 * @param start a basis that was optimal at or near this state
 * @param opening the opening at which that basis was optimal, or a negative number
 */
record Trial(int path, double[] state, @Nullable Basis start, int opening) {}
