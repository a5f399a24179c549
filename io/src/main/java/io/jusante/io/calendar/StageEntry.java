package io.jusante.io.calendar;

import static io.jusante.io.files.JsonTypes.BOOLEAN;
import static io.jusante.io.files.JsonTypes.FRACTION;
import static io.jusante.io.files.JsonTypes.INDEX;
import static io.jusante.io.files.JsonTypes.INTEGER;
import static io.jusante.io.files.JsonTypes.POSITIVE;
import static io.jusante.io.files.JsonTypes.TEXT;
import static io.jusante.io.files.JsonTypes.either;
import static io.jusante.io.files.JsonTypes.entries;
import static io.jusante.io.files.JsonTypes.integer;
import static io.jusante.io.files.JsonTypes.number;
import static io.jusante.io.files.JsonTypes.object;
import static io.jusante.io.files.JsonTypes.oneOf;
import static io.jusante.io.files.Key.optional;
import static io.jusante.io.files.Key.required;

import io.jusante.engine.model.RiskAversion;
import io.jusante.engine.model.Stage;
import io.jusante.engine.stochastic.SamplingMethod;
import io.jusante.engine.stochastic.seasons.DatedStage;
import io.jusante.engine.stochastic.seasons.Seasons;
import io.jusante.engine.stochastic.seasons.Span;
import io.jusante.io.files.JsonLists;
import io.jusante.io.files.JsonValue;
import io.jusante.io.files.Key;
import io.jusante.io.files.KeyRules;
import io.jusante.io.files.Limit;
import io.jusante.io.findings.Wording;
import io.jusante.io.options.Dialect;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * One entry of {@code stages}, before its discount is known.
 *
 * @param rate its own annual discount rate, if it has one
 */
