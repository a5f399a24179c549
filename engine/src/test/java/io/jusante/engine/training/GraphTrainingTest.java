package io.jusante.engine.training;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.assertj.core.api.Assertions.within;

import io.jusante.engine.diagnosis.Diagnosis;
import io.jusante.engine.diagnosis.WholeTree;
import io.jusante.engine.equipment.hydro.HydroKind;
import io.jusante.engine.model.GenericConstraint;
import io.jusante.engine.model.Graph;
import io.jusante.engine.model.Node;
import io.jusante.engine.model.Node.Edge;
import io.jusante.engine.model.Range;
import io.jusante.engine.model.Study;
import io.jusante.engine.settings.CutSelectionSettings;
import io.jusante.engine.settings.CutSelectionSettings.Lazy;
import io.jusante.engine.settings.CutSelectionSettings.Method;
import io.jusante.engine.settings.Stopping;
import io.jusante.engine.stage.SolveFailure;
import io.jusante.engine.testing.OneDam;
import io.jusante.engine.testing.RandomGraphs;
import io.jusante.engine.testing.RandomStudies;
import io.jusante.engine.testing.Training;
import io.jusante.policy.Cut;
import io.jusante.policy.IterationRecord;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;

class GraphTrainingTest {
    private static final int DRY = 0;
    private static final int WET = 1;

    /** Without water, 60 MW of gas and 40 of deficit. With 100 m3/s, nothing. */
    private static final double DRY_STAGE = OneDam.HOURS * (60 * 50 + 40 * 1000);

    private static final Stopping CLOSED_GAP =
            new Stopping(List.of(new Stopping.IterationLimit(200), new Stopping.Gap(0.05, 1e-6)), false);

    /** The root is dry. The next stage is dry at 0.7, and the last at 0.7 x 0.8 + 0.3 x 0.1. */
    @Test
    void aMarkovChainWeighsEachStateByTheWaysToIt() {
        try (Training training = new Training(climate(new OneDam())).upTo(10)) {
            assertThat(training.last().lowerBound())
                    .isCloseTo(DRY_STAGE * (1 + 0.7 + 0.59) - savedByStoring(), within(1e-3));
            assertThat(training.policy().pools()).hasSize(4);
        }
    }

    /** A wet stage burns gas at 50 $/MWh to hold back 40 m3/s, which save deficit at 1,000 one time in ten. */
    private static double savedByStoring() {
        return 0.3 * OneDam.HOURS * 40 * (0.1 * 1000 - 50);
    }

    /** The tail of 0.5 is the dry child (0.2) and 0.3 of the wet one, so dry weighs 0.5 x 0.2 + 0.5 x 0.4. */
    @Test
    void anEnumeratedTreeStopsOnItsExactRiskAdjustedCost() {
        Study study = withNodes(
                new OneDam().stage(0).stage(0, 100).risk(0.5, 0.5),
                node(7, 0, DRY, new Edge(1, 0.2), new Edge(2, 0.8)),
                node(1, 1, DRY),
                node(2, 1, WET));

        try (Training training = new Training(study).enumerated()) {
            assertThat(training.until(CLOSED_GAP)).isEqualTo(Termination.GAP);
            assertThat(training.last().exact()).isTrue();
            assertThat(training.last().upperBoundMean()).isCloseTo(1.3 * DRY_STAGE, within(1e-3));
        }
    }

    @Test
    void pathsGoDepthFirstAndPoolsByIdWithTheLeavesLast() {
        Graph graph = new Graph(climate(new OneDam()));

        assertThat(graph.path(2)).extracting(Node::id).containsExactly(9, 2, 3);
        assertThat(graph.pathProbabilities()).containsExactly(new double[] {0.56, 0.14, 0.03, 0.27}, within(1e-15));
        assertThat(graph.nodes()).extracting(graph::pool).containsExactly(2, 0, 1, 3, 3);
    }

    /** The boundary pays 100 million whatever happens, so a node that took its future cost as 0 would lift the bound. */
    @Test
    void aNodeThatNoPathVisitsGetsAFirstCutUnderANegativeBoundary() {
        try (Training training = new Training(climate(new OneDam())).paths(1)) {
            training.policy().pools().getLast().cuts().append(List.of(new Cut(Cut.INHERITED, 0, -1e5, new double[1])));

            training.upTo(20);

            double optimum = DRY_STAGE * 2.29 - savedByStoring() - 1e8;
            assertThat(training.policy().history()).allMatch(record -> record.lowerBound() < optimum + 1e-3);
            assertThat(training.last().lowerBound()).isCloseTo(optimum, within(1e-3));
        }
    }

    @Test
    void selectionKeepsTheInheritedCutsOfANodeThatNoPathHasVisited() {
        CutSelectionSettings selection = new CutSelectionSettings(Method.LML1, 1, 0, 0, null, Lazy.DEFAULT);
        try (Training training = new Training(climate(new OneDam())).paths(1).selection(selection)) {
            List.of(0, 1)
                    .forEach(pool -> training.policy()
                            .pool(pool)
                            .cuts()
                            .append(List.of(new Cut(Cut.INHERITED, 0, 0, new double[1]))));

            training.upTo(1);

            assertThat(training.policy().pools())
                    .filteredOn(pool -> pool.states().isEmpty() && pool.cuts().size() > 0)
                    .singleElement()
                    .matches(pool -> pool.cuts().isActive(0));
        }
    }

