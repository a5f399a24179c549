package io.jusante.io.scenarios;

import static io.jusante.io.input.TestCase.CONFIG;
import static io.jusante.io.input.TestCase.STAGES;
import static io.jusante.io.scenarios.Cases.INFLOWS;
import static io.jusante.io.scenarios.Cases.INFLOW_COLUMNS;
import static io.jusante.io.scenarios.Cases.LOADS;
import static io.jusante.io.scenarios.Cases.LOAD_COLUMNS;
import static io.jusante.io.scenarios.Cases.PAST;
import static io.jusante.io.scenarios.Cases.SOURCE;
import static io.jusante.io.scenarios.Cases.firstOrder;
import static io.jusante.io.scenarios.Cases.inflowsAlong;
import static io.jusante.io.scenarios.Cases.months;
import static io.jusante.io.scenarios.Cases.path;
import static io.jusante.io.scenarios.Cases.perStage;
import static io.jusante.io.scenarios.Cases.stages;
import static io.jusante.io.scenarios.Cases.withHistory;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.jusante.engine.model.Graph;
import io.jusante.engine.model.Noise;
import io.jusante.engine.model.Profile;
import io.jusante.engine.model.Study;
import io.jusante.engine.stochastic.PathSampler;
import io.jusante.engine.stochastic.PathSampler.Draw;
import io.jusante.engine.stochastic.PathSampler.Purpose;
import io.jusante.io.input.CaseTest;
import io.jusante.io.input.LoadResult;
import io.jusante.io.input.LoadedCase;
import io.jusante.io.input.TestCase;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ForwardSchemesTest extends CaseTest {
    private static final String EXTERNAL = "scenarios/external_inflow_scenarios";
    private static final String COLUMNS = "stage_id,scenario_id,hydro_id,value_m3s";
    private static final String EXTERNAL_LOADS = "scenarios/external_load_scenarios";
    private static final String LOAD_SCENARIO_COLUMNS = "stage_id,scenario_id,bus_id,value_mw";

    @Test
    void inSamplePathsVisitEveryBranchOfTheTreeAboutEqually() {
        Map<List<Integer>, Long> counts = paths(classic(), 4000).stream()
                .collect(Collectors.groupingBy(
                        path -> path.stream().map(Draw::opening).toList(), Collectors.counting()));

        assertThat(counts.values())
                .hasSize(8)
                .allSatisfy(count -> assertThat(count).isBetween(420L, 580L));
    }

    @Test
    void everyPartOfAKeyNamesAStreamOfItsOwn() {
        LoadedCase loaded = scheme(classic(), "out_of_sample").loaded();
        PathSampler.Key key = new PathSampler.Key(Purpose.TRAINING, 0, 1, 0, 2);
        Function<PathSampler.Key, Double> draw = any -> loaded.trainingSampler()
                .sample(loaded.study(), any, List.of(new Graph(loaded.study()).root()))
                .getFirst()
                .noise()
                .inflow()[0];

        assertThat(draw.apply(key)).isEqualTo(draw.apply(key));
        assertThat(Stream.of(
                                key,
                                new PathSampler.Key(Purpose.SIMULATION, 0, 1, 0, 2),
                                new PathSampler.Key(Purpose.TRAINING, 1, 1, 0, 2),
                                new PathSampler.Key(Purpose.TRAINING, 0, 2, 0, 2),
                                new PathSampler.Key(Purpose.TRAINING, 0, 1, 1, 2))
                        .map(draw))
                .doesNotHaveDuplicates();
    }

    @Test
    void freshNoiseIsSharedWithinASeasonAndNewOnEveryLap() {
        TestCase files =
                stages(classic(), "2030-01-01 2030-01-08 0", "2030-01-08 2030-01-15 0", "2030-02-01 2030-02-08 1");

        List<Draw> path =
                paths(scheme(files, "out_of_sample").cyclingBackTo(0), 1).getFirst();

        assertThat(path.get(1).noise().inflow()).isEqualTo(path.get(0).noise().inflow());
        assertThat(path.stream().map(draw -> draw.noise().inflow()[0]).distinct())
                .hasSize(path.size() * 2 / 3);
    }

    @Test
    void theFreshPathsOfAnIterationFormOnePointSetPairedAnewAtEachStage() {
        TestCase files = scheme(classic(), "out_of_sample");
        IntStream.range(0, 3)
                .forEach(stage -> files.set(STAGES + "/stages/" + stage + "/sampling_method", "'qmc_sobol'"));

        List<List<Boolean>> wet = paths(files, 64).stream()
                .map(path ->
                        path.stream().map(draw -> draw.noise().inflow()[0] > 0).toList())
                .toList();

        assertThat(wet.stream().filter(List::getLast)).hasSize(32);
        assertThat(Set.copyOf(wet)).hasSize(8);
    }

    @Test
    void aClassThatStaysInSampleKeepsToItsOpenings() {
        TestCase files =
                scheme(classic(), "out_of_sample").table(LOADS, perStage(LOAD_COLUMNS, 3, "1,#,60,0", "2,#,150,9"));
        List<Noise> openings = files.study().uncertainty().stages().getFirst().openings();

        assertThat(paths(files, 20).stream()
                        .map(path -> path.getFirst().noise().load()[1])
                        .distinct())
                .containsExactlyInAnyOrder(
                        openings.get(0).load()[1], openings.get(1).load()[1]);
    }

    @Test
    void theSimulationMayHaveASourceOfItsOwn() {
        LoadedCase loaded = classic()
                .set(CONFIG + "/simulation/scenario_source", "{seed: 1, inflow: {scheme: 'out_of_sample'}}")
                .loaded();

        assertThat(path(loaded.study(), loaded.trainingSampler(), 0, 1)
                        .getFirst()
                        .opening())
                .isNotNegative();
        assertThat(path(loaded.study(), loaded.simulationSampler(), 0, 1)
                        .getFirst()
                        .opening())
                .isEqualTo(Draw.OUT_OF_SAMPLE);
    }

    @Test
    void externalInflowsReachTheStagesExactlyAndShortStagesRepeatTheirs() {
        TestCase files = external("0,0,3,10", "1,0,3,20", "1,1,3,21", "2,0,3,30", "2,1,3,31", "2,2,3,32");

        assertThat(inflows(files))
                .containsExactlyInAnyOrder(List.of(10L, 20L, 30L), List.of(10L, 21L, 31L), List.of(10L, 20L, 32L));
        assertThat(files.study().uncertainty().stages())
                .extracting(stage -> stage.openings().size())
                .containsExactly(1, 2, 2);
    }

    @Test
    void inversionFollowsTruncationAndCycles() {
        TestCase files = external("0,0,3,10", "1,0,3,-20", "2,0,3,30")
                .set(CONFIG + "/modeling/inflow_non_negativity/method", "'truncation'")
                .cyclingBackTo(1);

        assertThat(inflows(files))
                .singleElement()
                .satisfies(seen -> assertThat(seen).startsWith(10L, 0L, 30L, 0L, 30L));
    }

    @Test
    void externalClassesFollowTheSameScenario() {
        TestCase files = external("0,0,3,10", "0,1,3,110", "1,0,3,20", "2,0,3,30")
                .set(SOURCE + "/load", "{scheme: 'external'}")
                .table(LOADS, perStage(LOAD_COLUMNS, 3, "1,#,60,0", "2,#,150,10"))
                .table(EXTERNAL_LOADS, perStage(LOAD_SCENARIO_COLUMNS, 3, "#,0,2,130", "#,1,2,180"));

        assertThat(paths(files, 20)).allSatisfy(path -> {
            Noise noise = path.getFirst().noise();
            assertThat(noise.load()).containsExactly(0, noise.inflow()[0] < 0 ? -2 : 3);
        });
    }

    @Test
    void externalAvailabilityIsAShareUnderEitherName() {
        String file = "scenarios/external_ncs_scenarios";
        TestCase files = current()
                .set(SOURCE, "{seed: 1, ncs: {scheme: 'external'}}")
                .table(file, perStage("stage_id,scenario_id,ncs_id,availability_factor", 3, "#,0,6,1"));

        double noise = paths(files, 1).getFirst().getFirst().noise().availability()[0];
        Profile wind =
                files.study().uncertainty().stages().getFirst().availabilities().getFirst();
        assertThat(wind.mw(0, noise)).isEqualTo(30);
        files.table(file, perStage("stage_id,scenario_id,ncs_id,value", 3, "#,0,6,1"))
                .assertError("retired-name", "availability_factor");
    }

    @Test
    void externalScenariosAreThereWhenUsedAndComplete() {
        scheme(classic(), "external").assertError("missing-scenarios", "external_inflow_scenarios");
        external("0,0,3,10").remove(SOURCE).assertWarning("unused-file", "external");
        external("0,0,3,10", "1,0,3,20").assertError("missing-row", "stage 2");
        external("0,0,3,10", "1,0,3,20", "2,2000000000,3,30")
                .assertError("missing-row", "stage 2, scenario_id 0", "Upper");
    }

    @Test
    void aValueThatNoNoiseCanReachIsReported() {
        TestCase constant = external("0,0,3,10", "1,0,3,20", "2,0,3,30")
                .table(INFLOWS, perStage(INFLOW_COLUMNS, 3, "3,#,80,10", "8,#,41,0"));

        assertThat(constant.load().findings()).anySatisfy(finding -> {
            assertThat(finding.rule()).isEqualTo("inflow-out-of-reach");
            assertThat(finding.place() + finding.message()).contains("Lower", "stage 0", "40", "41");
        });
        classic()
                .set(SOURCE, "{seed: 1, load: {scheme: 'external'}}")
                .table(EXTERNAL_LOADS, perStage(LOAD_SCENARIO_COLUMNS, 3, "#,0,1,60", "#,0,2,180"))
                .assertWarning("unused-value", "South");
    }

    @Test
    void aSeasonThatTheFitTookAsConstantDoesNotBlockItsHistory() {
        List<String> lines = Cases.history(30, false);
        lines.replaceAll(line -> line.replaceFirst("^(8,\\d+-03-01),.*", line.contains("2010-") ? "$1,9" : "$1,5"));

        TestCase files = scheme(Cases.fitted(classic(), lines), "historical");

        files.assertClean();
        LoadResult rounded = files.cobreCompat().load();
        assertThat(rounded.loaded()).isNotNull();
        assertThat(rounded.findings())
                .satisfiesExactly(
                        finding -> assertThat(finding.remedy()).contains("--cobre-compat"),
                        finding -> assertThat(finding.place() + finding.message())
                                .contains("Lower", "stage 2", "2010 has 9", "gives 5"));
    }

    @Test
    void aHistoricalWindowRunsOnIntoTheNextYear() {
        assertThat(inflows(historical())).containsExactlyInAnyOrder(List.of(11L, 12L, 13L), List.of(23L, 24L, 25L));
    }

    @Test
    void historicalYearsNarrowTheWindows() {
        TestCase files = historical().set(SOURCE + "/historical_years", "{from: 2028, to: 2029}");

        assertThat(inflows(files)).containsExactly(List.of(23L, 24L, 25L));
        files.assertWarning("incomplete-window", "2029");
        files.set(SOURCE + "/historical_years", "[2029]").assertError("missing-historical-window", "2029");
    }

    @Test
    void aCyclicWindowGoesOnWithTheHistoryWhileItLasts() {
        TestCase files = historical().cyclingBackTo(0).set(SOURCE + "/historical_years", "[2027]");

        assertThat(inflows(files).getFirst()).startsWith(11L, 12L, 13L, 23L, 24L, 25L, 35L, 36L, 13L, 11L);
    }

    @Test
    void weeksTakeTheHistoryOfTheirMonth() {
        TestCase files = stages(
                        historical(), "2030-01-18 2030-01-25 0", "2030-01-25 2030-02-01 0", "2030-02-01 2030-02-08 1")
                .set(PAST, "[{hydro_id: 3, values_m3s: [90]}]");

        files.assertError("missing-seasons", "season_definitions");
        assertThat(inflows(months(files))).contains(List.of(13L, 13L, 14L)).hasSize(3);
    }

    /** November to January, over a history from 2027 to 2029 in which hydro 3 counts the months. */
    private TestCase historical() {
        List<String> lines = new ArrayList<>(List.of("hydro_id,date,value_m3s"));
        for (int month = 0; month < 36; month++) {
            LocalDate date = LocalDate.of(2027, 1, 1).plusMonths(month);
            lines.addAll(List.of("3," + date + "," + (month + 1), "8," + date + ",40"));
        }
        TestCase files =
                stages(classic(), "2029-11-01 2029-12-01 10", "2029-12-01 2030-01-01 11", "2030-01-01 2030-02-01 0");
        return scheme(withHistory(firstOrder(files, 3), lines), "historical");
    }

    /** Hydro 8 gets 40 m3/s wherever hydro 3 has a row. */
    private TestCase external(String... rows) {
        Stream<String> both = Stream.of(rows).flatMap(row -> Stream.of(row, row.replaceFirst(",3,[^,]*$", ",8,40")));
        return scheme(firstOrder(classic(), 3), "external")
                .set(PAST, "[{hydro_id: 3, values_m3s: [90]}]")
                .table(EXTERNAL, Stream.concat(Stream.of(COLUMNS), both).toArray(String[]::new));
    }

    private static TestCase scheme(TestCase files, String inflow) {
        return files.set(SOURCE, "{seed: 1, inflow: {scheme: '" + inflow + "'}}");
    }

    private static List<List<Draw>> paths(TestCase files, int count) {
        LoadedCase loaded = files.loaded();
        return IntStream.range(0, count)
                .mapToObj(index -> path(loaded.study(), loaded.trainingSampler(), index, count))
                .toList();
    }

    /** The distinct sequences of inflows that hydro 3 sees, which must be whole numbers. */
    private static List<List<Long>> inflows(TestCase files) {
        Study study = files.study();
        return paths(files, 40).stream()
                .map(path -> Arrays.stream(inflowsAlong(study, path))
                        .mapToObj(ForwardSchemesTest::whole)
                        .toList())
                .distinct()
                .toList();
    }

    private static long whole(double inflow) {
        assertThat(inflow).isCloseTo(Math.rint(inflow), within(1e-10));
        return Math.round(inflow);
    }
}
