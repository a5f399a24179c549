package io.jusante.engine.stochastic.inflow;

import io.jusante.engine.stochastic.seasons.Span;
import org.jspecify.annotations.Nullable;

/**
 * What boundary cuts read of the inflows at the end of a study.
 *
 * @param periodUnderWay the period whose running sum they read, if the study ends inside one
 */
public record HandedOn(int lags, @Nullable Span periodUnderWay) {
    public static final HandedOn NOTHING = new HandedOn(0, null);
}
