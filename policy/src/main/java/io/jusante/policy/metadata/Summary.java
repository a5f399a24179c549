package io.jusante.policy.metadata;

import com.fasterxml.jackson.annotation.JsonProperty;
import io.jusante.policy.IterationRecord;
import io.jusante.policy.Policy;
import io.jusante.policy.format.CutFile;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The keys of {@code metadata.json} that Cobre 0.5.1 has too. Bounds are in $.
 *
 * @param cobreVersion the release whose units and order the cuts follow
 * @param finalLowerBound 0 before the first iteration, since Cobre takes no null
 * @param bestUpperBound as in Cobre, the mean cost of the last iteration that has one
 * @param numStages the number of pools, which on a chain are its stages
 */
public record Summary(
        @JsonProperty("cobre_version") @Nullable String cobreVersion,
        @JsonProperty("created_at") @Nullable String createdAt,
        @JsonProperty("completed_iterations") int completedIterations,
        @JsonProperty("final_lower_bound") double finalLowerBound,
        @JsonProperty("best_upper_bound") @Nullable Double bestUpperBound,
        @JsonProperty("state_dimension") int stateDimension,
        @JsonProperty("num_stages") int numStages,
        @JsonProperty("max_iterations") long maxIterations,
        @JsonProperty("forward_passes") int forwardPasses,
        @JsonProperty("warm_start_cuts") int warmStartCuts,
        @JsonProperty("warm_start_counts") List<Integer> warmStartCounts,
        @JsonProperty("rng_seed") long rngSeed,
        @JsonProperty("total_visited_states") long totalVisitedStates) {

    static final String COBRE_VERSION = "0.5.1";

    public static Summary of(Policy policy, long maxIterations, int forwardPasses, long seed) {
        IterationRecord last =
                policy.history().isEmpty() ? null : policy.history().getLast();
        List<Integer> inherited = policy.pools().stream()
                .map(stage -> CutFile.inheritedCount(stage.cuts()))
                .toList();
        return new Summary(
                COBRE_VERSION,
                Instant.now().truncatedTo(ChronoUnit.SECONDS).toString(),
                policy.completedIterations(),
                last == null ? 0 : last.lowerBound(),
                IterationRecord.latestWithPathCost(policy.history())
                        .map(IterationRecord::upperBoundMean)
                        .filter(Double::isFinite)
                        .orElse(null),
                policy.stateDimension(),
                policy.pools().size(),
                maxIterations,
                forwardPasses,
                inherited.stream().max(Comparator.naturalOrder()).orElse(0),
                inherited,
                seed,
                policy.pools().stream()
                        .mapToLong(stage -> stage.states().size())
                        .sum());
    }

    /** All that is known of a policy that has lost its metadata. */
    public static Summary ofShape(int stages, int dimension) {
        return new Summary(null, null, 0, 0, null, dimension, stages, 0, 0, 0, List.of(), 0, 0);
    }
}
