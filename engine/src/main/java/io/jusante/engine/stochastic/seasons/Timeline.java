package io.jusante.engine.stochastic.seasons;

import io.jusante.engine.model.Horizon;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * How stages fall into periods. Consecutive stages in one occurrence of a declared season form a period; any other
 * stage is a period by itself.
 */
public final class Timeline {
    private final Horizon horizon;
    private final List<DatedStage> stages;
    private final List<DatedStage> preStudy;
    private final Seasons seasons;
    private final List<Optional<Period>> periods;
    private final List<List<Integer>> seasonRings;

    /** @param preStudy by ascending id */
    public Timeline(Horizon horizon, List<DatedStage> preStudy, Seasons seasons) {
        this.horizon = horizon;
        this.stages = horizon.stages().stream().map(DatedStage::of).toList();
        this.preStudy = List.copyOf(preStudy);
        this.seasons = seasons;
        this.periods = stages.stream().map(stage -> periodOf(stage, seasons)).toList();
        this.seasonRings = seasons.areDeclared()
                ? seasons.cycles().stream().map(SeasonCycle::ids).toList()
                : List.of(Stream.concat(preStudy.stream(), stages.stream())
                        .flatMap(stage -> Stream.ofNullable(stage.season()))
                        .distinct()
                        .sorted()
                        .toList());
    }

    public Horizon horizon() {
        return horizon;
    }

    public List<DatedStage> stages() {
        return stages;
    }

    public List<DatedStage> preStudy() {
        return preStudy;
    }

    /** The pre-study stages, then those of the study. */
    public List<DatedStage> allStages() {
        return Stream.concat(preStudy.stream(), stages.stream()).toList();
    }

    public Seasons seasons() {
        return seasons;
    }

    /** Empty for a stage without a declared season. */
    public Optional<Period> period(int stage) {
        return periods.get(stage);
    }

    public Optional<Period> periodOf(DatedStage stage) {
        return periodOf(stage, seasons);
    }

    private static Optional<Period> periodOf(DatedStage stage, Seasons seasons) {
        return Optional.ofNullable(stage.season()).flatMap(seasons::season).map(season -> season.nearest(stage.span()));
    }

    /** The days of the period that a stage belongs to. */
    public Span periodSpan(int stage) {
        return period(stage).map(Period::span).orElse(stages.get(stage).span());
    }

    /** Whether a stage lies in the same period as the one before it. */
    public boolean continuesPeriod(int stage) {
        boolean inside = stage > 0 && stage < stages.size();
        return inside && period(stage).isPresent() && period(stage).equals(period(stage - 1));
    }

    /** Whether any period has several stages. */
    public boolean splitsPeriods() {
        return IntStream.range(1, stages.size()).anyMatch(this::continuesPeriod);
    }

    /** Whether the period of the last stage goes on where a cyclic horizon starts again. */
    public boolean wrapsWithinPeriod() {
        Integer cycleStart = horizon.cycleStart();
        int last = stages.size() - 1;
        return cycleStart != null
                && period(last).isPresent()
                && period(last).map(Period::season).equals(period(cycleStart).map(Period::season))
                && !period(last).equals(period(cycleStart))
                && stages.get(last).span().end().isBefore(periodSpan(last).end())
                && stages.get(cycleStart)
                        .span()
                        .start()
                        .isAfter(periodSpan(cycleStart).start());
    }

    /** Season ids in the order in which they follow each other: the declared cycles, or else the ids in use. */
    public List<List<Integer>> seasonRings() {
        return seasonRings;
    }

    /** The season that lies some steps before a stage's. */
    public Optional<Integer> seasonBefore(int stage, int steps) {
        Integer season = stages.get(stage).season();
        return seasonRings.stream()
                .filter(ring -> season != null && ring.contains(season))
                .findFirst()
                .map(ring -> ring.get(Math.floorMod(ring.indexOf(season) - steps, ring.size())));
    }

    /** The stages at which the seasons change from one cycle to the other. */
    public List<Integer> resolutionChanges() {
        return IntStream.range(1, stages.size())
                .filter(stage -> period(stage - 1).isPresent() && period(stage).isPresent())
                .filter(stage -> isQuarterly(stage) != isQuarterly(stage - 1))
                .boxed()
                .toList();
    }

    /** The first quarterly stage that follows a finer one. */
    public Optional<Integer> switchToQuarters() {
        return resolutionChanges().stream().filter(this::isQuarterly).findFirst();
    }

    private boolean isQuarterly(int stage) {
        Integer season = stages.get(stage).season();
        return season != null && seasonRings.size() > 1 && seasonRings.getLast().contains(season);
    }

    /** The quarters that precede the period of a stage, newest first. */
    public List<Span> quartersBefore(int stage, int count) {
        LocalDate end = periodSpan(stage).start();
        return IntStream.range(0, count)
                .mapToObj(back -> new Span(end.minusMonths(3L * (back + 1)), end.minusMonths(3L * back)))
                .toList();
    }

    /** The periods that precede the first one of the study, newest first. */
    public List<Span> periodsBefore(int count) {
        Optional<SeasonCycle> cycle =
                period(0).flatMap(period -> seasons.cycleOf(period.season().id()));
        List<Span> spans = new ArrayList<>();
        Span span = periodSpan(0);
        for (int back = 1; back <= count; back++) {
            span = cycle.isPresent()
                    ? cycle.get().before(span)
                    : preStudyStage(-back).map(DatedStage::span).orElse(span.previous());
            spans.add(span);
        }
        return spans;
    }

    /** Of {@link #periodsBefore}, those that a season or a pre-study stage dates. The others are a guess. */
    public List<Span> datedPeriodsBefore(int count) {
        long dated = IntStream.rangeClosed(1, count)
                .takeWhile(back -> period(0).isPresent() || preStudyStage(-back).isPresent())
                .count();
        return periodsBefore((int) dated);
    }

    public Optional<DatedStage> preStudyStage(int id) {
        return preStudy.stream().filter(stage -> stage.id() == id).findFirst();
    }

    /** For each stage, the position of the first of the unbroken run of stages with its season and starting year. */
    public int[] noiseGroups() {
        int[] groups = new int[stages.size()];
        for (int position = 1; position < groups.length; position++) {
            groups[position] = shareSeasonAndYear(position - 1, position) ? groups[position - 1] : position;
        }
        return groups;
    }

    /** Whether two noise groups have the same season and starting year. */
    public boolean repeatsSeasonWithinYear() {
        int[] firsts = Arrays.stream(noiseGroups()).distinct().toArray();
        return Arrays.stream(firsts)
                .anyMatch(later -> Arrays.stream(firsts)
                        .takeWhile(earlier -> earlier < later)
                        .anyMatch(earlier -> shareSeasonAndYear(earlier, later)));
    }

    private boolean shareSeasonAndYear(int one, int other) {
        Integer season = stages.get(one).season();
        return season != null
                && season.equals(stages.get(other).season())
                && stages.get(one).span().start().getYear()
                        == stages.get(other).span().start().getYear();
    }
}
