package io.jusante.io.production;

import static io.jusante.io.input.TestCase.MODELS;
import static io.jusante.io.input.TestCase.UPPER;
import static org.assertj.core.api.Assertions.assertThat;

import io.jusante.engine.model.HydroStage;
import io.jusante.engine.model.Production;
import io.jusante.engine.model.Production.Constant;
import io.jusante.engine.model.Production.Plane;
import io.jusante.engine.model.Production.Planes;
import io.jusante.io.input.CaseTest;
import io.jusante.io.input.TestCase;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProductionModelsTest extends CaseTest {

    private static final String PLANES = "system/fpha_hyperplanes";
    private static final String PLANE_HEADER = "hydro_id,stage_id,plane_id,gamma_0,gamma_v,gamma_q,gamma_s,kappa";
    private static final String TABLE = "system/hydro_energy_productivity";
    private static final String TABLE_HEADER = "hydro_id,stage_id,equivalent_productivity_mw_per_m3s";
    private static final String OWN = UPPER + "/generation/productivity_mw_per_m3s";
    private static final String FPHA = "{start_stage_id: 0, model: 'fpha', fpha_config: {source: 'precomputed'}}";

    @Test
    void theFirstRangeThatHoldsAStageWinsAndOtherStagesKeepThePlantsValue() {
        TestCase files = ranges(
                "{start_stage_id: 1, end_stage_id: 1, model: 'constant_productivity', productivity_override: 2}",
                "{start_stage_id: 1, model: 'constant_productivity', productivity_mw_per_m3s: 0}");

        assertThat(upper(files)).containsExactly(new Constant(0.5), new Constant(2), new Constant(0));
    }

    @Test
    void aSeasonWithoutAChoiceUsesTheDefaultModel() {
        TestCase files = classic().table(PLANES, PLANE_HEADER, "3,,0,1,2,3,-4,").set(MODELS, """
                [{hydro_id: 3, selection_mode: 'seasonal', default_model: 'fpha',
                  seasons: [{season_id: 1, model: 'constant_productivity'}]}]""");
        Planes planes = new Planes(List.of(new Plane(1, 2, 3, -4)));

        assertThat(upper(files)).containsExactly(planes, new Constant(0.5), planes);
        assertThat(files.system().hydros().getFirst().stages())
                .extracting(stage -> stage.penalties().turbined())
                .containsExactly(3.0, 0.0, 3.0);
    }

    @Test
    void aStagesOwnPlanesReplaceTheGeneralOnesAndKappaScalesTheIntercept() {
        List<Production> stages =
                upper(ranges(FPHA).table(PLANES, PLANE_HEADER, "3,,0,1,0,1,0,", "3,1,7,8,1,2,0,0.5", "3,1,2,6,0,3,0,"));

        assertThat(stages.get(0)).isEqualTo(new Planes(List.of(new Plane(1, 0, 1, 0))));
        assertThat(stages.get(1)).isEqualTo(new Planes(List.of(new Plane(6, 0, 3, 0), new Plane(4, 1, 2, 0))));
    }

    @Test
    void aTabledProductivityOfAStageBeatsTheGeneralOne() {
        TestCase files = current().remove(MODELS + "/0").table(TABLE, TABLE_HEADER, "3,,0.7", "3,1,0.9", "3,2,");

        assertThat(upper(files)).containsExactly(new Constant(0.7), new Constant(0.9), new Constant(0.7));
    }

    @Test
    void aProductivityHasOneSource() {
        current().table(TABLE, TABLE_HEADER, "3,1,0.9").assertError("two-productivities", "hydro 3", "stage 1");
    }

    @Test
    void inTheCurrentFormatEveryStageHasAProductivity() {
        current()
                .set(MODELS + "/0/stage_ranges/0/start_stage_id", "2")
                .assertError("missing-productivity", "hydro 3", "stage 0 and 1 more");
    }

    @Test
    void inTheCurrentFormatTheRegistryHasNoProductivity() {
        current().set(OWN, "1").assertError("retired-name", "hydro_production_models.json");
    }

    @Test
    void inTheClassicFormatAPlantHasAProductivity() {
        classic().remove(OWN).assertError("missing-productivity", "hydros.json", "productivity_mw_per_m3s");
    }

    @Test
    void anFphaPlantLeftWithoutAModelAtSomeStageIsSuspect() {
        ranges("{start_stage_id: 1, model: 'fpha'}")
                .table(PLANES, PLANE_HEADER, "3,,0,1,0,1,0,")
                .remove(OWN)
                .set(UPPER + "/generation/model", "'fpha'")
                .assertWarning("missing-productivity", "no power at stage 0");
    }

    @Test
    void aPlantDeclaredFphaHasAnEntry() {
        classic().set(UPPER + "/generation/model", "'fpha'").assertError("fpha-without-entry", "hydro 3");
    }

    @Test
    void aPlantHasOneEntry() {
        TestCase files = current();
        files.set(MODELS + "/2", files.get(MODELS + "/0")).assertError("repeated-entry", "hydro 3");
    }

    @Test
    void anEntryNamesAnExistingPlant() {
        current().set(MODELS + "/0/hydro_id", "77").assertError("unknown-id", "77");
    }

    @Test
    void aRangeRunsForwards() {
        ranges("{start_stage_id: 2, end_stage_id: 1, model: 'fpha'}").assertError("ends-before-start", "end_stage_id");
    }

    @Test
    void aSeasonHasOneChoice() {
        TestCase files = classic().set(MODELS, """
                [{hydro_id: 3, selection_mode: 'seasonal', default_model: 'constant_productivity',
                  seasons: [{season_id: 1, model: 'fpha'}, {season_id: 1, model: 'fpha'}]}]""");

        files.assertError("repeated-entry", "season 1");
    }

    @Test
    void anOverrideIsPositive() {
        ranges("{start_stage_id: 0, model: 'constant_productivity', productivity_override: 0}")
                .assertError("out-of-range", "productivity_override");
    }

    @Test
    void anOverrideDoesNotGoWithFpha() {
        ranges("{start_stage_id: 0, model: 'fpha', productivity_override: 1}")
                .assertError("productivity-with-fpha", "hydro 3");
    }

    @Test
    void everyFphaStageHasPlanes() {
        ranges(FPHA)
                .table(PLANES, PLANE_HEADER, "3,0,0,1,0,1,0,")
                .assertError("missing-planes", "hydro 3", "stage 1 and 1 more");
    }

    @ParameterizedTest
    @CsvSource({"'1,-1,1,0,1', gamma_v", "'1,0,0,0,1', gamma_q", "'1,0,1,1,1', gamma_s", "'1,0,1,0,1.1', kappa"})
    void aPlaneSlopesTheRightWay(String cells, String column) {
        ranges(FPHA).table(PLANES, PLANE_HEADER, "3,,0," + cells).assertError("out-of-range", column);
    }

    @Test
    void inTheCurrentFormatAPlaneMayBeFlatInTheFlow() {
        current()
                .set(MODELS + "/0/stage_ranges", "[" + FPHA + "]")
                .table(PLANES, PLANE_HEADER, "3,,0,1,0,0,0,")
                .assertClean();
    }

    @Test
    void aPlaneIsGivenOnce() {
        ranges(FPHA)
                .table(PLANES, PLANE_HEADER, "3,,0,1,0,1,0,", "3,,0,2,0,1,0,")
                .assertError("repeated-row", "line 3");
    }

    private TestCase ranges(String... ranges) {
        return classic()
                .set(
                        MODELS,
                        "[{hydro_id: 3, selection_mode: 'stage_ranges', stage_ranges: " + Arrays.toString(ranges)
                                + "}]");
    }

    private static List<Production> upper(TestCase files) {
        return files.system().hydros().getFirst().stages().stream()
                .map(HydroStage::production)
                .toList();
    }
}