    @Test
    void aLimitThatOnlyOneClimateBreaksIsTracedToItsNodes() {
        Study study = climate(new OneDam().minimumStorage(2, 45));

        try (Training training = new Training(study)) {
            SolveFailure failure = catchThrowableOfType(SolveFailure.class, () -> training.upTo(20));

            assertThat(String.join("\n", Diagnosis.of(study, failure).lines()))
                    .contains("the LP of stage 2 (node 3) is infeasible", "for node 1 of stage 1, stage 0 must leave");
        }
    }

    /** One thread solves the outcomes of a stage as a bundle, which is run again to find the first that fails. */
    @Test
    void aLimitThatNoStateCanKeepIsDiagnosedOnAGraphAndOnAChain() {
        Study graph = climate(new OneDam().constraint(rainAtTheEnd()));
        Study chain = new OneDam()
                .stage(0)
                .stage(100)
                .stage(0, 10, 20, 30, 40, 50, 60, 70, 80, 90)
                .constraint(rainAtTheEnd())
                .study();

        for (Study study : List.of(chain, graph)) {
            try (Training training = new Training(study).paths(1)) {
                SolveFailure failure = catchThrowableOfType(SolveFailure.class, () -> training.upTo(1));

                assertThat(String.join("\n", Diagnosis.of(study, failure).lines()))
                        .contains("the LP of stage 2", "Rain");
            }
        }
    }

    @Test
    void aGapOfZeroIsMetWithinRounding() {
        double bound = 26_248_341.5;

        assertThat(new Stopping.Gap(0.0, null).isMet(bound, Math.nextUp(bound))).isTrue();
        assertThat(new Stopping.Gap(null, 0.0).isMet(bound, Math.nextUp(bound))).isTrue();
        assertThat(new Stopping.Gap(0.0, 0.0).isMet(bound, bound + 0.001)).isFalse();
    }

    @Test
    void whatHasNoProbabilityBindsNothing() {
        Study study = withNodes(
                new OneDam().stage(0).stage(0, 150).minimumStorage(1, 45),
                node(0, 0, DRY, new Edge(1, 0), new Edge(2, 1)),
                node(1, 1, DRY),
                node(2, 1, WET));

        try (Training training = new Training(study).enumerated()) {
            assertThat(training.until(CLOSED_GAP)).isEqualTo(Termination.GAP);
            assertThat(training.last().upperBoundMean()).isCloseTo(DRY_STAGE, within(1e-3));
        }
    }

    @Test
    void aLimitThatNoStateCanKeepBeyondAnEdgeOfNoProbabilitySpoilsNoBound() {

        Study study = withNodes(
                new OneDam().stage(0).stage(0, 100).stage(0, 100).constraint(rainAtTheEnd()),
                node(0, 0, DRY, new Edge(1, 0), new Edge(2, 1)),
                node(1, 1, DRY, new Edge(3, 1)),
                node(2, 1, WET, new Edge(4, 1)),
                node(3, 2, DRY),
                node(4, 2, WET));
        try (Training training = new Training(study).enumerated().innerBoundEvery(1)) {
            assertThat(training.until(CLOSED_GAP)).isEqualTo(Termination.GAP);
            assertThat(training.last().upperBoundMean()).isCloseTo(DRY_STAGE, within(1e-3));
            assertThat(training.last().innerUpperBound()).isCloseTo(DRY_STAGE, within(1e-3));
            assertThat(training.policy().feasibilityCutCount()).isZero();
        }
    }

    @Property(tries = 60, seed = "21", shrinking = ShrinkingMode.OFF)
    void enumerationEnclosesTheOptimumAndClosesOnItOnAnyNumberOfThreads(@ForAll long seed, @ForAll boolean shortcuts) {
        Study study = RandomGraphs.tree(RandomStudies.study(seed), seed);
        double optimum = WholeTree.solve(study);
        double slack = 1e-8 * Math.abs(optimum) + 0.05;

        try (Training one = new Training(study).enumerated().shortcuts(shortcuts);
                Training three =
                        new Training(study).enumerated().shortcuts(shortcuts).threads(3)) {
            assertThat(one.until(CLOSED_GAP)).isEqualTo(Termination.GAP);
            for (IterationRecord record : one.policy().history()) {
                assertThat(optimum).isBetween(record.lowerBound() - slack, record.upperBoundMean() + slack);
            }
            three.until(CLOSED_GAP);
            assertThat(three.cutBits()).isEqualTo(one.cutBits());
        }
    }

    /** After a dry root, dry stays dry at 0.8, and wet turns dry at 0.1. */
    private static Study climate(OneDam dam) {
        return withNodes(
                dam.stage(0).stage(0, 100).stage(0, 100),
                node(9, 0, DRY, new Edge(1, 0.7), new Edge(2, 0.3)),
                node(1, 1, DRY, new Edge(3, 0.8), new Edge(4, 0.2)),
                node(2, 1, WET, new Edge(3, 0.1), new Edge(4, 0.9)),
                node(3, 2, DRY),
                node(4, 2, WET));
    }

    /** An inflow of at least 50 m3/s at the third stage, which no decision can bring about. */
    private static GenericConstraint rainAtTheEnd() {
        GenericConstraint.Term inflow = new GenericConstraint.Term(1, HydroKind.INFLOW, 0, 0);
        return new GenericConstraint(
                0, "Rain", null, List.of(new GenericConstraint.Row(2, 0, List.of(inflow), Range.atLeast(50))));
    }

    private static Node node(int id, int stage, int scenario, Edge... edges) {
        return new Node(id, stage, scenario, "", List.of(edges));
    }

    private static Study withNodes(OneDam dam, Node... nodes) {
        Study chain = dam.study();
        return new Study(chain.horizon(), chain.system(), chain.initial(), chain.uncertainty(), List.of(nodes));
    }
}