record StageEntry(
        JsonValue json,
        DatedStage dates,
        List<Stage.Block> blocks,
        boolean chronological,
        RiskAversion risk,
        Optional<Double> rate,
        StudyCalendar.Openings openings,
        boolean declaresLags) {

    private static final double DAYS_PER_YEAR = 365.25;
    private static final Span STAND_IN_DATES = new Span(LocalDate.EPOCH, LocalDate.EPOCH.plusMonths(1));

    static final Key<Integer> ID = required("id", INDEX, "Unique.");
    static final Key<Integer> SEASON = optional("season_id", INDEX, "The season that it belongs to.");

    private static final Key<Integer> BLOCK_ID = required("id", INDEX, "0, 1, 2, ...");
    private static final Key<String> BLOCK_NAME = required("name", TEXT, "Such as peak.");
    private static final Key<Double> HOURS = required("hours", POSITIVE, "Its duration.");
    private static final Key<?> BLOCKS = required("blocks", entries(BLOCK_ID, BLOCK_NAME, HOURS), "The load levels.");
    private static final Key<String> BLOCK_MODE =
            optional("block_mode", oneOf("parallel", "chronological"), "parallel", "Whether blocks follow each other.");

    private static final Key<Integer> OPENINGS = optional(
                    "num_openings",
                    integer(Limit.between(1, CalendarLimits.OPENINGS_PER_STAGE)),
                    "Openings of the backward pass. Required, unless the stage's nodes have a scenario_id.")
            .only(Dialect.CURRENT);
    private static final Key<Integer> SCENARIOS = optional("num_scenarios", OPENINGS.type(), OPENINGS.meaning())
            .alias(OPENINGS.name())
            .only(Dialect.CLASSIC);
    private static final Key<SamplingMethod> SAMPLING =
            optional("sampling_method", oneOf(SamplingMethod.class), SamplingMethod.SAA, "How openings are drawn.");

    private static final Key<Double> ALPHA =
            required("alpha", number(Limit.POSITIVE_FRACTION), "The share of outcomes in the tail.");
    private static final Key<Double> LAMBDA = required("lambda", FRACTION, "The weight of the tail.");
    private static final Key<?> CVAR =
            required("cvar", object(ALPHA, LAMBDA), "Mixes the mean with the worst outcomes.");
    private static final Key<?> RISK =
            optional("risk_measure", either(oneOf("expectation"), object(CVAR)), "By default expectation.");

    private static final Key<Boolean> STORAGE = optional("storage", BOOLEAN, true, "Storage is always a state.");
    private static final Key<Boolean> LAGS =
            optional("inflow_lags", BOOLEAN, false, "Lags are states whenever the inflow model has them.");
    private static final Key<?> STATE =
            optional("state_variables", object(STORAGE, LAGS), "Which states the stage has.");

    static final Key<?> STAGES = required(
            "stages",
            entries(
                    ID,
                    DateRanges.START,
                    DateRanges.END,
                    SEASON,
                    BLOCKS,
                    BLOCK_MODE,
                    OPENINGS,
                    SCENARIOS,
                    SAMPLING,
                    RISK,
                    STATE,
                    Transition.RATE_OVERRIDE),
            "The decision periods.");

    /** @param seasons null if their definitions have errors */
    static StageEntry read(JsonValue json, Dialect dialect, @Nullable Seasons seasons, boolean hasNodes) {
        DatedStage dates = dates(json, ID, seasons);
        if (dates.season() == null && dialect.isCurrent() && seasons != null) {
            Integer season = seasons.seasonOf(dates.span().start()).orElse(null);
            dates = new DatedStage(dates.id(), dates.span(), season);
        }
        JsonValue stateVariables = json.get(STATE);
        if (!stateVariables.read(STORAGE)) {
            KeyRules.noEffect(stateVariables.get(STORAGE), "storage is always part of the state");
        }
        return new StageEntry(
                json,
                dates,
                blocks(json.get(BLOCKS)),
                json.read(BLOCK_MODE).equals("chronological"),
                risk(json.get(RISK)),
                json.find(Transition.RATE_OVERRIDE),
                openings(json, dialect, hasNodes),
                stateVariables.read(LAGS) && !dialect.isCurrent());
    }

    /** The keys that study and pre-study stages share. */
    static DatedStage dates(JsonValue json, Key<Integer> idKey, @Nullable Seasons seasons) {
        int id = json.read(idKey);
        if (json.get(idKey).isSound()) {
            json.named("stage " + id);
        }
        Integer season = json.find(SEASON).orElse(null);
        if (season != null
                && seasons != null
                && seasons.areDeclared()
                && seasons.season(season).isEmpty()) {
            json.get(SEASON)
                    .error(
                            "unknown-season",
                            "there is no season with id " + season,
                            "correct the id, or add the season to season_definitions");
        }
        return new DatedStage(id, DateRanges.read(json).orElse(STAND_IN_DATES), season);
    }

    static String openingsKey(Dialect dialect) {
        return (dialect.isCurrent() ? OPENINGS : SCENARIOS).name();
    }

    int id() {
        return dates.id();
    }

    /** @param inheritedRate the annual discount rate that holds unless the stage has its own */
    Stage toStage(double inheritedRate) {
        Span span = dates.span();
        double discount = discount(rate.orElse(inheritedRate), span);
        return new Stage(id(), span.start(), span.end(), dates.season(), blocks, chronological, discount, risk);
    }

    static double discount(double annualRate, Span span) {
        return StrictMath.pow(1 + annualRate, -span.days() / DAYS_PER_YEAR);
    }

    private static List<Stage.Block> blocks(JsonValue list) {
        List<JsonValue> entries = JsonLists.atLeastOne(list, CalendarLimits.BLOCKS_PER_STAGE, "blocks");
        List<Stage.Block> blocks = new ArrayList<>(Collections.nCopies(entries.size(), new Stage.Block("", 1)));
        BitSet seen = new BitSet();
        for (JsonValue entry : entries) {
            Stage.Block block =
                    new Stage.Block(entry.read(BLOCK_NAME), entry.find(HOURS).orElse(1.0));
            entry.get(BLOCK_ID).required().optional(INTEGER).ifPresent(id -> {
                if (id >= 0 && id < entries.size() && !seen.get(id)) {
                    seen.set(id);
                    blocks.set(id, block);
                } else {
                    String rule = "the stage's block ids must run from 0 to " + (entries.size() - 1) + ", each once";
                    entry.get(BLOCK_ID).error("id-sequence", "is " + id + ", but " + rule, "number the blocks from 0");
                }
            });
        }
        return blocks;
    }

    private static RiskAversion risk(JsonValue measure) {
        if (!measure.isObject()) {
            if (measure.isPresent() && !measure.node().asText().equalsIgnoreCase("expectation")) {
                measure.error(
                        "unknown-choice",
                        "is " + Wording.quoted(measure.node().asText())
                                + ", but must be \"expectation\" or a CVaR object",
                        "write it like {\"cvar\": {\"alpha\": 0.2, \"lambda\": 0.5}}");
            }
            return RiskAversion.NEUTRAL;
        }
        JsonValue cvar = measure.get(CVAR);
        return new RiskAversion(cvar.find(ALPHA).orElse(1.0), cvar.find(LAMBDA).orElse(0.0));
    }

    private static StudyCalendar.Openings openings(JsonValue json, Dialect dialect, boolean hasNodes) {
        JsonValue count = json.get(dialect.isCurrent() ? OPENINGS.alias(SCENARIOS.name()) : SCENARIOS);
        int openings = hasNodes && !count.isPresent() ? 0 : OPENINGS.valueOf(count);
        KeyRules.classicOnly(json.memberNamed(SCENARIOS.name()), "rename it to " + OPENINGS.name());
        SamplingMethod method = json.read(SAMPLING);
        if (method == SamplingMethod.QMC_SOBOL && Integer.bitCount(openings) > 1) {
            int below = Integer.highestOneBit(openings);
            count.warning(
                    "sobol-count",
                    "is " + openings + ", but qmc_sobol points are evenly spread only in powers of 2",
                    "use " + below + " or " + 2 * below);
        }
        return new StudyCalendar.Openings(openings, method);
    }
}
