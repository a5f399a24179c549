package io.jusante.io.report;

import static org.assertj.core.api.Assertions.assertThat;

import io.jusante.engine.testing.OneDam;
import io.jusante.io.input.CaseLoader;
import io.jusante.io.options.LoadOptions;
import io.jusante.io.output.OutputFiles;
import io.jusante.io.output.StudyRun;
import io.jusante.io.scenarios.InflowComparison;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class InflowSectionTest {
    @TempDir
    Path scratch;

    @Test
    void anAdditiveModelOfSkewedRiversIsDrawnWithAHintOnItsNegativeInflows() throws IOException, InterruptedException {
        Path output = scratch.resolve("output");
        try (StudyRun run = new StudyRun(new OneDam().stage(50).study(), output)) {
            run.withoutSimulation().run(1);
        }
        Path example = Path.of(System.getProperty("jusante.root"), "examples", "dry-season");
        LoadOptions additive = new LoadOptions(List.of("estimation.noise=additive"), false, null, null);
        OutputFiles.JSON.writeValue(
                output.resolve("training/inflow_comparison.json").toFile(),
                InflowComparison.of(CaseLoader.load(example, additive).loaded().stochastic())
                        .orElseThrow());

        Browser.Rendered page = Browser.open(Report.write(output), scratch);

        assertThat(page.console()).isEmpty();
        assertThat(page.body())
                .contains("<h2>Inflow model</h2>", "2,000 years generated with additive noise", "<td>Riacho Seco</td>")
                .contains(">Recorded median<", ">Aug<", "At 2 plants", "estimation.noise")
                .doesNotContain("NaN", "undefined");
    }
}
