package io.jusante.io.report;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.jusante.engine.equipment.hydro.HydroKind;
import io.jusante.engine.equipment.line.Line;
import io.jusante.engine.equipment.thermal.Thermal;
import io.jusante.engine.model.GenericConstraint;
import io.jusante.engine.model.Hydro;
import io.jusante.engine.model.HydroGroup;
import io.jusante.engine.model.PowerSystem;
import io.jusante.engine.model.Range;
import io.jusante.engine.model.Study;
import io.jusante.engine.testing.OneDam;
import io.jusante.io.output.DrainingDam;
import io.jusante.io.output.StoredResults;
import io.jusante.io.output.StudyRun;
import io.jusante.io.output.WetOrDry;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReportTest {
    private static final String HOSTILE_NAME = "</script><b>";

    @TempDir
    Path scratch;

    @Test
    void everyChartIsDrawnWithoutErrorsAndNamesStayText() throws IOException, InterruptedException {
        Browser.Rendered page = open(run(dryStudy(), 8));

        assertThat(page.console()).singleElement().asString().contains("charts: 18, blank: 0");
        assertThat(page.body())
                .contains("<option>&lt;/script&gt;&lt;b&gt;</option>", "Water value: &lt;/script&gt;&lt;b&gt;")
                .contains("<td>&lt;/script&gt;&lt;b&gt; (0)</td>", "<h1 id=\"title\">A &lt;study&gt;</h1>")
                .contains(">GWh<", ">&lt;b&gt;/MWh<", ">Feb 2030<", "class=\"tip\"")
                .doesNotContain(HOSTILE_NAME, "<b>/MWh", "NaN", "undefined");
    }

    @Test
    void aRiskAverseTrainingAloneGivesItsConvergenceAndNoGap() throws IOException, InterruptedException {
        Path output = scratch.resolve("output");
        try (StudyRun run =
                new StudyRun(new OneDam().risk(0.5, 0.5).stage(50).stage(0, 70).study(), output)) {
            run.withoutSimulation().run(3);
        }

        Browser.Rendered page = open(output);

        assertThat(page.console()).singleElement().asString().contains("charts: 1, blank: 0");
        assertThat(page.body())
                .contains("simulation.enabled=true", "Lower bound", "Mean forward cost")
                .doesNotContain("Statistical gap");
    }

    @Test
    void theFiguresAreThoseOfTheOperation() throws IOException {
        Study study = DrainingDam.study();

        JsonNode data = ReportData.of(StoredResults.read(run(study, 2))).path("simulation");

        assertThat(numbers(data.at("/series/stored_gwh/1/p50"))).containsExactly(15.0, 5.0, 0.0);
        assertThat(numbers(data.at("/series/hydro_mw/1/mean"))).containsExactly(40.0, 40.0, 20.0);
        assertThat(numbers(data.at("/series/price/1/p95"))).containsExactly(810.0, 900.0, 1000.0);
        assertThat(numbers(data.at("/series/water_value/0/p5"))).containsExactly(225_000.0, 250_000.0, 277_778.0);
        assertThat(numbers(data.at("/deficit_risk/0"))).containsExactly(0.0, 0.0, 1.0);
        assertThat(numbers(data.at("/cost_items/0/means"))).containsExactly(750_000.0, 675_000.0, 607_500.0);
        assertThat(data.at("/unserved/1/mean_mwh").asDouble()).isEqualTo(5000);
    }

    @Test
    void theFiguresOfATreeAreWeightedAndItsNodesAreShown() throws IOException, InterruptedException {
        Path output = scratch.resolve("output");
        try (StudyRun run = new StudyRun(WetOrDry.study(new OneDam(), HOSTILE_NAME), output)) {
            run.enumerated().run(5);
        }

        JsonNode data = ReportData.of(StoredResults.read(output)).path("simulation");
        assertThat(numbers(data.at("/deficit_risk/0"))).containsExactly(1.0, 0.2);
        assertThat(numbers(data.at("/series/deficit_mw/1/mean"))).containsExactly(40.0, 8.0);
        assertThat(numbers(data.at("/series/deficit_mw/1/p75"))).containsExactly(40.0, 0.0);
        assertThat(numbers(data.at("/series/inflow_mw/1/p95"))).containsExactly(0.0, 150.0);
        assertThat(numbers(data.at("/cost/counts"))).containsExactly(0.8, 0.0, 0.2);
        assertThat(data.at("/nodes/1").findValuesAsText("name")).containsExactly(HOSTILE_NAME, "external scenario 1");
        assertThat(data.at("/nodes/1").findValuesAsText("share")).containsExactly("0.2", "0.8");
        assertThat(data.at("/nodes/1").findValuesAsText("deficit_mw")).containsExactly("40.0", "0.0");

        Browser.Rendered page = open(output);
        assertThat(page.console()).singleElement().asString().contains("blank: 0");
        assertThat(page.body())
                .contains("Nodes by stage", "Exact gap", "Upper bound (exact)", "<td>&lt;/script&gt;&lt;b&gt;</td>")
                .doesNotContain(HOSTILE_NAME, "confidence", "NaN", "undefined");
    }

    /** It runs short of water, and breaks a rule. */
    private static Study dryStudy() {
        GenericConstraint.Term storage = new GenericConstraint.Term(1, HydroKind.STORAGE, 0, 0);
        GenericConstraint.Row row = new GenericConstraint.Row(1, null, List.of(storage), Range.atLeast(80));
        Study study = new OneDam()
                .storage(20)
                .stage(10, 50)
                .stage(0, 30, 90)
                .stage(0, 60)
                .constraint(new GenericConstraint(0, HOSTILE_NAME, 1.0, List.of(row)))
                .study();
        PowerSystem system = study.system();
        Hydro dam = new Hydro(
                3,
                HOSTILE_NAME,
                0,
                null,
                null,
                false,
                true,
                system.hydros().getFirst().stages());
        Line.AtStage open = new Line.AtStage(true, 1, List.of(5.0), List.of(5.0));
        Line loop = new Line(0, HOSTILE_NAME, 0, 0, 0.1, Collections.nCopies(3, open));
        PowerSystem renamed = PowerSystem.of(
                List.of(system.buses(), List.of(loop), List.of(dam), system.all(Thermal.class), system.constraints()));
        return new Study(study.horizon(), renamed, study.initial(), study.uncertainty());
    }

    private Path run(Study study, int scenarios) throws IOException {
        Path output = scratch.resolve("output");
        try (StudyRun run = new StudyRun(study, output)) {
            HydroGroup.Member dam =
                    new HydroGroup.Member(0, Collections.nCopies(3, new HydroGroup.Weights(null, null)));
            run.reporting(
                    "<b>",
                    null,
                    new HydroGroup(1, HOSTILE_NAME, List.of(dam)),
                    new HydroGroup(2, "Coast", List.of(dam)));
            run.scenarios(scenarios).run(6);
        }
        return output;
    }

    private Browser.Rendered open(Path output) throws IOException, InterruptedException {
        return Browser.use(Report.write(output), scratch);
    }

    private static List<Double> numbers(JsonNode array) {
        return array.valueStream().map(JsonNode::asDouble).toList();
    }
}
