package io.jusante.io.constraints;

import static io.jusante.io.input.TestCase.STAGES;
import static io.jusante.io.input.TestCase.UPPER;
import static org.assertj.core.api.Assertions.assertThat;

import io.jusante.io.input.CaseTest;
import io.jusante.io.input.TestCase;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Of the two blocks of each stage, only those of stage 1 are chronological. */
class StageVariablesTest extends CaseTest {
    private static final String RULE = "block-of-stage-variable";

    @Test
    void aChronologicalBlockEndsWhereTheNextBegins() {
        assertThat(rows(bounded("hydro_storage_initial(3, 0) - 2 * hydro_storage_final(3, 0)", 1)))
                .containsExactly("1/all: 1 HYDRO_STORAGE_INITIAL 0.0, -2 HYDRO_STORAGE_INITIAL 0.1 in [0, 5]");
        assertThat(rows(bounded("hydro_useful_volume_final(3, 1) + hydro_useful_volume_initial(3, 1)", 1)))
                .containsExactly("1/all: 1 HYDRO_STORAGE 0.0, 1 HYDRO_STORAGE_INITIAL 0.1 in [200, 205]");
    }

    @Test
    void aParallelStageKnowsOnlyItsTwoEnds() {
        assertThat(rows(bounded("hydro_storage_initial(3, 0) - hydro_storage_final(3, 1)", 0)))
                .containsExactly("0/all: -1 HYDRO_STORAGE 0.0, 1 HYDRO_STORAGE_INITIAL 0.0 in [0, 5]");
        bounded("hydro_storage_final(3, 0)", 2).assertError(RULE, "generic_constraints", "end of block 0", "stage 2");
        bounded("hydro_useful_volume_initial(3, 1)", 0).assertError(RULE, "Upper", "start of block 1", "stage 0");
        bounded("hydro_storage_final(3, 2)", 1).assertError("unknown-block", "stage 1 has no block 2");
    }

    @Test
    void evaporationIsByBlockOnlyOnAChronologicalStageOfTheCurrentFormat() {
        assertThat(withLake(bounded("hydro_evaporation(3, 0)", 0))
                        .system()
                        .hydros()
                        .getFirst()
                        .stages())
                .extracting(stage -> stage.evaporation().byBlock())
                .containsExactly(false, true, false);
        TestCase classic = withLake(classic().set(STAGES + "/stages/1/block_mode", "'chronological'"));
        assertThat(classic.system().hydros().getFirst().evaporatesByBlock()).isFalse();
    }

    @Test
    void evaporationNamesItsBlockWhereItHasOne() {
        assertThat(rows(withLake(bounded("hydro_evaporation(3, 1)", 1))))
                .containsExactly("1/all: 1 HYDRO_EVAPORATION 0.1 in [0, 5]");
        withLake(bounded("hydro_evaporation(3)", 1)).assertError(RULE, "names no block", "stage 1");
        withLake(bounded("hydro_evaporation(3, 1)", 0)).assertError(RULE, "names block 1", "stage 0");
    }

    @Test
    void aPlantWithOneRateInEveryStageOnlyGetsAWarning() {
        bounded("hydro_evaporation(3)", 1).assertWarning(RULE, "names no block");
        bounded("hydro_evaporation(3, 1)", 0).assertWarning(RULE, "names block 1");
    }

    private TestCase bounded(String expression, int stage) {
        return current()
                .set(STAGES + "/stages/1/block_mode", "'chronological'")
                .set(
                        "constraints/generic_constraints.json",
                        "{constraints: [{id: 0, name: 'Rule', expression: '%s', slack: {enabled: false}}]}"
                                .formatted(expression))
                .table(
                        "constraints/generic_constraint_bounds",
                        "constraint_id,stage_id,block_id,bound_lower,bound_upper",
                        "0," + stage + ",,0,5");
    }

    private static TestCase withLake(TestCase files) {
        return files.set(UPPER + "/evaporation/coefficients_mm", "[9, 9, 9, 9, 9, 9, 9, 9, 9, 9, 9, 9]")
                .table("system/hydro_geometry", "hydro_id,volume_hm3,height_m,area_km2", "3,0,10,5", "3,900,30,50");
    }

    private static List<String> rows(TestCase files) {
        files.assertClean();
        return SmallSystem.rows(files.system().constraints().getFirst());
    }
}
