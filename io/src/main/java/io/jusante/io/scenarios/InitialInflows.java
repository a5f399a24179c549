package io.jusante.io.scenarios;

import static io.jusante.io.files.JsonTypes.INDEX;
import static io.jusante.io.files.JsonTypes.M3S;
import static io.jusante.io.files.JsonTypes.NUMBER;
import static io.jusante.io.files.JsonTypes.entries;
import static io.jusante.io.files.JsonTypes.list;
import static io.jusante.io.files.Key.optional;
import static io.jusante.io.files.Key.required;

import io.jusante.engine.stochastic.inflow.FlowSeries;
import io.jusante.engine.stochastic.inflow.FlowSeries.Coverage;
import io.jusante.engine.stochastic.inflow.FlowSeries.Window;
import io.jusante.engine.stochastic.inflow.InflowModel;
import io.jusante.engine.stochastic.inflow.PastInflows;
import io.jusante.engine.stochastic.seasons.Seasons;
import io.jusante.engine.stochastic.seasons.Span;
import io.jusante.io.calendar.DateRanges;
import io.jusante.io.calendar.StudyCalendar;
import io.jusante.io.files.JsonValue;
import io.jusante.io.files.Key;
import io.jusante.io.files.MissingCodes;
import io.jusante.io.findings.Place;
import io.jusante.io.findings.Wording;
import io.jusante.io.options.Dialect;
import io.jusante.io.registry.Registry;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** The {@code past_inflows} and {@code recent_observations} of initial_conditions.json. */
public final class InitialInflows {
    private static final Key<?> VALUES = required("values_m3s", list(NUMBER.in("m3/s")), "Newest first.");
    private static final Key<?> SEASONS = optional("season_ids", list(INDEX), "The season of each value.");
    public static final Key<List<JsonValue>> PAST = optional(
                    "past_inflows", entries(Registry.HYDRO_ID, VALUES, SEASONS), "The inflows before the study.")
            .classicOnly("put these inflows in scenarios/inflow_history.parquet or in recent_observations");

    private static final Key<Double> FLOW =
            required("value_m3s", M3S, "The mean inflow.").only(Dialect.CLASSIC);
    private static final Key<Double> SIGNED_FLOW =
            required(FLOW.name(), NUMBER.in("m3/s"), FLOW.meaning()).only(Dialect.CURRENT);
    public static final Key<List<JsonValue>> RECENT = optional(
            "recent_observations",
            entries(Registry.HYDRO_ID, DateRanges.START, DateRanges.END, FLOW, SIGNED_FLOW),
            "Inflows seen just before the study.");

    private final ScenarioCase study;
    private final JsonValue root;
    private final Map<Integer, JsonValue> givenValues = new HashMap<>();
    private final Map<Integer, TreeMap<LocalDate, Window>> recent = new HashMap<>();

    InitialInflows(ScenarioCase study, JsonValue root) {
        this.study = study;
        this.root = root;
        if (root.has(PAST)) {
            root.items(PAST).forEach(this::readPast);
        }
        root.items(RECENT).forEach(this::readRecent);
    }

    boolean isSound() {
        return root.isPresent() && root.get(PAST).isSound() && root.get(RECENT).isSound();
    }

    /** By hydro. */
    List<PastInflows> with(History history) {
        List<PastInflows> past = new ArrayList<>();
        for (int hydro = 0; hydro < study.hydros().size(); hydro++) {
            JsonValue given = givenValues.get(hydro);
            FlowSeries observed = new FlowSeries(
                    List.copyOf(recent.getOrDefault(hydro, new TreeMap<>()).values()));
            past.add(
                    given == null
                            ? new PastInflows(null, history.byHydro().get(hydro).daily(), observed)
                            : new PastInflows(given.numbers(NUMBER), FlowSeries.EMPTY, observed));
        }
        return past;
    }

    /** Reports the lags that the model reads and the case does not give. */
    void checkCoverage(List<PastInflows> past, Inflows inflows, History history) {
        int lags = inflows.model().lags();
        int[] orders =
                IntStream.range(0, past.size()).map(inflows::suppliedOrder).toArray();
        int largestOrder = Arrays.stream(orders).max().orElse(0);
        for (int hydro = 0; hydro < past.size(); hydro++) {
            JsonValue given = givenValues.get(hydro);
            if (given != null) {
                checkLength(given, orders[hydro], lags);
            } else if (history.isSound() && inflows.model().lags(hydro) > 0) {
                int required = study.dialect().isCurrent() && orders[hydro] > 0 ? largestOrder : 0;
                int wanted = Math.max(required, inflows.model().lags(hydro));
                checkCovered(hydro, past.get(hydro).lags(study.timeline(), wanted), required, history);
            }
        }
    }

