package io.jusante.io.input;

import io.jusante.engine.model.Horizon;
import io.jusante.engine.stochastic.inflow.HandedOn;
import io.jusante.engine.stochastic.seasons.Span;
import io.jusante.io.config.Config;
import io.jusante.io.config.PolicySettings;
import io.jusante.io.config.PolicySettings.Boundary;
import io.jusante.io.options.PolicyMode;
import io.jusante.policy.PolicyException;
import io.jusante.policy.dictionary.StateDates.StageEnd;
import io.jusante.policy.dictionary.StateVariable;
import io.jusante.policy.directory.StoredPolicy;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** Finds how much of the past inflows a study must remember for the boundary cuts that it takes by date. */
final class BoundaryMemory {
    private BoundaryMemory() {}

    /**
     * A source that is missing or unfit is no fault here, since only a new training needs it. Any other run keeps the cuts
     * in its own policy, which then says what they read.
     */
    static HandedOn of(Config config, Horizon horizon, Path caseDirectory, Path output) {
        PolicySettings policy = config.policy();
        Boundary boundary = policy.datedBoundary();
        if (boundary == null) {
            return HandedOn.NOTHING;
        }
        LocalDate end = horizon.stages().getLast().end();
        Path source = boundary.directory(caseDirectory, output);
        Path own = output.resolve(policy.path());
        boolean keepsCuts =
                !config.trainingEnabled() || policy.mode() == PolicyMode.RESUME || policy.mode() == PolicyMode.AUTO;
        List<Path> policies = keepsCuts ? List.of(own, source) : List.of(source, own);
        // Apart, so that damage to the dates alone does not cost a checkpoint its lags.
        int lags =
                fromFirst(policies, stored -> Optional.of(deepestLag(stored))).orElse(0);
        Span underWay = fromFirst(policies, stored -> stageEndingOn(end, stored))
                .map(StageEnd::underWay)
                .map(period -> new Span(period.start(), period.end()))
                .orElse(null);
        return new HandedOn(lags, underWay);
    }

    private static <T> Optional<T> fromFirst(List<Path> policies, Function<StoredPolicy, Optional<T>> reader) {
        return policies.stream()
                .flatMap(directory -> from(directory, reader).stream())
                .findFirst();
    }

    private static <T> Optional<T> from(Path directory, Function<StoredPolicy, Optional<T>> reader) {
        try {
            return StoredPolicy.readSteadily(directory, reader);
        } catch (PolicyException _) {
            return Optional.empty();
        }
    }

    private static int deepestLag(StoredPolicy stored) {
        return stored.bestDictionary().variables().stream()
                .mapToInt(StateVariable::lag)
                .max()
                .orElse(0);
    }

    private static Optional<StageEnd> stageEndingOn(LocalDate end, StoredPolicy stored) {
        return stored.dates().flatMap(dates -> dates.endingOn(end).stream().findFirst());
    }
}
