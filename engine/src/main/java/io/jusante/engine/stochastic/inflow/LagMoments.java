package io.jusante.engine.stochastic.inflow;

import io.jusante.engine.stochastic.seasons.DatedStage;
import io.jusante.engine.stochastic.seasons.Period;
import io.jusante.engine.stochastic.seasons.Span;
import io.jusante.engine.stochastic.seasons.Timeline;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the mean and deviation of the inflow that each lag of each stage stands for. */
public final class LagMoments {
    private final InflowModel model;
    private final Timeline timeline;
    private final List<List<Source>> sourcesByStage = new ArrayList<>();
    private final Map<Integer, List<Integer>> stageIdsBySeason = new HashMap<>();

    /** A stage's part in a period. */
    private record Share(int stageId, int days) {}

    /** The stages that make up one period. */
    private record Source(List<Share> shares) {}

    public LagMoments(InflowModel model, Timeline timeline, int lags) {
        this.model = model;
        this.timeline = timeline;
        int switchStage = timeline.switchToQuarters().orElse(-1);
        List<Source> sources = beforeStudy(model, timeline, lags);
        List<Share> underWay = new ArrayList<>();
        for (int position = 0; position < timeline.stages().size(); position++) {
            if (position == switchStage) {
                sources = quarters(timeline, position, lags);
            }
            sourcesByStage.add(sources);
            DatedStage stage = timeline.stages().get(position);
            underWay.add(new Share(stage.id(), Math.max(1, stage.span().overlap(timeline.periodSpan(position)))));
            if (!timeline.continuesPeriod(position + 1)) {
                sources = Stream.concat(Stream.of(new Source(List.copyOf(underWay))), sources.stream())
                        .limit(lags)
                        .toList();
                underWay.clear();
            }
            Integer season = stage.season();
            if (season != null) {
                stageIdsBySeason.computeIfAbsent(season, _ -> new ArrayList<>()).add(stage.id());
            }
        }
    }

    /**
     * The moments of the stages of that period, weighted by their days; else those of a study stage of the period's
     * season; else null.
     */
    public @Nullable Moments find(int stage, int lag, int hydro) {
        Moments own = blend(sourcesByStage.get(stage).get(lag - 1), hydro);
        return own != null ? own : ofSeason(stage, lag, hydro);
    }

    /** The id of a stage that stands for a lag of the first stage. The case need not declare it. */
    public int preStudyId(int lag) {
        return sourcesByStage.getFirst().get(lag - 1).shares().getFirst().stageId();
    }

    private @Nullable Moments blend(Source source, int hydro) {
        double mean = 0;
        double deviation = 0;
        double floor = 0;
        int days = 0;
        for (Share share : source.shares()) {
            InflowTerms terms = model.get(share.stageId(), hydro);
            if (terms != null) {
                days += share.days();
                double weight = (double) share.days() / days;
                mean += weight * (terms.moments().mean() - mean);
                deviation += weight * (terms.moments().deviation() - deviation);
                floor += weight * (terms.moments().floor() - floor);
            }
        }
        return days == 0 ? null : new Moments(mean, deviation, floor);
    }

    private @Nullable Moments ofSeason(int stage, int lag, int hydro) {
        for (int stageId :
                timeline.seasonBefore(stage, lag).map(stageIdsBySeason::get).orElse(List.of())) {
            InflowTerms terms = model.get(stageId, hydro);
            if (terms != null) {
                return terms.moments();
            }
        }
        return null;
    }

    /** Ids run back from -1, or from the stage before the first if that was cut from the study and left its rows. */
    private static List<Source> beforeStudy(InflowModel model, Timeline timeline, int lags) {
        List<List<Share>> periods = new ArrayList<>();
        Optional<Period> later = timeline.period(0);
        int before = timeline.stages().getFirst().id() - 1;
        for (int id = model.hasStage(before) ? before : -1; periods.size() <= lags; id--) {
            Optional<DatedStage> stage = timeline.preStudyStage(id);
            Optional<Period> period = stage.flatMap(timeline::periodOf);
            if (period.isEmpty() || !period.equals(later)) {
                periods.add(new ArrayList<>());
            }
            if (!periods.isEmpty()) {
                periods.getLast()
                        .add(new Share(
                                id, stage.map(known -> known.span().days()).orElse(1)));
            }
            later = period;
        }
        return periods.stream().limit(lags).map(Source::new).toList();
    }

    /** A quarter that the earlier stages do not fill gets no stages, so that its season speaks for it. */
    private static List<Source> quarters(Timeline timeline, int switchStage, int lags) {
        List<DatedStage> earlier =
                timeline.allStages().subList(0, timeline.preStudy().size() + switchStage);
        List<Source> sources = new ArrayList<>();
        for (Span quarter : timeline.quartersBefore(switchStage, lags)) {
            List<Share> shares = earlier.stream()
                    .map(stage -> new Share(stage.id(), stage.span().overlap(quarter)))
                    .filter(share -> share.days() > 0)
                    .toList();
            boolean filled = shares.stream().mapToInt(Share::days).sum() >= quarter.days();
            sources.add(new Source(filled ? shares : List.of()));
        }
        return sources;
    }
}
