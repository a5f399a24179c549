package io.jusante.io.report;

import static org.assertj.core.api.Assertions.assertThat;

import io.jusante.engine.model.Horizon;
import io.jusante.engine.model.HydroGroup;
import io.jusante.engine.model.Stage;
import io.jusante.engine.model.Study;
import io.jusante.io.output.DrainingDam;
import io.jusante.io.output.StudyRun;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ComparisonTest {
    private static final String HOSTILE_NAME = "</script><b>";

    @TempDir
    Path scratch;

    @Test
    void runsAreHeldAgainstEachOtherOverTheMonthsThatTheyShare() throws IOException {
        Path december = run("december", startingIn(-1), "R$", 1);
        Path january = run("january", startingIn(0), "R$", 1);

        Comparison comparison = Comparison.of(List.of(december, january));

        assertThat(comparison.tableLines().stream().map(line -> line.strip().replaceAll(" {2,}", " | ")))
                .contains(
                        "december | january",
                        "Period | Dec 2029 to Feb 2030 | Jan 2030 to Mar 2030",
                        "Expected cost | R$ 6,082,500.00 | R$ 6,082,500.00",
                        "Shared: Jan 2030 to Feb 2030",
                        "Mean price, per MWh | R$ 950.00 | R$ 855.00 (-10.0%)",
                        "Mean deficit, MW | 10.0 | 0.0 (-100.0%)",
                        "Stored on 28 Feb 2030, GWh | 0.0 | 5.0");
        // 5.925 against 1.425 million, both as of January.
        assertThat(comparison.tableLines())
                .anyMatch(line -> line.matches(" *Present cost.*5\\.9[23] .*\\(-75\\.9%\\)"));
        assertThat(comparison.notes()).singleElement().asString().contains("different periods");
    }

    @Test
    void runsWithoutACommonPeriodOrCurrencyGetNoChanges() throws IOException {
        Comparison comparison =
                Comparison.of(List.of(run("old", startingIn(-3), "$", 1), run("new", startingIn(0), "R$", 1)));

        assertThat(comparison.tableLines()).noneMatch(line -> line.contains("Shared") || line.contains("%)"));
        assertThat(String.join(" ", comparison.notes())).contains("no period in common", "different currencies");
    }

    @Test
    void unlikeRunsAreDrawnByDateAndNamesStayText() throws IOException, InterruptedException {
        Path trained = train("<i>trained");
        Path page = scratch.resolve("comparison.html");
        Comparison.of(List.of(
                        trained, run("december", startingIn(-1), "<b>", 1), run("january", startingIn(0), "R$", 2)))
                .write(page);
        Files.writeString(page, """
                <script>
                const { xAxis, series } = echarts.getInstanceByDom(document.querySelector(".chart")).getOption();
                console.log(xAxis[0].data.join() + " " + series.map(({ data }) => data.join()).join(" "));
                </script>
                """, StandardOpenOption.APPEND);

        Browser.Rendered rendered = Browser.use(page, scratch);

        assertThat(rendered.console()).hasSize(2);
        assertThat(rendered.console().getFirst())
                .contains("Dec 2029,Jan 2030,Feb 2030,Mar 2030 810,900,1000, ,810,900,1000");
        assertThat(rendered.console().getLast()).contains("charts: 14, blank: 0");
        assertThat(rendered.body())
                .contains(
                        "&lt;i&gt;trained has no simulation",
                        "<h4>&lt;/script&gt;&lt;b&gt; (2)</h4>",
                        "different groups")
                .doesNotContain(HOSTILE_NAME, "<i>trained", "(<b>)", "NaN", "undefined");
    }

    private static Study startingIn(int monthsAfterJanuary) {
        Study study = DrainingDam.study();
        List<Stage> stages = study.horizon().stages().stream()
                .map(stage -> new Stage(
                        stage.id(),
                        stage.start().plusMonths(monthsAfterJanuary),
                        stage.end().plusMonths(monthsAfterJanuary),
                        null,
                        stage.blocks(),
                        false,
                        stage.discount(),
                        stage.risk()))
                .toList();
        return new Study(new Horizon(stages, null), study.system(), study.initial(), study.uncertainty());
    }

    private Path train(String name) throws IOException {
        try (StudyRun run = new StudyRun(startingIn(0), scratch.resolve(name))) {
            run.withoutSimulation().run(2);
            return scratch.resolve(name);
        }
    }

    private Path run(String name, Study study, String currency, int groupId) throws IOException {
        Path output = scratch.resolve(name);
        HydroGroup.Member dam = new HydroGroup.Member(0, Collections.nCopies(3, new HydroGroup.Weights(null, null)));
        try (StudyRun run = new StudyRun(study, output)) {
            run.reporting(currency, null, new HydroGroup(groupId, HOSTILE_NAME, List.of(dam)))
                    .scenarios(1)
                    .run(6);
        }
        return output;
    }
}
