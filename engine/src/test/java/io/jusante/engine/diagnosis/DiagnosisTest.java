package io.jusante.engine.diagnosis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import io.jusante.engine.equipment.thermal.ThermalKind;
import io.jusante.engine.model.GenericConstraint;
import io.jusante.engine.model.Graph;
import io.jusante.engine.model.Range;
import io.jusante.engine.model.Study;
import io.jusante.engine.stage.SolveFailure;
import io.jusante.engine.testing.OneDam;
import io.jusante.engine.testing.Training;
import java.util.List;
import org.junit.jupiter.api.Test;

class DiagnosisTest {

    @Test
    void aStorageFloorOutOfReachIsTracedBackToTheFirstStage() {
        Diagnosis diagnosis =
                diagnose(new OneDam().stage(0).stage(10).minimumStorage(1, 45).study());

        assertThat(diagnosis.lines().getFirst()).contains("stage 1", "opening 0", "infeasible");
        assertThat(diagnosis.lines().subList(1, 3))
                .containsExactly(
                        "  - minimum storage of Três Irmãos at stage 1 (hydro 3): 45",
                        "  - water balance of Três Irmãos at stage 1 (hydro 3): it starts with 0 hm3 and its own inflow is 10 m3/s");
        assertThat(diagnosis.lines().subList(3, 6))
                .containsExactly(
                        "No policy can prepare for that:",
                        "  - for opening 0 of stage 1, stage 0 must leave at least 36 hm3 in Três Irmãos (hydro 3)",
                        "But at stage 0 (iteration 1, opening 0) these cannot all hold:");
        assertThat(diagnosis.lines().get(7)).contains("water balance", "at stage 0", "starts with 0 hm3");
        assertThat(diagnosis.lpText()).contains(" 45 <= storage__hydro_3_Tres_Irmaos <= 90\n");
    }

    @Test
    void aLongChainOfCausesShowsBothItsEnds() {
        OneDam dam = new OneDam().storage(10);
        for (int stage = 0; stage < 20; stage++) {
            dam.stage(5, 1);
        }
        Diagnosis diagnosis = diagnose(dam.minimumStorage(19, 45).study());

        assertThat(diagnosis.stage()).isEqualTo(19);
        assertThat(diagnosis.lines())
                .containsSubsequence(
                        "  - for opening 1 of stage 19, stage 18 must leave at least 44.1 hm3 in Três Irmãos (hydro 3)",
                        "  - and so on, through 11 more stages",
                        "  - for opening 1 of stage 1, stage 0 must leave at least 27.9 hm3 in Três Irmãos (hydro 3)");
    }

    @Test
    void aCycleThatLosesWaterForEverIsInfeasible() {
        Study leaking = new OneDam()
                .storage(90)
                .discount(0.9)
                .stage(10, -20)
                .stage(5)
                .cycleTo(0)
                .study();

        assertThat(diagnose(leaking).lines()).contains("No policy can prepare for that:");
    }

    @Test
    void aHardConstraintIsNamedWithTheCapacityThatItExceeds() {
        List<GenericConstraint.Term> output = List.of(new GenericConstraint.Term(1, ThermalKind.GENERATION, 0, 0));
        GenericConstraint rule = new GenericConstraint(
                0, "must run", null, List.of(new GenericConstraint.Row(0, null, output, Range.atLeast(70))));

        assertThat(diagnose(new OneDam().stage(0).constraint(rule).study())
                        .lines()
                        .subList(1, 4))
                .containsExactly(
                        "  - bound of must run at stage 0 (constraint 0): at least 70",
                        "  - maximum generation of Gas at stage 0 (thermal 8, block 0 all day): 60",
                        "Relax one of them, or enable the constraint's slack so that it can be missed at a price.");
    }

    @Test
    void anExportedLpReadsInTheWordsOfTheCase() {
        Study study = new OneDam().stage(0).storage(12.5).study();

        assertThat(LpText.ofNode(study, new Graph(study).root()))
                .contains("Minimize\n cost: + 12500 generation__thermal_8_Gas__block_0")
                .contains(" water_balance__hydro_3_Tres_Irmaos: + storage__hydro_3_Tres_Irmaos")
                .contains("+ 0.9 spillage__hydro_3_Tres_Irmaos__block_0 = 12.5\n")
                .endsWith("End\n");
    }

    @Test
    void aTreeThatIsTooLargeOrEndlessIsRefused() {
        OneDam bushy = new OneDam();
        for (int stage = 0; stage < 40; stage++) {
            bushy.stage(10, 20, 30);
        }
        assertThatThrownBy(() -> WholeTree.solve(bushy.study())).hasMessageContaining("the limit is 500,000");
        assertThatThrownBy(
                        () -> WholeTree.solve(new OneDam().stage(1).cycleTo(0).study()))
                .hasMessageContaining("cyclic");
    }

    private static Diagnosis diagnose(Study study) {
        try (Training training = new Training(study).threads(2)) {
            SolveFailure failure = catchThrowableOfType(SolveFailure.class, () -> training.upTo(20));
            assertThat(failure.location().infeasible()).isTrue();
            return Diagnosis.of(study, failure);
        }
    }
}
