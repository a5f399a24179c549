package io.jusante.io.hydro;

import static io.jusante.io.input.TestCase.INITIAL;
import static io.jusante.io.input.TestCase.LOWER;
import static io.jusante.io.input.TestCase.PENALTIES;
import static io.jusante.io.input.TestCase.UPPER;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.jusante.engine.diagnosis.WholeTree;
import io.jusante.engine.model.HydroStage;
import io.jusante.io.input.CaseTest;
import io.jusante.io.input.TestCase;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The lower plant has a dead volume of 100 hm3, and 1 m3/s brings 2.52 hm3 in a stage. */
class FillingFloorsTest extends CaseTest {
    private static final String BOUNDS = "constraints/hydro_bounds";
    private static final String RATES = "hydro_id,stage_id,filling_min_rate_m3s";
    private static final String STORAGE = INITIAL + "/filling_storage/0/value_hm3";

    @Test
    void eachFloorLeavesWhatTheLaterStagesAreToBring() {
        assertFloors(filling(current()), 74.8, 100, 0);
        assertFloors(filling(classic()), 74.8, 100, 0);
        assertFloors(filling(current()).table(BOUNDS, RATES, "8,1,20"), 49.6, 100, 0);
        assertFloors(filling(current()).table(BOUNDS, RATES, "8,1,50"), 0, 100, 0);
    }

    @Test
    void floorsFollowEachStagesMinimumStorage() {
        String header = "hydro_id,stage_id,min_storage_hm3";
        assertFloors(filling(current()).table(BOUNDS, header, "8,0,60"), 60, 100, 0);
        assertFloors(filling(current()).table(BOUNDS, header, "8,1,110"), 84.8, 110, 0);
    }

    @Test
    void everyFloorThatIsMissedIsPaidFor() {
        TestCase files = filling(current())
                .remove(UPPER + "/downstream_id")
                .table(
                        "scenarios/inflow_seasonal_stats",
                        "hydro_id,stage_id,mean_m3s,std_m3s",
                        "3,0,80,0",
                        "3,1,80,0",
                        "3,2,80,0",
                        "8,0,4,0",
                        "8,1,4,0",
                        "8,2,4,0");
        String price = PENALTIES + "/hydro/filling_target_violation_cost";
        double cost = WholeTree.solve(files.set(price, "50000").study());

        // 6 m3/s too few leave it 15.12 hm3 under the first floor, and twice that under the second.
        assertThat(WholeTree.solve(files.set(price, "51000").study()) - cost).isCloseTo(1000 * 45.36, within(0.01));
    }

    @Test
    void floorsReplaceTheOtherTargets() {
        assertThat(stages(filling(current())))
                .noneMatch(stage -> stage.fillingDeadline() || stage.fillingInflowM3s() > 0);
    }

    @Test
    void theRatesMustFillTheDeadVolume() {
        filling(current()).assertClean();
        filling(current())
                .table(BOUNDS, RATES, "8,1,5")
                .assertError("filling-insufficient", "hydros.json", "hydro 8", "37.8", "50.4");
    }

    @Test
    void anEntryAtOrPastTheHorizonIsWarnedOf() {
        TestCase files = filling(current()).set(LOWER + "/entry_stage_id", "3");
        files.assertWarning("filling-past-horizon", "hydro 8", "entry_stage_id", "is 3");
        assertFloors(files, 49.6, 74.8, 100);

        files.set(LOWER + "/entry_stage_id", "4").assertWarning("filling-past-horizon", "no storage floor");
        assertFloors(files, 0, 0, 0);
    }

    @Test
    void thePlantEntersLaterAndNeverLeaves() {
        filling(current()).remove(LOWER + "/entry_stage_id").assertError("filling-without-later-entry", "hydro 8");
        filling(current()).set(LOWER + "/entry_stage_id", "0").assertError("filling-without-later-entry", "that is 0");
        filling(current()).set(LOWER + "/exit_stage_id", "7").assertError("filling-with-exit", "hydro 8", "is 7");
    }

    @Test
    void itStartsUnderItsDeadVolumeAndEmptyUnlessFillingIsUnderWay() {
        filling(current())
                .set(STORAGE, "100")
                .assertError("storage-out-of-range", "initial_conditions.json", "hydro 8", "is 100");
        filling(current()).set(STORAGE, "-1").assertError("storage-out-of-range", "is -1");
        filling(current())
                .set(LOWER + "/filling/start_stage_id", "1")
                .assertError("storage-before-filling", "hydro 8", "49.6", "stage 1");
    }

    @Test
    void aRateThatNothingReadsIsWarnedOf() {
        filling(current()).table(BOUNDS, RATES, "8,2,5").assertWarning("not-filling", "hydro_bounds", "to stage 1");
        current().table(BOUNDS, RATES, "3,0,5").assertWarning("not-filling", "hydro 3");
    }

    @Test
    void aPlantFillsByOneRule() {
        filling(classic())
                .set(LOWER + "/filling/filling_inflow_m3s", "4")
                .assertError("two-filling-rules", "hydro 8", "4", "10");
        filling(current())
                .set(LOWER + "/filling/filling_inflow_m3s", "4")
                .assertError("retired-name", "filling_min_rate_m3s");
    }

    @Test
    void usefulVolumeLeavesOutTheDeadVolumeAlsoWhileItFills() {
        TestCase files = filling(current())
                .set(LOWER + "/filling", "{start_stage_id: 1, filling_min_rate_m3s: 50}")
                .set(STORAGE, "0")
                .set(
                        "constraints/generic_constraints.json/constraints",
                        "[{id: 0, name: 'c', expression: 'hydro_useful_volume_final(8)', slack: {enabled: false}}]")
                .table(
                        "constraints/generic_constraint_bounds",
                        "constraint_id,stage_id,bound_upper",
                        "0,0,5",
                        "0,1,5",
                        "0,2,5");

        assertThat(files.system().constraints().getFirst().rows())
                .extracting(row -> row.bounds().max())
                .containsExactly(5.0, 105.0, 105.0);
    }

    private static void assertFloors(TestCase files, double... hm3) {
        assertThat(stages(files).stream()
                        .mapToDouble(HydroStage::fillingFloorHm3)
                        .toArray())
                .containsExactly(hm3, within(1e-9));
    }

    private static List<HydroStage> stages(TestCase files) {
        return files.system().hydros().getLast().stages();
    }

    private static TestCase filling(TestCase files) {
        return files.set(LOWER + "/filling", "{start_stage_id: 0, filling_min_rate_m3s: 10}")
                .set(LOWER + "/entry_stage_id", "2")
                .remove(INITIAL + "/storage/1")
                .set(INITIAL + "/filling_storage", "[{hydro_id: 8, value_hm3: 49.6}]");
    }
}
