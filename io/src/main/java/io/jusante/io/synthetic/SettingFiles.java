package io.jusante.io.synthetic;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.jusante.engine.model.RiskAversion;
import java.io.IOException;
import java.time.LocalDate;

/** The configuration, the penalties and the calendar. */
final class SettingFiles {
    private static final LocalDate START = LocalDate.of(2030, 1, 1);

    private SettingFiles() {}

    static void write(Blueprint blueprint, CaseWriter writer) throws IOException {
        writer.json("config.json", config(blueprint));
        writer.json("penalties.json", penalties());
        writer.json("stages.json", stages(blueprint));
    }

    private static ObjectNode config(Blueprint blueprint) {
        ObjectNode config = CaseWriter.object();
        config.putObject("training")
                .put("forward_passes", blueprint.forwardPasses())
                .putArray("stopping_rules")
                .addObject()
                .put("type", "iteration_limit")
                .put("limit", blueprint.iterations());
        if (blueprint.scenarios() > 0) {
            config.putObject("simulation").put("enabled", true).put("num_scenarios", blueprint.scenarios());
        }
        return config;
    }

    private static ObjectNode penalties() {
        ObjectNode penalties = CaseWriter.object();
        ArrayNode tiers = penalties.putObject("bus").put("excess_cost", 1).putArray("deficit_segments");
        tiers.addObject().putNull("depth_mw").put("cost", 8000);
        penalties.putObject("line").put("exchange_cost", 0.05);
        penalties.putObject("non_controllable_source").put("curtailment_cost", 0.02);
        penalties
                .putObject("hydro")
                .put("spillage_cost", 0.01)
                .put("diversion_cost", 0.01)
                .put("fpha_turbined_cost", 0.02)
                .put("storage_violation_below_cost", 1e7)
                .put("filling_target_violation_cost", 2e7)
                .put("turbined_violation_below_cost", 2000)
                .put("outflow_violation_below_cost", 2000)
                .put("outflow_violation_above_cost", 2000)
                .put("generation_violation_below_cost", 2000)
                .put("evaporation_violation_cost", 7000)
                .put("water_withdrawal_violation_cost", 7000)
                .put("inflow_nonnegativity_cost", 7500);
        return penalties;
    }

    private static ObjectNode stages(Blueprint blueprint) {
        ObjectNode file = CaseWriter.object();
        file.putObject("policy_graph").put("type", "finite_horizon").put("annual_discount_rate", 0.1);
        ArrayNode before = file.putArray("pre_study_stages");
        for (int id = -blueprint.lags(); id < 0; id++) {
            addMonth(before, id);
        }
        ArrayNode stages = file.putArray("stages");
        for (int id = 0; id < blueprint.stages(); id++) {
            ObjectNode stage = addMonth(stages, id).put("num_scenarios", blueprint.openings());
            RiskAversion risk = blueprint.risk();
            if (!risk.isNeutral()) {
                stage.putObject("risk_measure")
                        .putObject("cvar")
                        .put("alpha", risk.alpha())
                        .put("lambda", risk.lambda());
            }
            double hours = 24.0 * START.plusMonths(id).lengthOfMonth() / blueprint.blocks();
            ArrayNode blocks = stage.putArray("blocks");
            for (int block = 0; block < blueprint.blocks(); block++) {
                blocks.addObject()
                        .put("id", block)
                        .put("name", "Block " + block)
                        .put("hours", hours);
            }
        }
        return file;
    }

    private static ObjectNode addMonth(ArrayNode stages, int id) {
        return stages.addObject()
                .put("id", id)
                .put("start_date", START.plusMonths(id).toString())
                .put("end_date", START.plusMonths(id + 1L).toString())
                .put("season_id", Math.floorMod(id, 12));
    }
}
