package io.jusante.io.calendar;

import io.jusante.engine.model.RiskAversion;
import io.jusante.engine.model.Stage;
import io.jusante.engine.stochastic.SamplingMethod;
import io.jusante.engine.stochastic.seasons.DatedStage;
import io.jusante.engine.stochastic.seasons.Seasons;
import io.jusante.engine.stochastic.seasons.Span;
import io.jusante.io.files.JsonLists;
import io.jusante.io.files.JsonValue;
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

    /** @param seasons null if their definitions have errors */
    static StageEntry read(JsonValue json, Dialect dialect, @Nullable Seasons seasons) {
        DatedStage dates = dates(json, Limit.NON_NEGATIVE, seasons);
        if (dates.season() == null && dialect.isCurrent() && seasons != null) {
            Integer season = seasons.seasonOf(dates.span().start()).orElse(null);
            dates = new DatedStage(dates.id(), dates.span(), season);
        }
        JsonValue stateVariables = json.get("state_variables");
        if (!stateVariables.get("storage").boolOr(true)) {
            KeyRules.noEffect(stateVariables.get("storage"), "storage is always part of the state");
        }
        return new StageEntry(
                json,
                dates,
                blocks(json.get("blocks")),
                json.get("block_mode")
                        .choiceOr("parallel", "parallel", "chronological")
                        .equals("chronological"),
                risk(json.get("risk_measure")),
                json.get("annual_discount_rate_override").optionalNumber(Limit.NON_NEGATIVE),
                openings(json, dialect),
                stateVariables.get("inflow_lags").boolOr(false) && !dialect.isCurrent());
    }

    /** The keys that study and pre-study stages share. */
    static DatedStage dates(JsonValue json, Limit ids, @Nullable Seasons seasons) {
        int id = json.get("id").integer(ids);
        if (json.get("id").isSound()) {
            json.named("stage " + id);
        }
        Integer season =
                json.get("season_id").optionalInteger(Limit.NON_NEGATIVE).orElse(null);
        if (season != null
                && seasons != null
                && seasons.areDeclared()
                && seasons.season(season).isEmpty()) {
            json.get("season_id")
                    .error(
                            "unknown-season",
                            "there is no season with id " + season,
                            "correct the id, or add the season to season_definitions");
        }
        return new DatedStage(id, DateRanges.read(json).orElse(STAND_IN_DATES), season);
    }

    int id() {
        return dates.id();
    }

    /** @param inheritedRate the annual discount rate that holds unless the stage has its own */
    Stage toStage(double inheritedRate) {
        Span span = dates.span();
        double discount = StrictMath.pow(1 + rate.orElse(inheritedRate), -span.days() / DAYS_PER_YEAR);
        return new Stage(id(), span.start(), span.end(), dates.season(), blocks, chronological, discount, risk);
    }

    private static List<Stage.Block> blocks(JsonValue list) {
        List<JsonValue> entries = JsonLists.atLeastOne(list, CalendarLimits.BLOCKS_PER_STAGE, "blocks");
        List<Stage.Block> blocks = new ArrayList<>(Collections.nCopies(entries.size(), new Stage.Block("", 1)));
        BitSet seen = new BitSet();
        for (JsonValue entry : entries) {
            Stage.Block block = new Stage.Block(
                    entry.get("name").text(), entry.get("hours").required().numberOr(1, Limit.POSITIVE));
            entry.get("id").required().optionalInteger().ifPresent(id -> {
                if (id >= 0 && id < entries.size() && !seen.get(id)) {
                    seen.set(id);
                    blocks.set(id, block);
                } else {
                    String rule = "the stage's block ids must run from 0 to " + (entries.size() - 1) + ", each once";
                    entry.get("id").error("id-sequence", "is " + id + ", but " + rule, "number the blocks from 0");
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
        JsonValue cvar = measure.get("cvar");
        return new RiskAversion(
                cvar.get("alpha").required().numberOr(1, Limit.POSITIVE_FRACTION),
                cvar.get("lambda").required().numberOr(0, Limit.FRACTION));
    }

    private static StudyCalendar.Openings openings(JsonValue json, Dialect dialect) {
        JsonValue count = dialect.isCurrent()
                ? json.get("num_openings", "num_scenarios")
                : json.get("num_scenarios", "num_openings");
        int openings = count.integer(Limit.between(1, CalendarLimits.OPENINGS_PER_STAGE));
        KeyRules.classicOnly(json.get("num_scenarios"), dialect, "rename it to num_openings");
        SamplingMethod method = json.get("sampling_method").choiceOr(SamplingMethod.SAA);
        if (method == SamplingMethod.QMC_SOBOL && Integer.bitCount(openings) != 1) {
            int below = Integer.highestOneBit(openings);
            count.warning(
                    "sobol-count",
                    "is " + openings + ", but qmc_sobol points are evenly spread only in powers of 2",
                    "use " + below + " or " + 2 * below);
        }
        return new StudyCalendar.Openings(openings, method);
    }
}
