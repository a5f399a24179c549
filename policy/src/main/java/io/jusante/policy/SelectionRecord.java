package io.jusante.policy;

import com.fasterxml.jackson.annotation.JsonProperty;
import org.jspecify.annotations.Nullable;

/** One pass of cut selection over one pool. The last two counts are null when there is no cap on active cuts. */
public record SelectionRecord(
        @JsonProperty("iteration") int iteration,
        @JsonProperty("stage") int pool,
        @JsonProperty("populated") int populated,
        @JsonProperty("active_before") int activeBefore,
        @JsonProperty("deactivated") int deactivated,
        @JsonProperty("active_after") int activeAfter,
        @JsonProperty("millis") double millis,
        @JsonProperty("evicted") @Nullable Integer evicted,
        @JsonProperty("active_after_cap") @Nullable Integer activeAfterCap) {}
