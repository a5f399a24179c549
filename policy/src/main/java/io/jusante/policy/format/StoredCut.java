package io.jusante.policy.format;

import io.jusante.policy.Cut;
import java.util.Arrays;

/** A cut with all that its pool knows of it. */
public record StoredCut(Cut cut, boolean active, int bindingCount, int lastBinding) {

    /** Cobre leaves these in the slots that it has not used. */
    public boolean isFiller() {
        return !active && cut.intercept() == 0 && Arrays.stream(cut.slopes()).allMatch(slope -> slope == 0);
    }
}
