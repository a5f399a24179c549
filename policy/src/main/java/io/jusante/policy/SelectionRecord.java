package io.jusante.policy;

import org.jspecify.annotations.Nullable;

/** One pass of cut selection over one stage. The last two counts are null when there is no cap on active cuts. */
public record SelectionRecord(
        int iteration,
        int stage,
        int populated,
        int activeBefore,
        int deactivated,
        int activeAfter,
        double millis,
        @Nullable Integer evicted,
        @Nullable Integer activeAfterCap) {}
