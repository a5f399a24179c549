package io.jusante.engine.training;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A state as a member of a set. */
record StateKey(double[] state) {

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof StateKey key && Arrays.equals(state, key.state);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(state);
    }
}
