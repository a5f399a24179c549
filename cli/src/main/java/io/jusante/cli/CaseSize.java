package io.jusante.cli;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.jusante.engine.model.PowerSystem;
import io.jusante.engine.model.Study;
import io.jusante.io.findings.Wording;
import io.jusante.run.ByteSize;
import io.jusante.run.CheckedCase;
import io.jusante.run.Footprint;
import io.jusante.run.MemoryBudget;
import java.util.ArrayList;
import java.util.List;

/** What {@code validate} tells of a valid case. */
final class CaseSize {
    private record Count(String key, String noun, int value) {}

    private final Study study;
    private final Footprint footprint;
    private final MemoryBudget budget;
    private final int iterations;
    private final double cuts;

    CaseSize(CheckedCase.Valid valid) {
        study = valid.loaded().study();
        footprint = valid.footprint();
        budget = valid.budget();
        iterations = Math.min(footprint.lastIteration(), budget.affordableIterations(footprint));
        cuts = footprint.cutsAfter(iterations);
    }

    List<String> lines() {
        List<String> lines = new ArrayList<>();
        counts().stream()
                .filter(count -> count.value() > 0)
                .forEach(count -> lines.add(line(count.noun(), Wording.count(count.value()))));
        lines.add(line(
                "LP of stage " + footprint.stageId(),
                "%s rows, %s columns, %s nonzeros, before cuts"
                        .formatted(
                                Wording.count(footprint.rows()),
                                Wording.count(footprint.columns()),
                                Wording.count(footprint.nonzeros()))));
        lines.add(line("memory", memory()));
        return lines;
    }

    void addTo(ObjectNode json) {
        ObjectNode counts = json.putObject("counts");
        counts().forEach(count -> counts.put(count.key(), count.value()));
        json.putObject("lp")
                .put("stage_id", footprint.stageId())
                .put("rows", footprint.rows())
                .put("columns", footprint.columns())
                .put("nonzeros", footprint.nonzeros());
        json.putObject("memory")
                .put("iterations", iterations)
                .put("total_bytes", Math.round(budget.need(footprint, cuts)))
                .put("cut_bytes", Math.round(footprint.poolBytes(cuts)))
                .put("heap_bytes", Math.round(footprint.heapBytes(cuts)))
                .put("limit_bytes", Math.round(budget.nodeBytes()));
    }

    private String memory() {
        String total = "about " + ByteSize.format(budget.need(footprint, cuts));
        if (iterations == 0) {
            return total + ", plus the stored policy";
        }
        String reach = iterations < footprint.lastIteration() ? ", the last that fits" : "";
        return "%s by iteration %s%s (cuts: %s, once on each node)"
                .formatted(total, Wording.count(iterations), reach, ByteSize.format(footprint.poolBytes(cuts)));
    }

    private List<Count> counts() {
        PowerSystem system = study.system();
        return List.of(
                new Count("stages", "stages", study.stageCount()),
                new Count("buses", "buses", system.buses().size()),
                new Count("lines", "lines", system.lines().size()),
                new Count("hydros", "hydros", system.hydros().size()),
                new Count("thermals", "thermals", system.thermals().size()),
                new Count(
                        "non_controllable_sources",
                        "non-controllable",
                        system.nonControllables().size()),
                new Count(
                        "pumping_stations",
                        "pumping stations",
                        system.pumpingStations().size()),
                new Count("contracts", "contracts", system.contracts().size()),
                new Count(
                        "generic_constraints",
                        "constraints",
                        system.constraints().size()),
                new Count("state_variables", "state variables", footprint.stateDimension()));
    }

    private static String line(String label, String text) {
        return "  %-17s %s".formatted(label, text);
    }
}
