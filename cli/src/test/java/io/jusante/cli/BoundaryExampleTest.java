package io.jusante.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.jusante.testing.CaseCopy;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BoundaryExampleTest {
    private static final String NO_SIMULATION = "--set=simulation.enabled=false";

    @TempDir
    Path scratch;

    @Test
    void theWeeksReachTheOptimumOfTheirTreeOnTheCutsOfTheMonths() throws IOException {
        CaseCopy weeks = CaseCopy.of("weeks-on-months", scratch);
        assertThat(weeks.jusante("run").assertExit(1).err()).contains("no policy in", "relative to the case directory");
        CaseCopy months = CaseCopy.of("first-cascade", scratch.resolve("months"));
        months.jusante("run", "--max-iterations", 3, NO_SIMULATION).assertExit(0);

        assertThat(weeks.jusante("validate").assertExit(0).out()).doesNotContain("warning");
        assertThat(weeks.jusante("run", "--set=simulation.num_scenarios=2")
                        .assertExit(0)
                        .err())
                .contains("with what follows the study");

        assertThat(scratch.resolve("output/report.html")).content().contains("\"has_boundary\":true");
        String optimum = weeks.jusante("solve-tree").assertExit(0).out().replaceAll("[^0-9.]", "");
        assertThat(weeks.policy().get("final_lower_bound").asDouble())
                .isCloseTo(Double.parseDouble(optimum), withinPercentage(1e-6));
        weeks.edit("stages.json", stages -> stages.withArray("stages").remove(3));
        assertThat(weeks.jusante("validate").assertExit(1).out()).contains("policy.boundary", "ends on 2030-02-22");
    }
}
