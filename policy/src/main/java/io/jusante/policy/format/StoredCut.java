package io.jusante.policy.format;

import io.jusante.policy.Cut;
import io.jusante.policy.CutUse;
import java.util.Arrays;

/** A cut with all that its pool knows of it. */
public record StoredCut(Cut cut, boolean active, int bindingCount, int lastBinding) {

    /** Cobre leaves these in the slots that it has not used. */
    public boolean isFiller() {
        return !active && cut.intercept() == 0 && Arrays.stream(cut.slopes()).allMatch(slope -> slope == 0);
    }

    public StoredCut usedAs(CutUse use, int slot) {
        return new StoredCut(cut, use.active()[slot], use.bindingCounts()[slot], use.lastBindings()[slot]);
    }
}
