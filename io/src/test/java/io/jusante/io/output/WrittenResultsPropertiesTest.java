package io.jusante.io.output;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.jusante.engine.equipment.thermal.Thermal;
import io.jusante.engine.model.Hydro;
import io.jusante.engine.model.HydroStage;
import io.jusante.engine.model.InflowEquation;
import io.jusante.engine.model.InitialConditions;
import io.jusante.engine.model.NegativeInflows;
import io.jusante.engine.model.Noise;
import io.jusante.engine.model.PowerSystem;
import io.jusante.engine.model.Range;
import io.jusante.engine.model.StageUncertainty;
import io.jusante.engine.model.Study;
import io.jusante.engine.model.Uncertainty;
import io.jusante.engine.testing.OneDam;
import io.jusante.engine.testing.RandomGraphs;
import io.jusante.engine.testing.RandomStudies;
import io.jusante.io.output.digest.DigestLayout;
import io.jusante.io.output.digest.Measure;
import io.jusante.io.output.digest.Spread;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.lifecycle.AfterTry;
import net.jqwik.api.lifecycle.BeforeTry;

class WrittenResultsPropertiesTest {
    private static final int SCENARIOS = 2;

    private Path output;

    @BeforeTry
    void makeDirectory() throws IOException {
        output = Files.createTempDirectory("jusante-results");
    }

    @AfterTry
    void removeDirectory() throws IOException {
        try (Stream<Path> files = Files.walk(output)) {
            for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(file);
            }
        }
    }

    @Property(tries = 80, seed = "20300101", shrinking = ShrinkingMode.OFF)
    void waterAndPowerBalanceAndCostsAddUpInTheWrittenFiles(@ForAll long seed) throws IOException {
        Study study = RandomGraphs.any(RandomStudies.study(seed), seed);
        try (StudyRun run = new StudyRun(study, output)) {
            run.scenarios(SCENARIOS).run(2);
        }

        List<WrittenScenario> scenarios = new ArrayList<>();
        for (int number = 0; number < SCENARIOS; number++) {
            WrittenScenario scenario = new WrittenScenario(study, output, number);
            for (int stage = 0; stage < study.stageCount(); stage++) {
                scenario.assertWaterBalances(stage);
                scenario.assertPowerBalances(stage);
                scenario.assertStoredEnergyBalances(stage);
                scenario.assertCostsAddUp(stage);
                scenario.assertHeadsAndOrdersCarryOver(stage);
            }
            scenario.assertOrderedFuelIsPaidOnce();
            scenarios.add(scenario);
        }
        assertTheDigestsAgreeWith(scenarios);
    }

    @Property(tries = 12, seed = "7", shrinking = ShrinkingMode.OFF)
    void aConvergedDeterministicPolicyCostsItsLowerBoundInEveryScenario(@ForAll long seed) throws IOException {
        try (StudyRun run = new StudyRun(twinDams(new Random(seed), 1), output)) {
            run.training().paths(1);
            run.scenarios(9).run(25);

            double bound = run.training().last().lowerBound();
            assertThat(StoredResults.read(output).scenarios().orElseThrow().horizonCosts())
                    .containsOnly(new double[] {bound}, within(1e-6 * (1 + bound)));
        }
    }

    @Property(tries = 15, seed = "7", shrinking = ShrinkingMode.OFF)
    void aTreeWhoseGapHasClosedCostsItsLowerBoundOnAverage(@ForAll long seed) throws IOException {
        try (StudyRun run = new StudyRun(RandomGraphs.tree(twinDams(new Random(seed), 3), seed), output)) {
            run.enumerated().run(50);
            double bound = run.training().last().lowerBound();
            assertThat(StoredResults.read(output).simulation().at("/cost/mean").asDouble())
                    .isCloseTo(bound, within(1e-6 * (1 + bound)));
        }
    }

    /** Two like dams, which can stand in for each other until one of them runs out of water or of turbines. */
    private static Study twinDams(Random random, int openings) {
        OneDam dam = new OneDam();
        IntStream.range(0, 4).forEach(_ -> dam.stage(0));
        Study single = dam.study();
        PowerSystem system = single.system();
        HydroStage data = system.hydros().getFirst().stages().getFirst();
        HydroStage.Limits limits = new HydroStage.Limits(
                Range.upTo(30), Range.NON_NEGATIVE, Range.upTo(30), Range.NON_NEGATIVE, Range.ZERO);
        List<HydroStage> stages = Collections.nCopies(
                4,
                new HydroStage(
                        data.status(),
                        data.storageHm3(),
                        List.of(limits),
                        0,
                        false,
                        0,
                        0,
                        data.production(),
                        null,
                        data.penalties()));
        List<Hydro> twins = List.of(
                new Hydro(0, "Castor", 0, null, null, false, true, stages),
                new Hydro(1, "Pollux", 0, null, null, false, true, stages));
        List<StageUncertainty> inflows = single.uncertainty().stages().stream()
                .map(stage -> new StageUncertainty(
                        new InflowEquation(new double[2], new double[0][], new double[] {1, 1}),
                        stage.transition(),
                        stage.loads(),
                        List.of(),
                        Stream.generate(() -> random.doubles(2, 0, 25).toArray())
                                .limit(openings)
                                .map(inflow -> new Noise(inflow, new double[1], new double[0]))
                                .toList()))
                .toList();
        return new Study(
                single.horizon(),
                PowerSystem.of(List.of(system.buses(), twins, system.all(Thermal.class), List.of())),
                new InitialConditions(
                        random.doubles(2, 20, 90).boxed().toList(),
                        single.initial().pipelines()),
                new Uncertainty(0, 0, new double[0][], NegativeInflows.NONE, inflows));
    }

    private void assertTheDigestsAgreeWith(List<WrittenScenario> scenarios) throws IOException {
        StoredSimulation stored = StoredResults.read(output).scenarios().orElseThrow();
        DigestLayout layout = stored.layout();
        List<Spread> spreads = Spread.ofCells(stored.digests(), stored.weights(), layout.file());
        for (int bus = 0; bus < layout.wholeSystem(); bus++) {
            int region = bus;
            double hydroMw = scenarios.stream()
                    .mapToDouble(scenario -> scenario.hydroMeanMw(1, region) / SCENARIOS)
                    .sum();
            assertThat(spreads.get(layout.cell(Measure.EQUIPMENT, layout.seriesRegion(0, bus)) + 1)
                            .mean())
                    .isCloseTo(hydroMw, within(1e-3));
        }

        double violations = IntStream.range(0, layout.members(Measure.VIOLATION_COST))
                .mapToDouble(rule ->
                        spreads.get(layout.cell(Measure.VIOLATION_COST, rule)).mean())
                .sum();
        double penalties = Stream.of(
                        "hydro_violation_cost",
                        "storage_violation_cost",
                        "filling_target_cost",
                        "inflow_penalty_cost",
                        "generic_violation_cost")
                .flatMap(column -> scenarios.stream().map(scenario -> scenario.presentValue(column)))
                .mapToDouble(cost -> cost / SCENARIOS)
                .sum();

        assertThat(violations).isCloseTo(penalties, within(1 + 1e-5 * penalties));
        assertThat(stored.horizonCosts())
                .containsExactly(
                        scenarios.stream()
                                .mapToDouble(scenario -> scenario.presentValue("immediate_cost"))
                                .toArray(),
                        within(1e-3));
    }
}
