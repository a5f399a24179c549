package io.jusante.engine.training;

import io.jusante.engine.stage.StageRequest;

/**
 * How one iteration departs from plain SDDP. No shortcut can make a cut invalid.
 *
 * @param blend the most that a path's storages are drawn towards their running mean, from 0 to 1
 * @param pivotLimit for each opening of the backward pass
 * @param idleSince the backward pass leaves out the cuts that were last binding before this iteration
 */
record Shortcuts(double blend, int pivotLimit, int idleSince) {
    static final Shortcuts NONE = new Shortcuts(0, StageRequest.EXACT, 0);
}
