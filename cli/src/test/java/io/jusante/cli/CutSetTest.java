package io.jusante.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.jusante.testing.CaseCopy;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CutSetTest {
    @TempDir
    Path scratch;

    @Test
    void theCutsThatACapHasEvictedOperateTheSameScenariosForLess() throws IOException {
        CaseCopy study = CaseCopy.of("wet-and-dry", scratch).edit("config.json", config -> {
            config.withObject("/training/selection").put("forward_passes", 2);
            config.withObject("/training/cut_selection").put("max_active_per_stage", 1);
            config.withObject("/simulation/selection").put("num_scenarios", 8);
        });
        study.jusante("run", "--max-iterations", 15).assertExit(0);
        double underActiveCuts = meanCost(study);

        study.jusante("run", "--set", "training.enabled=false", "--set", "simulation.cut_set=all")
                .assertExit(0);

        assertThat(meanCost(study)).isLessThan(underActiveCuts);
    }

    private static double meanCost(CaseCopy study) throws IOException {
        return study.json("output/simulation/metadata.json").at("/cost/mean").asDouble();
    }
}
