package io.jusante.io.constraints;

import io.jusante.io.files.Row;
import org.jspecify.annotations.Nullable;

/**
 * One row of the bounds table. NaN is an empty cell; the classic format's one value stands on both sides.
 *
 * @param stage a position
 * @param block null for every block
 */
record Bound(int stage, @Nullable Integer block, double lower, double upper, Row source) {}
