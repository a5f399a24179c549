package io.jusante.io.input;

import io.jusante.engine.model.Horizon;
import io.jusante.engine.stochastic.inflow.HandedOn;
import io.jusante.engine.stochastic.seasons.Span;
import io.jusante.io.config.Config;
import io.jusante.io.config.PolicySettings;
import io.jusante.io.config.PolicySettings.Boundary;
import io.jusante.io.options.PolicyMode;
import io.jusante.policy.PolicyException;
import io.jusante.policy.dictionary.StateDates;
import io.jusante.policy.dictionary.StateVariable;
import io.jusante.policy.directory.StoredPolicy;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Optional;

/** Finds how much of the past inflows a study must remember for the boundary cuts that it takes by date. */
final class BoundaryMemory {
    private BoundaryMemory() {}

    /**
     * A source that is missing or unfit is no fault here, since only a new training needs it. Any other run keeps the cuts
     * in its own policy, which then says what they read.
     */
    static HandedOn of(Config config, Horizon horizon, Path caseDirectory, Path output) {
        PolicySettings policy = config.policy();
        Boundary boundary = policy.boundary();
        if (boundary == null || !boundary.byDate()) {
            return HandedOn.NOTHING;
        }
        LocalDate end = horizon.stages().getLast().end();
        Path source = boundary.directory(caseDirectory, output);
        Path own = output.resolve(policy.path());
        boolean keepsCuts =
                !config.trainingEnabled() || policy.mode() == PolicyMode.RESUME || policy.mode() == PolicyMode.AUTO;
        return readBy(keepsCuts ? own : source, end)
                .or(() -> readBy(keepsCuts ? source : own, end))
                .orElse(HandedOn.NOTHING);
    }

    private static Optional<HandedOn> readBy(Path directory, LocalDate end) {
        try {
            return StoredPolicy.readSteadily(
                    directory,
                    stored ->
                            stored.dates().flatMap(dates -> dates.endingOn(end)).map(stage -> readBy(stored, stage)));
        } catch (PolicyException _) {
            return Optional.empty();
        }
    }

    private static HandedOn readBy(StoredPolicy stored, StateDates.StageEnd stage) {
        int lags = stored.bestDictionary().variables().stream()
                .mapToInt(StateVariable::lag)
                .max()
                .orElse(0);
        StateDates.PeriodUnderWay period = stage.underWay();
        return new HandedOn(lags, period == null ? null : new Span(period.start(), period.end()));
    }
}
