package io.jusante.io.scenarios;

import static io.jusante.io.input.TestCase.CONFIG;
import static io.jusante.io.input.TestCase.STAGES;
import static io.jusante.io.scenarios.Cases.COEFFICIENTS;
import static io.jusante.io.scenarios.Cases.COEFFICIENT_COLUMNS;
import static io.jusante.io.scenarios.Cases.INFLOWS;
import static io.jusante.io.scenarios.Cases.INFLOW_COLUMNS;
import static io.jusante.io.scenarios.Cases.PAST;
import static io.jusante.io.scenarios.Cases.RECENT;
import static io.jusante.io.scenarios.Cases.months;
import static io.jusante.io.scenarios.Cases.perStage;
import static io.jusante.io.scenarios.Cases.stages;
import static io.jusante.io.scenarios.Cases.withHistory;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.jusante.comm.SingleProcess;
import io.jusante.engine.diagnosis.WholeTree;
import io.jusante.engine.model.InflowProcess;
import io.jusante.engine.model.StateLayout;
import io.jusante.engine.model.Study;
import io.jusante.engine.parallel.WorkerPool;
import io.jusante.engine.settings.TrainingSettings;
import io.jusante.engine.stochastic.inflow.InflowModel;
import io.jusante.engine.stochastic.inflow.Moments;
import io.jusante.engine.training.Trainer;
import io.jusante.io.findings.Finding;
import io.jusante.io.input.CaseTest;
import io.jusante.io.input.LoadedCase;
import io.jusante.io.input.TestCase;
import io.jusante.policy.IterationRecord;
import io.jusante.policy.Policy;
import io.jusante.policy.pool.CutPools;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class PeriodsTest extends CaseTest {
    private static final String GRAPH = STAGES + "/policy_graph";

    @Test
    void oneStageToAPeriodIsAPlainShiftHoweverTheDatesFall() {
        Study study = lagged(stages(months(classic()), "2030-01-10 2030-02-10 0", "2030-02-10 2030-03-10 1"), 2)
                .study();

        assertThat(study.uncertainty().periodSums()).isZero();
        assertThat(memoryAfter(study, 10, 20)).containsExactly(20, 10);
    }

    @Test
    void withoutDeclaredSeasonsEveryStageShifts() {
        Study study = weekly().remove(STAGES + "/season_definitions").study();

        assertThat(memoryAfter(study, 10, 20)).containsExactly(20, 10);
    }

    @Test
    void weeksBuildTheMeansOfTheirMonths() {
        Study study = weekly().study();

        // 17 days of January were seen at 100. The third week has 7 days, of which the last 4 fall in February.
        double january = (17 * 100 + 4 * 10 + 7 * 20 + 3 * 30) / 31.0;
        assertThat(memoryAfter(study)).containsExactly(new double[] {90, 70, 17 * 100 / 31.0}, within(1e-12));
        assertThat(memoryAfter(study, 10, 20))
                .containsExactly(new double[] {90, 70, (1700 + 40 + 140) / 31.0}, within(1e-12));
        assertThat(memoryAfter(study, 10, 20, 30))
                .containsExactly(new double[] {january, 90, 4 * 30 / 28.0}, within(1e-12));
        assertThat(memoryAfter(study, 10, 20, 30, 40))
                .containsExactly(new double[] {(4 * 30 + 24 * 40) / 28.0, january, 0}, within(1e-12));
    }

    @Test
    void lagsAreCentredOnWholePeriods() {
        TestCase files = weekly().table(
                        INFLOWS,
                        perStage(
                                String.join(
                                        "\n",
                                        INFLOW_COLUMNS,
                                        "3,-2,300,10",
                                        "3,-1,200,10",
                                        "3,3,50,10",
                                        "3,4,50,10",
                                        "8,3,40,5",
                                        "8,4,40,5"),
                                3,
                                "3,#,80,10",
                                "8,#,40,5"));

        assertThat(files.study().uncertainty().stages().stream()
                        .mapToDouble(stage -> stage.inflow().base()[0])
                        .toArray())
                .containsExactly(new double[] {-80, -80, -80, 50 - 40 - 40, 50 - 25 - 16}, within(1e-12));
    }

    @Test
    void aStudyWithoutLagsKeepsNoSums() {
        assertThat(weekly().remove(COEFFICIENTS + ".csv").study().uncertainty().memorySlots())
                .isZero();
    }

    @Test
    void daysBuildTheMeansOfIsoWeeks() {
        TestCase files = stages(
                        classic(), "2030-01-07 2030-01-12 1", "2030-01-12 2030-01-14 1", "2030-01-14 2030-01-21 2")
                .set(STAGES + "/season_definitions", """
                        {cycle_type: 'weekly',
                         seasons: [{id: 1, label: 'W2', month_start: 1}, {id: 2, label: 'W3', month_start: 1}]}""");

        assertThat(memoryAfter(lagged(files, 3).study(), 10, 80))
                .containsExactly(new double[] {30, 90, 0}, within(1e-12));
    }

    @Test
    void quarterMeansReplaceTheLagsOnEnteringTheFirstQuarter() {
        Study study = quarterly().study();

        // The study starts in May, so April and the first quarter come from the past inflows.
        double spring = (30 * 90 + 31 * 10 + 30 * 20) / 91.0;
        double winter = (31 * 70 + 28 * 50 + 31 * 30) / 90.0;
        assertThat(memoryAfter(study, 10, 20)).containsExactly(new double[] {spring, winter, 0, 0}, within(1e-12));
        assertThat(memoryAfter(study, 10, 20, 30)).containsExactly(new double[] {30, spring, 0, 0}, within(1e-12));
    }

    @Test
    void quartersAreFittedToQuarterMeansOfTheHistory() {
        List<String> lines = new ArrayList<>(List.of("hydro_id,date,value_m3s"));
        for (LocalDate date = LocalDate.of(2026, 1, 1); date.getYear() < 2030; date = date.plusMonths(1)) {
            int value = 10 * date.getMonthValue() + (date.getYear() % 2 == 0 ? 4 : -4);
            lines.addAll(List.of("3," + date + "," + value, "8," + date + "," + value));
        }
        TestCase files =
                withHistory(quarterly(), lines).remove(INFLOWS + ".csv").remove(COEFFICIENTS + ".csv");

        InflowModel model = files.loaded().stochastic().origin().inflows().model();

        assertThat(model.get(1, 0).moments()).isEqualTo(new Moments(60, 4));
        assertThat(model.get(2, 0).moments().mean()).isCloseTo((31 * 70 + 31 * 80 + 30 * 90) / 92.0, within(1e-12));
        assertThat(model.get(2, 0).moments().deviation()).isCloseTo(4, within(1e-12));
    }

    @Test
    void aWeeklyCycleIsFittedWeekByWeek() {
        TestCase files = stages(classic(), "2030-01-07 2030-01-14 1", "2030-01-14 2030-01-21 2")
                .set(STAGES + "/season_definitions/cycle_type", "'weekly'")
                .remove(INFLOWS + ".csv");
        List<String> lines = new ArrayList<>(List.of("hydro_id,date,value_m3s"));
        for (int week = 0; week < 52; week++) {
            files.set(STAGES + "/season_definitions/seasons/" + week, "{id: " + week + ", label: 'W', month_start: 1}");
            // ISO years 2028 and 2029 have 52 weeks each, and start on these Mondays.
            for (String hydro : List.of("3,", "8,")) {
                lines.add(hydro + LocalDate.of(2028, 1, 3).plusWeeks(week) + "," + (week + 10));
                lines.add(hydro + LocalDate.of(2029, 1, 1).plusWeeks(week) + "," + (week + 30));
            }
        }

        InflowModel model = withHistory(files, lines)
                .loaded()
                .stochastic()
                .origin()
                .inflows()
                .model();

        assertThat(model.get(1, 0).moments()).isEqualTo(new Moments(22, 10));
    }

    @Test
    void aCycleMayNotHoldTheChangeToQuarters() {
        assertThat(rules(cyclic(quarterly(), 3, 0))).contains("resolution-in-cycle");
        assertThat(rules(cyclic(quarterly(), 3, 2))).doesNotContain("resolution-in-cycle");
    }

    @Test
    void aReturnToMonthsEarnsAWarning() {
        assertThat(rules(quarterly().set(STAGES + "/stages/3/season_id", "9"))).contains("resolution-change");
    }

    @Test
    void whereACycleClosesTheLastStageStandsInForTheDaysSeenBeforeTheStudy() {
        Study study = cyclic(weekly(), 4, 0).study();

        assertThat(memoryAfter(study, 10, 20, 30, 40, 50, 10, 20, 30)[0])
                .isCloseTo((17 * 50 + 4 * 10 + 7 * 20 + 3 * 30) / 31.0, within(1e-12));
    }

    @Test
    void aStageOutsideTheSeasonThatItSharesEarnsAWarning() {
        assertThat(rules(lagged(months(classic()), 3).set(STAGES + "/stages/1/season_id", "0")))
                .contains("stage-outside-season");
    }

    @Test
    void hydrosObservedForFewerDaysEarnAWarning() {
        assertThat(rules(weekly())).doesNotContain("uneven-observations");
        assertThat(rules(weekly().remove(RECENT + "/1"))).contains("uneven-observations");
    }

    @Test
    void aWeeklyStudyTrainsToTheOptimumOfItsWholeTree() {
        assertTrainsToOptimum(weekly());
    }

    @Test
    void aQuarterlyStudyTrainsToTheOptimumOfItsWholeTree() {
        assertTrainsToOptimum(quarterly());
    }

    /** Water is made scarce, so that the cost depends on every part of the inflow memory. */
    private static void assertTrainsToOptimum(TestCase files) {
        LoadedCase loaded = files.set(
                        TestCase.INITIAL + "/storage", "[{hydro_id: 3, value_hm3: 110}, {hydro_id: 8, value_hm3: 110}]")
                .set(TestCase.LINE + "/capacity/direct_mw", "500")
                .set(CONFIG + "/training/forward_passes", "8")
                .set(CONFIG + "/training/stopping_rules/0/limit", "30")
                .loaded();
        Study study = loaded.study();
        StateLayout layout = new StateLayout(study);
        double[] wetter = layout.initialState();
        wetter[layout.memory(study.uncertainty().lags(), 0)] += 10;
        List<IterationRecord> history = new ArrayList<>();
        TrainingSettings settings = loaded.config().training();
        try (CutPools pools = CutPools.create(study.stageCount(), layout.dimension());
                WorkerPool workers = new WorkerPool(new SingleProcess(), 1, settings.retries(), () -> false)) {
            Policy policy = new Policy(layout.dimension(), pools.pools());
            new Trainer(study, settings, loaded.trainingSampler(), policy, workers).train(history::add);
        }

        assertThat(WholeTree.futureCost(study, 0, wetter))
                .isLessThan(WholeTree.futureCost(study, 0, layout.initialState()));
        assertThat(history.getLast().lowerBound()).isCloseTo(WholeTree.solve(study), withinPercentage(1e-6));
    }

    private TestCase weekly() {
        TestCase files = stages(
                months(classic()),
                "2030-01-18 2030-01-22 0",
                "2030-01-22 2030-01-29 0",
                "2030-01-29 2030-02-05 0",
                "2030-02-05 2030-03-01 1",
                "2030-03-01 2030-04-01 2");
        String seen = "{hydro_id: %s, start_date: '2029-12-28', end_date: '2030-01-18', value_m3s: 100}";
        return lagged(files, 5).set(RECENT, "[" + seen.formatted(3) + "," + seen.formatted(8) + "]");
    }

    private TestCase quarterly() {
        TestCase files = stages(
                months(classic()).set(STAGES + "/season_definitions/cycle_type", "'custom'"),
                "2030-05-01 2030-06-01 4",
                "2030-06-01 2030-07-01 5",
                "2030-07-01 2030-10-01 14",
                "2030-10-01 2031-01-01 15");
        for (int quarter = 0; quarter < 4; quarter++) {
            files.set(
                    STAGES + "/season_definitions/seasons/" + (12 + quarter),
                    "{id: %s, label: 'Q', month_start: %s, month_end: %s}"
                            .formatted(12 + quarter, 3 * quarter + 1, 3 * quarter + 3));
        }
        return lagged(files, 4)
                .set(
                        STAGES + "/pre_study_stages",
                        "[{id: -1, start_date: '2030-04-01', end_date: '2030-05-01', season_id: 3}]")
                .table(INFLOWS, perStage(INFLOW_COLUMNS + "\n3,-1,80,10", 4, "3,#,80,10", "8,#,40,5"));
    }

    private static TestCase lagged(TestCase files, int stages) {
        return files.table(COEFFICIENTS, perStage(COEFFICIENT_COLUMNS, stages, "3,#,1,0.5,0.8", "3,#,2,0.2,0.8"))
                .set(PAST, "[{hydro_id: 3, values_m3s: [90, 70, 50, 30]}]");
    }

    private static TestCase cyclic(TestCase files, int last, int start) {
        return files.set(GRAPH, """
                {type: 'cyclic', annual_discount_rate: 0.1,
                 transitions: [{source_id: %s, target_id: %s, probability: 1}]}""".formatted(last, start));
    }

    private static List<String> rules(TestCase files) {
        return files.load().findings().stream().map(Finding::rule).toList();
    }

    /** The memory of hydro 3 once the first visits have had these inflows. */
    private static double[] memoryAfter(Study study, double... inflows) {
        StateLayout layout = new StateLayout(study);
        double[] state = layout.initialState();
        for (int visit = 0; visit < inflows.length; visit++) {
            int stage = study.horizon().visits()[visit];
            new InflowProcess(study).advance(stage, state.clone(), new double[] {inflows[visit], 0}, state);
        }
        return IntStream.range(0, study.uncertainty().memorySlots())
                .mapToDouble(slot -> state[layout.memory(slot, 0)])
                .toArray();
    }
}
