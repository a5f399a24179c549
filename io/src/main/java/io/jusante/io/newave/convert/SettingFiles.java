package io.jusante.io.newave.convert;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.jusante.io.findings.Wording;
import io.jusante.io.newave.deck.Deck;
import io.jusante.io.newave.deck.Horizon;
import io.jusante.io.newave.deck.Notes;
import io.jusante.io.newave.deck.RunSettings;
import java.time.Month;
import java.time.YearMonth;
import java.time.format.TextStyle;
import java.util.List;
import java.util.Locale;

/** Writes the stages and the deck's own run settings. */
final class SettingFiles {
    private static final int SIMULATION_SEED = 1;

    private SettingFiles() {}

    static void write(Conversion conversion) {
        writeStages(conversion);
        Horizon horizon = conversion.deck().horizon();
        RunSettings settings = conversion.deck().settings();
        ObjectNode config = conversion.content().json("config.json");
        describeTraining(settings, config.putObject("training"), conversion.notes());
        config.putObject("modeling").putObject("inflow_non_negativity").put("method", "penalty");
        config.putObject("estimation")
                .put("noise", "multiplicative")
                .put("max_order", settings.highestOrder())
                .put("order_selection", settings.annualTerm() ? "pacf_annual" : "pacf");
        conversion
                .notes()
                .approximated(
                        "Inflows follow Jusante's multiplicative model, fitted by plant, with openings that are drawn once");
        describeSimulation(conversion, config.putObject("simulation"));
        int reported = Math.min(horizon.stages(), horizon.studyStages() + 12 * settings.simulatedPostYears());
        config.putObject("reporting").put("currency", "R$").put("last_stage_id", reported - 1);
    }

    private static void describeTraining(RunSettings settings, ObjectNode training, Notes notes) {
        ArrayNode rules =
                training.put("forward_passes", settings.forwardPaths()).putArray("stopping_rules");
        rules.addObject().put("type", "iteration_limit").put("limit", settings.mostIterations());
        if (settings.stallingIterations() > 0
                && settings.stallingPercent() > 0
                && settings.fewestIterations() < settings.mostIterations()) {
            rules.addObject()
                    .put("type", "bound_stalling")
                    .put("iterations", settings.stallingIterations())
                    .put("tolerance", settings.stallingPercent() / 100)
                    .put("min_iterations", settings.fewestIterations());
            notes.approximated("Training stops once the lower bound moves under %s%% over %s together, not in each"
                    .formatted(
                            Wording.number(settings.stallingPercent()),
                            Wording.counted(settings.stallingIterations(), "iteration")));
        }
    }

    private static void describeSimulation(Conversion conversion, ObjectNode simulation) {
        RunSettings settings = conversion.deck().settings();
        boolean historical = settings.simulation() == RunSettings.Simulation.HISTORICAL;
        int startMonth = conversion.deck().horizon().first().getMonthValue() - 1;
        int windows = conversion.deck().flows().years() - Math.ceilDiv(startMonth + conversion.stages(), 12) + 1;
        simulation
                .put("enabled", historical || settings.simulation() == RunSettings.Simulation.SYNTHETIC)
                .put("num_scenarios", Math.max(1, historical ? windows : settings.simulatedSeries()))
                .putObject("scenario_source")
                .put("seed", SIMULATION_SEED)
                .putObject("inflow")
                .put("scheme", historical ? "historical" : "out_of_sample");
        if (historical) {
            conversion
                    .notes()
                    .approximated(
                            "The historical simulation takes the years from which the record covers the whole horizon, whatever shist.dat asks");
        }
        if (settings.simulation() == RunSettings.Simulation.CHECK_OF_DATA) {
            conversion
                    .notes()
                    .unsupported("The deck asks only for a check of its data; the case trains, and does not simulate");
        }
    }

    private static void writeStages(Conversion conversion) {
        Deck deck = conversion.deck();
        ObjectNode root = conversion.content().json("stages.json");
        root.putObject("policy_graph")
                .put("type", "finite_horizon")
                .put("annual_discount_rate", deck.settings().discountPercent() / 100);
        ArrayNode seasons = root.putObject("season_definitions")
                .put("cycle_type", "monthly")
                .putArray("seasons");
        for (Month month : Month.values()) {
            seasons.addObject()
                    .put("id", month.getValue() - 1)
                    .put("label", month.getDisplayName(TextStyle.FULL, Locale.ENGLISH))
                    .put("month_start", month.getValue());
        }
        ArrayNode stages = root.putArray("stages");
        for (int stage = 0; stage < conversion.stages(); stage++) {
            describeStage(deck, stage, stages.addObject());
        }
    }

    private static void describeStage(Deck deck, int stage, ObjectNode json) {
        YearMonth month = deck.horizon().month(stage);
        ArrayNode blocks = json.put("id", stage)
                .put("start_date", month.atDay(1).toString())
                .put("end_date", month.plusMonths(1).atDay(1).toString())
                .put("season_id", month.getMonthValue() - 1)
                .put("num_scenarios", deck.settings().openings())
                .putArray("blocks");
        int count = deck.blocks().count();
        for (int block = 0; block < count; block++) {
            String name = count == 3 ? List.of("heavy", "medium", "light").get(block) : "block " + (block + 1);
            blocks.addObject()
                    .put("id", block)
                    .put("name", name)
                    .put("hours", deck.blocks().hours(block, stage));
        }
        double lambda = deck.risk().lambdaPercent()[stage] / 100;
        if (lambda > 0) {
            json.putObject("risk_measure")
                    .putObject("cvar")
                    .put("alpha", deck.risk().alphaPercent()[stage] / 100)
                    .put("lambda", lambda);
        }
    }
}
