package io.jusante.io.hydro;

import static io.jusante.io.input.TestCase.INITIAL;
import static io.jusante.io.input.TestCase.LOWER;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import io.jusante.engine.model.Hydro;
import io.jusante.engine.model.HydroStage;
import io.jusante.engine.model.HydroStage.Status;
import io.jusante.engine.model.Range;
import io.jusante.io.input.CaseTest;
import io.jusante.io.input.TestCase;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StorageAndFillingTest extends CaseTest {

    private static final String BOUNDS = "constraints/hydro_bounds";
    private static final String INFLOW_HEADER = "hydro_id,stage_id,filling_inflow_m3s";

    @Test
    void everyOperatingPlantHasAStorage() {
        classic()
                .remove(INITIAL + "/storage/1")
                .assertError("missing-storage", INITIAL, "hydro 8 (Lower)", "--cobre-compat");
    }

    @Test
    void aPlantThatEntersLaterHasAStorageToo() {
        classic()
                .set(LOWER + "/entry_stage_id", "1")
                .remove(INITIAL + "/storage/1")
                .assertError("missing-storage", "hydro 8");
    }

    @Test
    void forCobreAPlantWithoutAStorageStartsEmpty() {
        TestCase files = classic().remove(INITIAL + "/storage/1").cobreCompat();

        files.assertWarning("missing-storage", "hydro 8");
        assertThat(files.study().initial().storageHm3()).containsExactly(500.0, 0.0);
    }

    @ParameterizedTest
    @ValueSource(strings = {"99", "901"})
    void storageLiesWithinTheReservoirsLimits(String hm3) {
        classic()
                .set(INITIAL + "/storage/0/value_hm3", hm3)
                .assertError("storage-out-of-range", "hydro 3", hm3, "100", "900");
    }

    @Test
    void bothListsAreRequiredEvenIfEmpty() {
        classic().remove(INITIAL + "/filling_storage").assertError("missing-value", "filling_storage");
    }

    @Test
    void aPlantIsListedOnce() {
        classic().set(INITIAL + "/storage/2", "{hydro_id: 3, value_hm3: 500}").assertError("repeated-entry", "hydro 3");
    }

    @Test
    void aListedPlantExists() {
        classic().set(INITIAL + "/storage/2", "{hydro_id: 77, value_hm3: 500}").assertError("unknown-id", "77");
    }

    @Test
    void aFillingPlantHasAFillingStorage() {
        filling().set(INITIAL + "/filling_storage", "[]").assertError("missing-storage", "filling_storage", "hydro 8");
    }

    @ParameterizedTest
    @ValueSource(strings = {"-1", "101"})
    void fillingStorageLiesWithinTheDeadVolume(String hm3) {
        filling()
                .set(INITIAL + "/filling_storage/0/value_hm3", hm3)
                .assertError("storage-out-of-range", "hydro 8", hm3, "100");
    }

    @Test
    void aPlantIsNotInBothLists() {
        filling().set(INITIAL + "/storage/1", "{hydro_id: 8, value_hm3: 500}").assertError("repeated-entry", "hydro 8");
    }

    @Test
    void aPlantWithoutFillingIsNotInFillingStorage() {
        filling().remove(LOWER + "/filling").assertError("storage-in-wrong-list", "move the entry to storage");
    }

    @Test
    void fillingStartsAtAStudyStage() {
        filling().set(LOWER + "/filling/start_stage_id", "-1").assertError("unknown-stage", "start_stage_id");
    }

    @ParameterizedTest
    @ValueSource(strings = {"null", "0"})
    void fillingNeedsALaterEntry(String entry) {
        filling().set(LOWER + "/entry_stage_id", entry).assertError("filling-without-later-entry", "hydro 8");
    }

    @Test
    void aFillingPlantHoldsWaterBackAndMakesNoPower() {
        Hydro hydro = filling()
                .table(BOUNDS, INFLOW_HEADER, "8,1,35")
                .system()
                .hydros()
                .getLast();

        assertThat(hydro.fillsDeadVolume()).isTrue();
        assertThat(hydro.stages())
                .extracting(HydroStage::status, HydroStage::fillingInflowM3s, HydroStage::fillingDeadline)
                .containsExactly(
                        tuple(Status.FILLING, 10.0, false),
                        tuple(Status.FILLING, 35.0, true),
                        tuple(Status.OPERATING, 0.0, false));
        assertThat(hydro.stages().getFirst().blocks().getFirst().turbinedM3s()).isEqualTo(Range.ZERO);
    }

    @Test
    void aPlantIsAbsentBeforeItFills() {
        assertThat(filling()
                        .set(LOWER + "/filling/start_stage_id", "1")
                        .system()
                        .hydros()
                        .getLast()
                        .stages())
                .extracting(HydroStage::status)
                .containsExactly(Status.ABSENT, Status.FILLING, Status.OPERATING);
    }

    @Test
    void aScheduleThatJustFillsTheDeadVolumeIsEnough() {
        // 10 m3/s for two stages of 700 hours bring 50.4 hm3.
        filling().assertClean();
    }

    @Test
    void aScheduleThatFallsShortIsSuspect() {
        filling()
                .table(BOUNDS, INFLOW_HEADER, "8,1,5")
                .assertWarning("filling-insufficient", "hydros.json", "hydro 8", "37.8", "50.4");
    }

    @Test
    void aScheduleThatOutlastsTheStudyCannotBeJudged() {
        filling()
                .set(LOWER + "/entry_stage_id", "9")
                .set(LOWER + "/filling/filling_inflow_m3s", "1")
                .assertClean();
    }

    @Test
    void aFillingInflowIsOnlyForFillingStages() {
        filling().table(BOUNDS, INFLOW_HEADER, "8,2,5").assertError("not-filling", "filling_inflow_m3s", "hydro 8");
    }

    @Test
    void aFillingInflowIsOnlyForFillingPlants() {
        filling().table(BOUNDS, INFLOW_HEADER, "3,0,5").assertError("not-filling", "hydro 3");
    }

    @Test
    void noFillingStageLiesInACycle() {
        filling().cyclingBackTo(2).assertClean();
        filling().cyclingBackTo(1).assertError("filling-in-cycle", "hydro 8", "stage 1");
    }

    private TestCase filling() {
        return classic()
                .set(LOWER + "/filling", "{start_stage_id: 0, filling_inflow_m3s: 10}")
                .set(LOWER + "/entry_stage_id", "2")
                .remove(INITIAL + "/storage/1")
                .set(INITIAL + "/filling_storage", "[{hydro_id: 8, value_hm3: 49.6}]");
    }
}
