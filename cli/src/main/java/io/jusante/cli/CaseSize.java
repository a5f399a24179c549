package io.jusante.cli;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.jusante.engine.equipment.EquipmentKind;
import io.jusante.engine.equipment.all.Kinds;
import io.jusante.engine.model.Graph;
import io.jusante.engine.model.PowerSystem;
import io.jusante.engine.model.Study;
import io.jusante.io.findings.Wording;
import io.jusante.run.ByteSize;
import io.jusante.run.CheckedCase;
import io.jusante.run.MemoryBudget;
import io.jusante.run.MemoryEstimate;
import java.util.ArrayList;
import java.util.List;

/** What {@code validate} tells of a valid case. */
final class CaseSize {
    private static final int LABEL_WIDTH = 17;

    private record Count(String key, String noun, int value) {}

    private final Study study;
    private final MemoryEstimate estimate;
    private final MemoryBudget budget;
    private final int enumeratedPaths;
    private final int iterations;
    private final double cuts;

    CaseSize(CheckedCase.Valid valid) {
        study = valid.loaded().study();
        enumeratedPaths = valid.loaded().config().enumerates() ? (int) new Graph(study).pathCount() : 0;
        estimate = valid.estimate();
        budget = valid.budget();
        iterations = Math.min(estimate.lastIteration(), budget.affordableIterations(estimate));
        cuts = estimate.cutsAfter(iterations);
    }

    List<String> lines() {
        List<String> lines = new ArrayList<>();
        counts().stream()
                .filter(count -> count.value() > 0)
                .forEach(count -> lines.add(line(count.noun(), Wording.count(count.value()))));
        lines.add(line(
                "LP of stage " + estimate.stageId(),
                "%s rows, %s columns, %s nonzeros, before cuts"
                        .formatted(
                                Wording.count(estimate.rows()),
                                Wording.count(estimate.columns()),
                                Wording.count(estimate.nonzeros()))));
        lines.add(line("memory", memory()));
        return lines;
    }

    void addTo(ObjectNode json) {
        ObjectNode counts = json.putObject("counts");
        counts().forEach(count -> counts.put(count.key(), count.value()));
        json.putObject("lp")
                .put("stage_id", estimate.stageId())
                .put("rows", estimate.rows())
                .put("columns", estimate.columns())
                .put("nonzeros", estimate.nonzeros());
        json.putObject("memory")
                .put("iterations", iterations)
                .put("total_bytes", Math.round(budget.need(estimate, cuts)))
                .put("cut_bytes", Math.round(estimate.poolBytes(cuts)))
                .put("heap_bytes", Math.round(estimate.heapBytes(cuts)))
                .put("limit_bytes", Math.round(budget.nodeBytes()));
    }

    private String memory() {
        String total = "about " + ByteSize.format(budget.need(estimate, cuts));
        if (iterations == 0) {
            return total + ", plus the stored policy";
        }
        String reach = iterations < estimate.lastIteration() ? ", the last that fits" : "";
        return "%s by iteration %s%s (cuts: %s, once on each machine)"
                .formatted(total, Wording.count(iterations), reach, ByteSize.format(estimate.poolBytes(cuts)));
    }

    private List<Count> counts() {
        PowerSystem system = study.system();
        List<Count> counts = new ArrayList<>(List.of(new Count("stages", "stages", study.stageCount())));
        counts.add(new Count("nodes", "nodes", study.nodes().size()));
        counts.add(new Count("enumerated_paths", "enumerated paths", enumeratedPaths));
        for (EquipmentKind<?, ?> kind : Kinds.ALL) {
            String plural = kind.names().plural();
            String label = plural.length() > LABEL_WIDTH ? plural.substring(0, plural.indexOf(' ')) : plural;
            counts.add(new Count(
                    plural.replaceAll("[ -]", "_"),
                    label,
                    system.all(kind.type()).size()));
        }
        counts.add(new Count(
                "generic_constraints", "constraints", system.constraints().size()));
        counts.add(new Count("state_variables", "state variables", estimate.stateDimension()));
        return counts;
    }

    private static String line(String label, String text) {
        return ("  %-" + LABEL_WIDTH + "s %s").formatted(label, text);
    }
}
