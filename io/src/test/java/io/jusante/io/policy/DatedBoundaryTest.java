package io.jusante.io.policy;

import static io.jusante.io.input.TestCase.CONFIG;
import static io.jusante.io.input.TestCase.INITIAL;
import static io.jusante.io.input.TestCase.STAGES;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.jusante.engine.diagnosis.Diagnosis;
import io.jusante.engine.stage.SolveFailure;
import io.jusante.io.findings.Finding;
import io.jusante.io.input.TestCase;
import io.jusante.policy.IterationRecord;
import io.jusante.policy.PolicyException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.assertj.core.data.Percentage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DatedBoundaryTest {
    private static final Percentage EXACT = withinPercentage(1e-5);
    private static final String[] MONTHS = {"01-01", "02-01", "03-01", "04-01"};

    @TempDir
    Path scratch;

    private DatedStudy study(String name, String... dates) {
        return new DatedStudy(scratch.resolve(name), dates);
    }

    private static void assertUnfit(DatedStudy study, String... fragments) {
        assertThat(study.preview()).singleElement().satisfies(finding -> {
            assertThat(finding.severity()).isEqualTo(Finding.Severity.ERROR);
            assertThat(finding.place().toString()).contains("config.json", "policy.boundary");
            assertThat(finding.message()).contains(fragments);
        });
        assertThatThrownBy(study::open).isInstanceOf(PolicyException.class).hasMessageContainingAll(fragments);
    }

    /** The stages end inside January, past its end, inside February and with it. */
    @Test
    void theFirstStagesOfAStudyHaveItsOptimumOnItsCutsWhereverTheyEnd() {
        String[] dates = {"01-01", "01-20", "02-04", "02-15", "03-01", "03-20"};
        DatedStudy whole = study("whole", dates).withMonthlySeasons().withLags(1, 1, 2);
        double optimum = whole.optimum();
        assertThat(whole.train(60).lowerBound()).isCloseTo(optimum, EXACT);

        for (int stages = 1; stages < dates.length - 1; stages++) {
            DatedStudy head = study("head" + stages, Arrays.copyOf(dates, stages + 1))
                    .withMonthlySeasons()
                    .withLags(1, 1, 2)
                    .standingOn(whole);
            assertThat(head.optimum()).as("%d stages", stages).isCloseTo(optimum, EXACT);
            assertThat(head.said()).contains("0 blended, 0 set to 0, 0 dropped");
        }
    }

    @Test
    void bothBoundsOfWeeksMeetOnTheCutsOfMonthsWhoseLagsTheyKeep() {
        DatedStudy months =
                study("months", MONTHS).withMonthlySeasons().withLags(1, 2).trained(10);
        DatedStudy weeks = study("weeks", "01-01", "01-11", "01-21", "02-01")
                .withMonthlySeasons()
                .withLags(0)
                .standingOn(months);
        weeks.files.set(CONFIG + "/upper_bound_evaluation", "{enabled: true, initial_iteration: 20}");

        IterationRecord last = weeks.train(20);

        assertThat(weeks.said()).contains("stage 0 (to 2030-02-01)", "6 copied, 0 blended");
        assertThat(weeks.files.study().uncertainty().lags()).isEqualTo(2);
        assertThat(last.lowerBound()).isCloseTo(weeks.optimum(), EXACT);
        assertThat(last.innerUpperBound()).isCloseTo(weeks.optimum(), EXACT);
    }

    @Test
    void waterInTransitKeepsItsValuePastTheEnd() {
        String[] weeks = {"01-01", "01-08", "01-15", "01-22", "01-29"};
        DatedStudy whole = study("whole", weeks).withTravelTime(200).trained(30);
        DatedStudy head = study("head", "01-01", "01-08").withTravelTime(200).standingOn(whole);
        assertThat(head.optimum()).isCloseTo(whole.optimum(), EXACT);

        head.standingOn(study("undelayed", weeks).trained(2));

        // Two storages, then the water due at the lower plant in each of the next two weeks.
        assertThat(head.boundary().activeCuts())
                .isNotEmpty()
                .allSatisfy(
                        cut -> assertThat(cut.slopes()).endsWith(cut.slopes()[1], cut.slopes()[1], cut.slopes()[1]));
        assertThat(head.said()).contains("no travel time to hydro 8 (Lower)");
        head.withTravelTime(200_000)
                .files
                .remove(INITIAL + "/past_defluences")
                .assertError("too-large", "travel_time_hours", "200000");
    }

    @Test
    void aResumedRunKeepsItsCutsAndItsLagsWhateverBecomesOfTheSource() throws IOException {
        DatedStudy months = study("months", MONTHS).withLags(0, 2).trained(1);
        DatedStudy january = study("january", "01-01", "02-01").withLags(0).standingOn(months);
        double bound = january.train(1).lowerBound();
        january.files.set(CONFIG + "/policy/mode", "'resume'");

        january.train(2);
        assertThat(january.notices).noneMatch(Notice::warning);
        months.withLags(0, 3).train(3);
        january.train(3);
        assertThat(january.said()).contains("does not give the boundary cuts");
        Files.move(months.policy(), scratch.resolve("elsewhere"));

        assertThat(january.train(4).lowerBound()).isCloseTo(bound, EXACT);
        assertThat(january.preview()).isEmpty();
    }

    @Test
    void itNeedsNeitherItsSourceNorItsOwnDatesToKeepItsLags() throws IOException {
        DatedStudy months = study("months", MONTHS).withLags(0, 2).trained(1);
        DatedStudy january = study("january", "01-01", "02-01").withLags(0).standingOn(months);
        double bound = january.train(1).lowerBound();
        january.files.set(CONFIG + "/policy/mode", "'resume'");

        Files.move(months.policy(), scratch.resolve("elsewhere"));
        Files.writeString(january.policy().resolve("state_dates.json"), "{");

        assertThat(january.train(2).lowerBound()).isCloseTo(bound, EXACT);
    }

    @Test
    void itGoesOnWhenItsSourceHasBeenCutShortInsideAPeriod() {
        DatedStudy source = study("source", "01-01", "01-20", "02-04", "02-15")
                .withMonthlySeasons()
                .withLags(1)
                .trained(1);
        String[] dates = {"01-01", "01-20", "02-04"};
        DatedStudy head = study("head", dates)
                .withMonthlySeasons()
                .withLags(1)
                .standingOn(source)
                .trained(1);

        study("source", dates).withMonthlySeasons().withLags(1).train(1);
        head.files.set(CONFIG + "/policy/mode", "'resume'");
        head.train(2);

        assertThat(head.said()).contains("does not give the boundary cuts");
    }

    @Test
    void itCannotGiveUpABoundaryThatKeepsWaterInTransit() {
        DatedStudy january = study("january", "01-01", "02-01")
                .withTravelTime(60)
                .standingOn(study("months", MONTHS).trained(1))
                .trained(1);

        january.files.remove(CONFIG + "/policy/boundary").set(CONFIG + "/policy/mode", "'resume'");

        assertThatThrownBy(january::open).hasMessageContainingAll("system has changed", "in transit past the horizon");
    }

    @Test
    void aSimulationSaysThatABoundarySetAfterTrainingHasNoEffect() {
        DatedStudy january = study("january", "01-01", "02-01").trained(1).standingOn(study("untrained", MONTHS));
        january.files.set(CONFIG + "/training/enabled", "false").set(CONFIG + "/simulation", "{enabled: true}");

        january.open().close();

        assertThat(january.said()).contains("policy.boundary has changed since training");
    }

    @Test
    void onlyOneStageOfTheSourceMayEndWithTheStudy() {
        DatedStudy months = study("months", MONTHS);
        months.files
                .set(STAGES + "/stages/1/start_date", "'2030-01-01'")
                .set(STAGES + "/stages/1/end_date", "'2030-02-01'");

        assertUnfit(study("january", "01-01", "02-01").standingOn(months.trained(1)), "several stages", "(0, 1)");
    }

    @Test
    void aSourceMustExistHaveDatesAndEndAStageWithTheStudy() {
        DatedStudy months = study("months", MONTHS);
        DatedStudy week = study("week", "01-01", "01-08").standingOn(months);
        assertThat(week.preview()).extracting(Finding::rule).containsExactly("missing-boundary");

        months.train(1);
        assertUnfit(week, "ends on 2030-01-08", "2030-02-01, 2030-03-01, 2030-04-01");
        week.files.set(CONFIG + "/policy/boundary/path", "'" + SmallCase.FIXTURE.resolve("policy") + "'");
        assertUnfit(week, "has no dates");
    }

    @Test
    void aGraphIsASourceOnlyWhereItHasOneNode() {
        DatedStudy graph = study("graph", MONTHS);
        graph.files
                .set(
                        STAGES + "/policy_graph/nodes",
                        "[{id: 9, stage_id: 0}, {id: 1, stage_id: 1}, {id: 2, stage_id: 1}, {id: 3, stage_id: 2}]")
                .set(STAGES + "/policy_graph/transitions", """
        [{source_id: 9, target_id: 1, probability: 0.3}, {source_id: 9, target_id: 2, probability: 0.7},
         {source_id: 1, target_id: 3, probability: 1}, {source_id: 2, target_id: 3, probability: 1}]""");
        double bound = graph.train(5).lowerBound();

        assertThat(study("january", "01-01", "02-01").standingOn(graph).optimum())
                .isCloseTo(bound, EXACT);
        assertUnfit(study("two", "01-01", "02-01", "03-01").standingOn(graph), "stage 1", "several nodes (1, 2)");
    }

    @Test
    void eachStorageNeedsACoefficient() {
        DatedStudy other = study("other", MONTHS);
        other.files.set(
                "system/hydros.json/hydros/2", other.files.get(TestCase.LOWER).replace("\"id\":8", "\"id\":9"));
        other.files
                .set(
                        TestCase.MODELS + "/2",
                        other.files.get(TestCase.MODELS + "/1").replace(":8", ":9"))
                .set(INITIAL + "/storage/2", "{hydro_id: 9, value_hm3: 100}")
                .remove("scenarios/inflow_seasonal_stats.csv");

        assertUnfit(other.standingOn(study("months", MONTHS).trained(1)), "no coefficient for storage of hydro 9");
    }

    @Test
    void theInflowModelsMustAgree() {
        DatedStudy months =
                study("months", MONTHS).withMonthlySeasons().withLags(1).trained(1);
        DatedStudy halves = study("halves", "01-01", "01-16", "02-01").standingOn(months);

        assertUnfit(halves.withLags(1), "lag 1", "starts on 2030-01-01", "starts on 2030-01-16");
        assertUnfit(halves.withLags(2), "no coefficient for inflow_lag_2 of hydro 3");
        assertUnfit(halves.withMonthlySeasons(), "hydro 3 in season 0 (1 there, 2 here)");
        halves.files.remove(STAGES + "/season_definitions/seasons/11");
        assertUnfit(halves, "monthly cycle of 12 seasons", "monthly cycle of 11 seasons");
    }

    @Test
    void aStudyThatHasSeenHalfOfAPeriodLetsItStandForTheWhole() {
        DatedStudy source = study("source", "01-01", "01-11", "01-21", "02-01", "02-11")
                .withMonthlySeasons()
                .withLags(1)
                .trained(1);
        DatedStudy whole = study("whole", "01-01", "01-11", "01-21")
                .withMonthlySeasons()
                .withLags(1)
                .standingOn(source);
        DatedStudy half =
                study("half", "01-11", "01-21").withMonthlySeasons().withLags(1).standingOn(source);

        // Two storages and two lags come before the running sums.
        double slope = whole.boundary().activeCuts().getFirst().slopes()[4];

        assertThat(slope).isNegative();
        assertThat(half.boundary().activeCuts().getFirst().slopes()[4]).isCloseTo(2 * slope, EXACT);
        assertThat(half.said()).contains("4 copied, 2 blended");
    }

    @Test
    void aStageThatGathersQuartersIsNoSource() {
        DatedStudy source = study("source", "01-01", "02-01", "03-01", "04-01", "07-01")
                .withMonthlySeasons()
                .withLags(1);
        source.files
                .set(STAGES + "/season_definitions/seasons/12", "{id: 13, label: 'Q2', month_start: 4}")
                .set(STAGES + "/stages/3/season_id", "13");

        assertUnfit(study("january", "01-01", "02-01").standingOn(source.trained(1)), "means of the quarters");
    }

    @Test
    void lagsThatOnlyTheCutsReadNeedAPast() {
        DatedStudy months = study("months", MONTHS).withLags(0, 2).trained(1);

        assertThat(study("january", "01-01", "02-01")
                        .standingOn(months)
                        .files
                        .load()
                        .findings())
                .anyMatch(finding -> finding.message().endsWith("policy.boundary read as 0: 1"));
    }

    @Test
    void whatOnlyOneSideHasIsCountedAndStrictForbidsDroppingIt() {
        String battery = """
                {batteries: [{id: %s, name: 'Store', bus_id: 1, operational_start_date: '2000-01-01',
                  capacity_mwh: 100, initial_mwh: 0, max_charge_mw: 10, max_discharge_mw: 10,
                  charge_efficiency: 0.9, discharge_efficiency: 0.9}]}""";
        DatedStudy months = study("months", MONTHS);
        months.files.set("system/batteries.json", battery.formatted(1));
        DatedStudy january = study("january", "01-01", "02-01").standingOn(months.trained(1));
        january.files.set("system/batteries.json", battery.formatted(2));

        january.boundary();

        assertThat(january.said())
                .contains("2 copied, 0 blended, 1 set to 0, 1 dropped")
                .contains("no value at the end of the horizon: stored_energy of battery 2");
        january.files.set(CONFIG + "/policy/boundary/strict", "true");
        assertUnfit(january, "strict", "stored_energy of battery 1");
    }

    @Test
    void theSourcesHardLimitsHoldAndAreNamedWhenOutOfReach() {
        DatedStudy months = study("months", MONTHS);
        months.files
                .table("constraints/hydro_bounds", "hydro_id,stage_id,min_storage_hm3", "3,1,350")
                .remove("system/pumping_stations.json")
                .set(CONFIG + "/modeling/inflow_non_negativity/method", "'none'")
                .set(INITIAL + "/storage/0/value_hm3", "400");
        DatedStudy january = study("january", "01-01", "02-01").standingOn(months.trained(20));
        january.files
                .remove("system/pumping_stations.json")
                .set(CONFIG + "/modeling/inflow_non_negativity/method", "'none'")
                .set(INITIAL + "/storage/0/value_hm3", "400");
        assertThat(january.optimum()).isCloseTo(months.optimum(), EXACT);

        january.files.set(INITIAL + "/storage/0/value_hm3", "100");

        assertThatThrownBy(() -> january.train(1))
                .isInstanceOfSatisfying(
                        SolveFailure.class,
                        failure -> assertThat(Diagnosis.of(january.files.study(), failure)
                                        .lines())
                                .anyMatch(
                                        line -> line.contains("a limit of policy.boundary at stage 0: it must leave")));
    }
}