    /** Reports the lags that only boundary cuts read, of those that are still in the state when the study ends. */
    void checkHandedOn(List<PastInflows> past, InflowModel model, int surviving) {
        for (int hydro = 0; hydro < past.size(); hydro++) {
            List<Coverage> lags = past.get(hydro).lags(study.timeline(), Math.max(0, surviving));
            List<Integer> unknown = IntStream.rangeClosed(model.lags(hydro) + 1, surviving)
                    .filter(lag -> lags.get(lag - 1).days() == 0)
                    .boxed()
                    .toList();
            if (!unknown.isEmpty()) {
                study.findings()
                        .warning(
                                "missing-lags",
                                root.place().at(study.hydros().describe(hydro)),
                                "no past inflow is known for these lags, which the cuts of policy.boundary read as 0: "
                                        + Wording.list(unknown),
                                remedyForLags());
            }
        }
    }

    private String remedyForLags() {
        return "cover these periods in the history, or in "
                + (study.dialect().isCurrent() ? "recent_observations" : "past_inflows");
    }

    private int hydroOf(JsonValue entry, Key<?> list) {
        return study.hydros().resolveOwner(entry, Registry.HYDRO_ID, list.name() + ", ");
    }

    private void readPast(JsonValue entry) {
        int hydro = hydroOf(entry, PAST);
        JsonValue values = entry.get(VALUES);
        int count = values.numbers(NUMBER).length;
        MissingCodes.report(values.items());
        if (hydro != Registry.UNKNOWN && givenValues.put(hydro, values) != null) {
            entry.error("repeated-entry", "an earlier entry has the same hydro_id", "keep one of the two");
        }
        JsonValue seasonIds = entry.get(SEASONS);
        Seasons seasons = study.timeline().seasons();
        for (JsonValue id : seasonIds.optionalItems()) {
            int season = id.as(INDEX);
            if (seasons.areDeclared() && seasons.season(season).isEmpty()) {
                id.error("unknown-season", "there is no season with id " + season + " in " + StudyCalendar.FILE);
            }
        }
        if (seasonIds.isArray() && values.isArray() && seasonIds.items().size() != count) {
            String message = "has " + seasonIds.items().size() + " entries, but values_m3s has " + count;
            seasonIds.error("season-ids-length", message, "give one season for each value");
        }
    }

    private void readRecent(JsonValue entry) {
        int hydro = hydroOf(entry, RECENT);
        Key<Double> flow = study.dialect().isCurrent() ? SIGNED_FLOW : FLOW;
        double value = entry.read(flow);
        MissingCodes.report(List.of(entry.get(flow)));
        Span span = DateRanges.read(entry).orElse(null);
        if (span == null || hydro == Registry.UNKNOWN) {
            return;
        }
        TreeMap<LocalDate, Window> windows = recent.computeIfAbsent(hydro, _ -> new TreeMap<>());
        Map.Entry<LocalDate, Window> before = windows.lowerEntry(span.end());
        if (before != null && before.getValue().span().overlap(span) > 0) {
            entry.error(
                    "overlapping-dates",
                    span + " overlaps its observation for " + before.getValue().span(),
                    "let each observation start where the one before it ends");
        } else {
            windows.put(span.start(), new Window(span, value));
        }
    }

    private void checkLength(JsonValue values, int suppliedOrder, int lags) {
        int count = values.items().size();
        String has = "has " + Wording.counted(count, "value");
        String remedy = "list more past inflows, newest first";
        if (count < suppliedOrder && study.calendar().declaresLags()) {
            values.error(
                    "missing-lags", has + ", but its coefficients reach back " + suppliedOrder + " periods", remedy);
        } else if (count < lags) {
            values.warning(
                    "missing-lags", has + ", but the model keeps " + lags + " lags; the others start at 0", remedy);
        }
    }

    private void checkCovered(int hydro, List<Coverage> lags, int required, History history) {
        List<Span> periods = study.timeline().periodsBefore(lags.size());
        String plant = study.hydros().describe(hydro);
        List<String> partial = new ArrayList<>();
        List<Integer> unknown = new ArrayList<>();
        for (int lag = 1; lag <= lags.size(); lag++) {
            int days = lags.get(lag - 1).days();
            Span period = periods.get(lag - 1);
            if (lag <= required && days < period.days()) {
                partial.add("lag " + lag + " (" + period + ") has " + days + " of its " + period.days() + " days");
            } else if (days == 0) {
                unknown.add(lag);
            }
        }
        String remedy = remedyForLags();
        if (!partial.isEmpty()) {
            String message = "the first " + required + " lags must be fully covered, but " + Wording.list(partial);
            study.findings().error("missing-lags", history.table().place().at(plant), message, remedy);
        } else if (!unknown.isEmpty()) {
            String message = "no past inflow is known for these lags, which start at 0: " + Wording.list(unknown);
            study.findings().warning("missing-lags", root.place().at(plant), message, remedy);
        }
    }

    void checkPeriodUnderWay(List<Coverage> seen) {
        int most = seen.stream().mapToInt(Coverage::days).max().orElse(0);
        for (int hydro = 0; hydro < seen.size(); hydro++) {
            if (seen.get(hydro).days() < most) {
                String plant = study.hydros().describe(hydro);
                Place place = root.get(RECENT).place().at(plant);
                String message =
                        "covers " + seen.get(hydro).days() + " days of the first period, but another hydro covers "
                                + most + "; the missing days count as no inflow";
                study.findings().warning("uneven-observations", place, message, "give every hydro the same days");
            }
        }
    }
}
