package io.jusante.engine.lp;

import io.jusante.engine.model.Entity;
import org.jspecify.annotations.Nullable;

/**
 * What a row or column is, in the words of the case.
 *
 * @param what such as "storage" or "water balance"
 * @param block the block's position, or {@link #WHOLE_STAGE}
 */
public record Label(String what, @Nullable Entity owner, int block) {
    public static final int WHOLE_STAGE = -1;

    public static Label of(String what) {
        return new Label(what, null, WHOLE_STAGE);
    }

    public static Label of(String what, Entity owner) {
        return new Label(what, owner, WHOLE_STAGE);
    }
}
