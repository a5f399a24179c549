package io.jusante.io.policy;

import io.jusante.io.findings.Wording;
import io.jusante.policy.PolicyException;
import io.jusante.policy.StoredNode;
import io.jusante.policy.dictionary.StateDates;
import io.jusante.policy.dictionary.StateDates.HydroOrders;
import io.jusante.policy.dictionary.StateDates.SeasonModel;
import io.jusante.policy.dictionary.StateDates.StageEnd;
import io.jusante.policy.directory.StoredPolicy;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The pool of another policy whose stage ends when a study does. */
record DatedSource(StoredPolicy policy, int pool, StageEnd stage) {
    private static final int DATES_LISTED = 12;

    /** Throws if there is none, or if that policy models the seasons otherwise. */
    static DatedSource find(StoredPolicy stored, CaseIdentity identity) {
        String subject = "the policy in " + stored.directory();
        StateDates dates = stored.dates()
                .orElseThrow(() -> new PolicyException(subject + " has no dates, as Cobre or an earlier release wrote"
                        + " it. Train it again, or for one more iteration with --mode resume; a classic case may also"
                        + " name its source_stage"));
        LocalDate end = identity.dates().stages().getLast().end();
        StageEnd stage = onlyStageEndingOn(end, dates, subject);
        List<StoredNode> nodes = stored.graph().at(dates.stages().indexOf(stage));
        if (nodes.size() > 1) {
            throw new PolicyException(("stage %d of %s ends on %s, but has several nodes (%s), and nothing says which"
                            + " of them this study leads to")
                    .formatted(
                            stage.stageId(),
                            subject,
                            end,
                            Wording.list(nodes.stream().map(StoredNode::id).toList())));
        }
        SeasonModel seasons = identity.dates().seasons();
        if (seasons != null) {
            requireSameSeasons(seasons, dates.seasons(), new StateFit(stored, identity));
        }
        return new DatedSource(stored, nodes.getFirst().pool(), stage);
    }

    private static StageEnd onlyStageEndingOn(LocalDate end, StateDates dates, String subject) {
        List<StageEnd> stages = dates.endingOn(end);
        if (stages.isEmpty()) {
            throw new PolicyException("this study ends on %s, but no stage of %s does. They end on %s"
                    .formatted(end, subject, endDates(dates, end)));
        }
        if (stages.size() > 1) {
            List<Integer> ids = stages.stream().map(StageEnd::stageId).toList();
            throw new PolicyException("this study ends on %s, and so do several stages of %s (%s). Correct their dates"
                    .formatted(end, subject, Wording.list(ids)));
        }
        return stages.getFirst();
    }

    private static String endDates(StateDates dates, LocalDate wanted) {
        List<String> nearest = dates.stages().stream()
                .map(StageEnd::end)
                .sorted(Comparator.comparingLong(end -> Math.abs(ChronoUnit.DAYS.between(wanted, end))))
                .limit(DATES_LISTED)
                .sorted()
                .map(LocalDate::toString)
                .toList();
        int others = dates.stages().size() - nearest.size();
        return String.join(", ", nearest) + (others > 0 ? " and " + others + " dates further off" : "");
    }

    private static void requireSameSeasons(SeasonModel own, @Nullable SeasonModel theirs, StateFit fit) {
        if (theirs == null || !theirs.cycleType().equals(own.cycleType()) || theirs.count() != own.count()) {
            throw fit.misfit("it has %s, and season_definitions in stages.json has %s"
                    .formatted(theirs == null ? "no season_definitions" : describe(theirs), describe(own)));
        }
        List<String> differences = new ArrayList<>();
        for (HydroOrders hydro : own.orders()) {
            theirs.orders().stream()
                    .filter(other -> other.hydroId() == hydro.hydroId())
                    .forEach(other -> differences.addAll(differences(hydro, other)));
        }
        if (!differences.isEmpty()) {
            throw fit.misfit("its inflow model has other PAR orders: " + Wording.list(differences));
        }
    }

    private static String describe(SeasonModel seasons) {
        return "a " + seasons.cycleType() + " cycle of " + Wording.counted(seasons.count(), "season");
    }

    private static List<String> differences(HydroOrders own, HydroOrders theirs) {
        List<String> differences = new ArrayList<>();
        for (int index = 0; index < own.seasons().size(); index++) {
            int season = own.seasons().get(index);
            int order = own.orders().get(index);
            int other = theirs.seasons().indexOf(season);
            // Inflows without lags, such as a forecast's, are no model that could contradict the source's.
            if (order > 0 && other >= 0 && theirs.orders().get(other) != order) {
                differences.add("hydro %d in season %d (%d there, %d here)"
                        .formatted(own.hydroId(), season, theirs.orders().get(other), order));
            }
        }
        return differences;
    }
}
