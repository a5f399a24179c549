package io.jusante.engine.training;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.assertj.core.api.Assertions.within;

import io.jusante.engine.diagnosis.Diagnosis;
import io.jusante.engine.equipment.hydro.HydroKind;
import io.jusante.engine.model.GenericConstraint;
import io.jusante.engine.model.Hydro;
import io.jusante.engine.model.HydroStage;
import io.jusante.engine.model.InflowEquation;
import io.jusante.engine.model.InitialConditions;
import io.jusante.engine.model.NegativeInflows;
import io.jusante.engine.model.Noise;
import io.jusante.engine.model.Range;
import io.jusante.engine.model.StageUncertainty;
import io.jusante.engine.model.Study;
import io.jusante.engine.model.TravelTime;
import io.jusante.engine.model.Uncertainty;
import io.jusante.engine.stage.SolveFailure;
import io.jusante.engine.testing.OneDam;
import io.jusante.engine.testing.Training;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The system of {@link OneDam}, with a second, empty dam below the first. */
class TransitTrainingTest {
    /** The 45 hm3 give 50 MW in the first stage, and the same again below in the second. */
    @Test
    void waterIsWorthWhatItMakesWhereItArrives() {
        assertBoundsMeetAt(withLowerDam(twoDryStages(), OneDam.HOURS), 2 * 50 * 50);
    }

    /** Only 20 m3/s may set out at first, which leaves 20 MW of deficit. Then the dams give 30 and 20 MW. */
    @Test
    void aLimitOnWhatArrivesIsPreparedFor() {
        Study study = withLowerDam(twoDryStages().constraint(lowerInflow(Range.atMost(20))), OneDam.HOURS);

        assertBoundsMeetAt(study, 60 * 50 + 20 * 1000 + 50 * 50);
    }

    @Test
    void theDiagnosisNamesTheWaterThatHadToBeUnderWay() {
        Study study = withLowerDam(twoDryStages().constraint(lowerInflow(Range.atLeast(60))), OneDam.HOURS);

        try (Training training = new Training(study)) {
            SolveFailure failure = catchThrowableOfType(SolveFailure.class, () -> training.upTo(5));
            assertThat(String.join("\n", Diagnosis.of(study, failure).lines()))
                    .contains("must leave at least 54 hm3 in transit at lag 1 to Lower");
        }
    }

    /** Of the 30 m3/s, half arrive after one turn and half after two, so the dams give 30, 45 and then 60 MW. */
    @Test
    void aCycleCarriesWaterIntoItsNextTurns() {
        Study study = withLowerDam(new OneDam().discount(0.5).stage(30).cycleTo(0), 1.5 * OneDam.HOURS);

        assertBoundsMeetAt(study, 60 * 50 + 10 * 1000 + 0.5 * 55 * 50 + 0.25 / (1 - 0.5) * 40 * 50);
    }

    /** The one flood sends 900 m3/s or more to a dam that takes 500, so there is no optimum to bound. */
    @Test
    void noBoundIsGuaranteedWhileAFloodThatNoPathHasMetCanBreakALimitBelow() {
        OneDam upper = new OneDam().stage(0, 0, 0, 0, 0, 0, 0, 1000).stage(0);
        Study study = withLowerDam(upper.constraint(lowerInflow(Range.atMost(500))), OneDam.HOURS);

        try (Training training = new Training(study).paths(1).innerBoundEvery(1).upTo(1)) {
            assertThat(training.last().innerUpperBound()).isNull();
        }
    }

    @Test
    void aLimitThatMoreWaterCannotBreakLeavesTheBound() {
        OneDam upper = new OneDam().stage(0, 0, 0, 0, 0, 0, 0, 1000).stage(0);
        Study study = withLowerDam(upper.constraint(lowerInflow(Range.atLeast(0))), OneDam.HOURS);

        try (Training training = new Training(study).paths(1).innerBoundEvery(1).upTo(1)) {
            assertThat(training.last().innerUpperBound())
                    .isGreaterThanOrEqualTo(training.last().lowerBound());
        }
    }

    private static void assertBoundsMeetAt(Study study, double costPerHour) {
        double optimum = OneDam.HOURS * costPerHour;
        try (Training training =
                new Training(study).paths(1).innerBoundEvery(12).upTo(12)) {
            assertThat(training.last().lowerBound()).isCloseTo(optimum, within(1e-6 * optimum));
            assertThat(training.last().innerUpperBound()).isCloseTo(optimum, within(1e-6 * optimum));
        }
    }

    private static OneDam twoDryStages() {
        return new OneDam().storage(45).stage(0).stage(0);
    }

    private static GenericConstraint lowerInflow(Range bounds) {
        GenericConstraint.Term inflow = new GenericConstraint.Term(1, HydroKind.INFLOW, 1, 0);
        return new GenericConstraint(
                0, "River", null, List.of(new GenericConstraint.Row(1, 0, List.of(inflow), bounds)));
    }

    private static Study withLowerDam(OneDam upper, double travelHours) {
        Study study = upper.study();
        List<HydroStage> dam = study.system().hydros().getFirst().stages();
        List<Double> empty = Collections.nCopies(new TravelTime(study.horizon(), travelHours).deepestLag(), 0.0);
        List<Hydro> hydros = List.of(
                new Hydro(3, "Upper", 0, 1, null, false, true, dam, travelHours, List.of(), List.of()),
                new Hydro(4, "Lower", 0, null, null, false, true, dam, 0, empty, List.of()));
        List<StageUncertainty> random = study.uncertainty().stages().stream()
                .map(TransitTrainingTest::withDryRiver)
                .toList();
        return new Study(
                study.horizon(),
                study.system().with(hydros),
                new InitialConditions(
                        List.of(study.initial().storageHm3().getFirst(), 0.0),
                        study.initial().pipelines()),
                new Uncertainty(0, 0, new double[0][], NegativeInflows.NONE, random));
    }

    private static StageUncertainty withDryRiver(StageUncertainty stage) {
        List<Noise> openings = stage.openings().stream()
                .map(opening -> new Noise(new double[] {opening.inflow()[0], 0}, new double[1], new double[0]))
                .toList();
        return new StageUncertainty(
                new InflowEquation(new double[2], new double[0][], new double[] {1, 0}),
                stage.transition(),
                stage.loads(),
                List.of(),
                openings);
    }
}
