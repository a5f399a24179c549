package io.jusante.io.input;

import static io.jusante.io.input.TestCase.CONFIG;
import static io.jusante.io.input.TestCase.CONTRACT;
import static io.jusante.io.input.TestCase.STAGES;
import static io.jusante.io.input.TestCase.UPPER;
import static org.assertj.core.api.Assertions.assertThat;

import io.jusante.io.policy.fingerprint.CaseFingerprint;
import org.junit.jupiter.api.Test;

class KeywordCaseTest extends CaseTest {

    @Test
    void keywordsMeanTheSameInAnyLetterCase() {
        TestCase lower = limited("thermal_generation(4)")
                .overriding("simulation.enabled=true", "modeling.inflow_non_negativity.method=truncation");
        TestCase upper = limited("Thermal_Generation(4)")
                .set(CONTRACT + "/type", "'IMPORT'")
                .set(UPPER + "/generation/model", "'Constant_Productivity'")
                .set(STAGES + "/policy_graph/type", "'FINITE_HORIZON'")
                .set(STAGES + "/stages/0/risk_measure", "'Expectation'")
                .set(CONFIG + "/training/stopping_rules/0/type", "'Iteration_Limit'")
                .overriding("Simulation.Enabled=TRUE", "modeling.inflow_non_negativity.method=Truncation");

        assertThat(CaseFingerprint.whole(upper.loaded())).isEqualTo(CaseFingerprint.whole(lower.loaded()));
    }

    private TestCase limited(String expression) {
        return classic()
                .set(
                        "constraints/generic_constraints.json",
                        "{constraints: [{id: 0, name: 'Cap', expression: '%s', sense: '<=', slack: {enabled: false}}]}"
                                .formatted(expression))
                .table("constraints/generic_constraint_bounds", "constraint_id,stage_id,block_id,bound", "0,0,0,90");
    }
}
