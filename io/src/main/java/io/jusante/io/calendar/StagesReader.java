package io.jusante.io.calendar;

import static io.jusante.io.files.JsonTypes.entries;
import static io.jusante.io.files.JsonTypes.integer;
import static io.jusante.io.files.JsonTypes.oneOf;
import static io.jusante.io.files.Key.optional;
import static io.jusante.io.files.Key.required;

import io.jusante.engine.model.Node;
import io.jusante.engine.stochastic.seasons.DatedStage;
import io.jusante.engine.stochastic.seasons.Seasons;
import io.jusante.engine.stochastic.seasons.Timeline;
import io.jusante.io.files.CaseFiles;
import io.jusante.io.files.JsonFile;
import io.jusante.io.files.JsonLists;
import io.jusante.io.files.JsonValue;
import io.jusante.io.files.Key;
import io.jusante.io.files.KeyRules;
import io.jusante.io.files.Limit;
import io.jusante.io.options.Dialect;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads stages.json. */
public final class StagesReader {
    private static final int SEASON_LENGTH_SPREAD_DAYS = 7;
    private static final Limit NEGATIVE = Limit.between(Double.NEGATIVE_INFINITY, -1);

    private static final Key<Integer> PRE_STUDY_ID = required("id", integer(NEGATIVE), "Negative.");
    private static final Key<?> PRE_STUDY = optional(
            "pre_study_stages",
            entries(PRE_STUDY_ID, DateRanges.START, DateRanges.END, StageEntry.SEASON),
            "Earlier periods, which carry the statistics of the first lags.");
    private static final Key<?> SOURCE =
            optional("scenario_source", oneOf(), "Belongs in config.json, under training.");
    public static final JsonFile FILE = JsonFile.of(
                    StudyCalendar.FILE,
                    PolicyGraph.GRAPH,
                    StageEntry.STAGES,
                    PRE_STUDY,
                    SeasonsReader.DEFINITIONS,
                    SOURCE)
            .required();

    private StagesReader() {}

    /**
     * Empty if the ids or blocks of the stages cannot be told. After any other error there is still a calendar, so that
     * the files that refer to stages can be checked.
     */
    public static Optional<StudyCalendar> read(CaseFiles files, Dialect dialect, boolean hasBoundary) {
        JsonValue root = files.json(FILE);
        if (root.has(SOURCE)) {
            root.get(SOURCE)
                    .error(
                            KeyRules.RETIRED,
                            "no longer belongs in this file",
                            "move it to training.scenario_source in config.json");
        }
        PolicyGraph graph = new PolicyGraph(root.get(PolicyGraph.GRAPH), dialect);
        JsonValue definitions = root.get(SeasonsReader.DEFINITIONS);
        Seasons seasons = SeasonsReader.read(definitions);
        Seasons soundSeasons = definitions.isSound() ? seasons : null;
        List<JsonValue> listed = JsonLists.atLeastOne(root.get(StageEntry.STAGES), CalendarLimits.STAGES, "stages");
        List<StageEntry> entries = listed.stream()
                .map(json -> StageEntry.read(json, dialect, soundSeasons, graph.hasNodes()))
                .sorted(Comparator.comparingInt(StageEntry::id))
                .toList();
        List<DatedStage> preStudy = preStudy(root.get(PRE_STUDY), soundSeasons);
        if (!haveDistinctIds(listed, StageEntry.ID)
                || entries.isEmpty()
                || entries.stream().anyMatch(entry -> entry.blocks().isEmpty())) {
            return Optional.empty();
        }
        Timeline timeline = new Timeline(graph.horizon(entries).withBoundary(hasBoundary), preStudy, seasons);

        List<Node> nodes = graph.nodes(new Stages(timeline.horizon(), root.isSound(), files.findings()));
        List<StageEntry> dated = entries.stream()
                .filter(entry -> entry.json().get(DateRanges.START).isSound()
                        && entry.json().get(DateRanges.END).isSound())
                .toList();
        checkOrder(dated);
        checkSeasonLengths(dated);
        // A study declares all the seasons of the one that it stands on, however few it spans.
        if (!hasBoundary) {
            warnOfUnusedSeasons(timeline, definitions);
        }
        return Optional.of(new StudyCalendar(
                timeline,
                new Stages(timeline.horizon(), timeline.seasons(), root.isSound(), files.findings()),
                entries.stream().map(StageEntry::openings).toList(),
                nodes,
                entries.stream().anyMatch(StageEntry::declaresLags)));
    }

    private static List<DatedStage> preStudy(JsonValue list, @Nullable Seasons seasons) {
        List<JsonValue> listed = JsonLists.atMost(list, CalendarLimits.STAGES, "stages");
        List<DatedStage> stages = listed.stream()
                .map(json -> StageEntry.dates(json, PRE_STUDY_ID, seasons))
                .sorted(Comparator.comparingInt(DatedStage::id))
                .toList();
        return haveDistinctIds(listed, PRE_STUDY_ID) ? stages : List.of();
    }

    private static boolean haveDistinctIds(List<JsonValue> stages, Key<Integer> idKey) {
        Set<Integer> seen = new HashSet<>();
        for (JsonValue stage : stages) {
            JsonValue id = stage.get(idKey);
            if (id.isSound() && !seen.add(stage.read(idKey))) {
                id.error(
                        "repeated-id", "another stage has id " + stage.read(idKey), "give each stage an id of its own");
            }
        }
        return seen.size() == stages.size();
    }

    private static void checkOrder(List<StageEntry> entries) {
        for (int index = 1; index < entries.size(); index++) {
            DatedStage before = entries.get(index - 1).dates();
            LocalDate start = entries.get(index).dates().span().start();
            if (start.isBefore(before.span().start())) {
                String message = "starts on " + start + ", before stage " + before.id() + " does on "
                        + before.span().start() + ", but stages follow each other in order of id";
                entries.get(index).json().warning("stage-order", message, "correct the dates or the ids");
            }
        }
    }

    private static void checkSeasonLengths(List<StageEntry> entries) {
        Map<Integer, List<StageEntry>> bySeason = new TreeMap<>();
        for (StageEntry entry : entries) {
            Integer season = entry.dates().season();
            if (season != null) {
                bySeason.computeIfAbsent(season, _ -> new ArrayList<>()).add(entry);
            }
        }
        Comparator<StageEntry> byLength = Comparator.comparingInt(StagesReader::days);
        bySeason.forEach((season, stages) -> {
            StageEntry shortest = Collections.min(stages, byLength);
            StageEntry longest = Collections.max(stages, byLength);
            if (days(longest) - days(shortest) > SEASON_LENGTH_SPREAD_DAYS) {
                longest.json()
                        .error(
                                "season-stage-lengths",
                                "lasts " + days(longest) + " days and stage " + shortest.id() + " lasts "
                                        + days(shortest)
                                        + ", but the stages of season " + season + " may differ by "
                                        + SEASON_LENGTH_SPREAD_DAYS + " days at most",
                                "give stages of different lengths different seasons");
            }
        });
    }

    private static int days(StageEntry entry) {
        return entry.dates().span().days();
    }

    private static void warnOfUnusedSeasons(Timeline timeline, JsonValue definitions) {
        Set<Integer> unused = new TreeSet<>();
        timeline.seasonRings().forEach(unused::addAll);
        timeline.allStages().stream()
                .flatMap(stage -> Stream.ofNullable(stage.season()))
                .forEach(unused::remove);
        if (!unused.isEmpty()) {
            definitions.warning("unused-season", "no stage has the season_id of these seasons: " + unused);
        }
    }
}
