package io.jusante.io.output;

import static io.jusante.io.input.TestCase.INITIAL;
import static io.jusante.io.input.TestCase.STAGES;
import static io.jusante.io.input.TestCase.THERMAL;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.jusante.io.input.CaseTest;
import io.jusante.io.input.TestCase;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class PostStudyResultsTest extends CaseTest {
    @Test
    void anOrderForAfterTheStudyIsPaidForAtOnceAndAFixedOneIsListed() throws IOException {
        // The study has January to March. April is fixed, and January orders for May.
        TestCase files = current()
                .set(STAGES + "/policy_graph/annual_discount_rate", "0.1")
                .set(THERMAL + "/anticipated_config", "{lead_stages: 4}")
                .set(INITIAL + "/past_anticipated_commitments", """
                        [{thermal_id: 4, start_date: '2030-01-01', end_date: '2030-04-01', value_mw: 20},
                         {thermal_id: 4, start_date: '2030-04-01', end_date: '2030-05-01', value_mw: 30}]""")
                .set("post_study_stages.json", """
                        {stages: [{start_date: '2030-04-01', duration_hours: 720},
                                  {start_date: '2030-05-01', duration_hours: 744}],
                         thermal_bounds: [
                           {thermal_id: 4, post_study_stage_index: 1, cost_per_mwh: 80, min_mw: 5, max_mw: 60}]}""");
        Path output = directory.resolve("output");

        try (StudyRun run = new StudyRun(files.study(), output)) {
            run.scenarios(1).run(1);
        }

        double fuel = 80 * 744 * 5 * Math.pow(1.1, -120 / 365.25);
        WrittenTable costs = WrittenTable.of(output, "costs", 0);
        assertThat(costs.column("post_study_fuel_cost")).containsExactly(new double[] {fuel, 0, 0}, within(1e-6));
        assertThat(costs.column("anticipated_thermal_cost")).containsExactly(new double[] {fuel, 0, 0}, within(1e-6));
        WrittenTable lanes = WrittenTable.of(output, "anticipated_lanes", 0);
        assertThat(lanes.column("delivery_date")).containsExactly(20_300_501);
        assertThat(lanes.column("carried_committed_mw")).containsExactly(5);
        WrittenTable fixed = WrittenTable.read(output.resolve("anticipated/fixed_deliveries.parquet"));
        assertThat(fixed.columns()).containsExactly("thermal_id", "start_date", "end_date", "value_mw");
        assertThat(fixed.column("value_mw")).containsExactly(30);
    }
}
