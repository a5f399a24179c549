package io.jusante.io.newave.convert;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Arrays;
import java.util.List;

/** Collects the case's generic constraints, with their bounds and parameters. */
final class ConstraintFiles {
    /** The block of a bound that holds for the stage as a whole. */
    static final int WHOLE_STAGE = -1;

    /** The penalty of a constraint that has no slack. */
    static final double HARD = 0;

    record Bound(int stage, int block, double value) {}

    private final ArrayNode constraints;
    private final CaseContent.Rows bounds;
    private final ArrayNode parameters;

    ConstraintFiles(CaseContent content) {
        constraints = content.json("constraints/generic_constraints.json").putArray("constraints");
        bounds = content.table(
                "constraints/generic_constraint_bounds", "constraint_id", "stage_id", "block_id", "bound");
        parameters = content.json("constraints/generic_parameters.json").putArray("scalar_parameters");
    }

    /** One without terms or without bounds is no constraint. */
    void add(String name, List<String> terms, String sense, double penalty, List<Bound> rows) {
        if (terms.isEmpty() || rows.isEmpty()) {
            return;
        }
        int id = constraints.size();
        ObjectNode slack = Conversion.addEntity(constraints, id, name)
                .put("expression", String.join(" + ", terms).replace("+ -", "- "))
                .put("sense", sense)
                .putObject("slack")
                .put("enabled", penalty != HARD);
        if (penalty != HARD) {
            slack.put("penalty", penalty);
        }
        rows.forEach(row -> bounds.add(
                id, row.stage(), row.block() == WHOLE_STAGE ? Double.NaN : (double) row.block(), row.value()));
    }

    static String term(double weight, String variable) {
        return weight == 1 ? variable : CaseContent.text(weight) + " * " + variable;
    }

    /** A weight that varies by stage becomes a parameter of this name. */
    String term(String name, double[] weights, String variable) {
        if (Arrays.stream(weights).allMatch(weight -> weight == weights[0])) {
            return term(weights[0], variable);
        }
        ArrayNode values = Conversion.addEntity(parameters, parameters.size(), name)
                .put("kind", "per_stage")
                .putArray("values");
        for (int stage = 0; stage < weights.length; stage++) {
            values.addArray().add(stage).add(weights[stage]);
        }
        return "@" + name + " * " + variable;
    }
}
