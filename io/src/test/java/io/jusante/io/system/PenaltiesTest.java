package io.jusante.io.system;

import static io.jusante.io.input.TestCase.BUS;
import static io.jusante.io.input.TestCase.LINE;
import static io.jusante.io.input.TestCase.LOWER;
import static io.jusante.io.input.TestCase.PENALTIES;
import static io.jusante.io.input.TestCase.UPPER;
import static io.jusante.io.input.TestCase.WIND;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import io.jusante.engine.equipment.line.Line;
import io.jusante.engine.equipment.noncontrollable.NonControllable;
import io.jusante.engine.model.Bus.DeficitTier;
import io.jusante.engine.model.HydroPenalties;
import io.jusante.engine.model.PowerSystem;
import io.jusante.io.input.CaseTest;
import io.jusante.io.input.TestCase;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PenaltiesTest extends CaseTest {

    private static final String TIERS = PENALTIES + "/bus/deficit_segments";
    private static final String HYDRO_ROWS = "constraints/penalty_overrides_hydro";

    @Test
    void eachGlobalKeyReachesItsPrice() {
        assertThat(upper(classic(), 0))
                .isEqualTo(new HydroPenalties(1, 2, 0, 4000, 5000, 60, 70, 80, 90, 100, 100, 110, 110, 1000));
    }

    @Test
    void aStageRowBeatsThePlantWhichBeatsTheGlobalValue() {
        TestCase files = classic()
                .set(UPPER + "/penalties", "{spillage_cost: 4, diversion_cost: 5}")
                .table(HYDRO_ROWS, "hydro_id,stage_id,spillage_cost,diversion_cost", "3,1,6,");

        assertThat(List.of(upper(files, 0), upper(files, 1)))
                .extracting(HydroPenalties::spillage, HydroPenalties::diversion)
                .containsExactly(tuple(4.0, 5.0), tuple(6.0, 5.0));
    }

    @Test
    void aDirectionalCostWinsWithinItsLevelButNotOverAMoreSpecificOne() {
        TestCase files = classic()
                .set(UPPER + "/penalties", "{evaporation_violation_pos_cost: 21, evaporation_violation_cost: 22}")
                .table(HYDRO_ROWS, "hydro_id,stage_id,evaporation_violation_cost", "3,1,23");

        assertThat(List.of(upper(files, 0), upper(files, 1)))
                .extracting(HydroPenalties::evaporationAbove, HydroPenalties::evaporationBelow)
                .containsExactly(tuple(21.0, 22.0), tuple(23.0, 23.0));
    }

    @Test
    void turbinedCostIsChargedToEveryPlant() {
        assertThat(upper(classic().set(UPPER + "/penalties", "{turbined_cost: 7}"), 0)
                        .turbined())
                .isEqualTo(7);
        assertThat(upper(current(), 0).turbined()).isEqualTo(3);
    }

    @Test
    void theCurrentFormatHasNoPriceForFphaAlone() {
        current().set(UPPER + "/penalties", "{fpha_turbined_cost: 7}").assertError("retired-name", "use turbined_cost");
        current()
                .table(HYDRO_ROWS, "hydro_id,stage_id,fpha_turbined_cost", "3,1,7")
                .assertError("retired-name", "use turbined_cost");
    }

    @Test
    void busesLinesAndSourcesFollowTheSameCascade() {
        PowerSystem system = classic()
                .set(BUS + "/deficit_segments", "[{cost: 2000}]")
                .set(LINE + "/exchange_cost", "2")
                .table("constraints/penalty_overrides_bus", "bus_id,stage_id,excess_cost", "1,2,9")
                .table("constraints/penalty_overrides_line", "line_id,stage_id,exchange_cost", "5,0,8")
                .table("constraints/penalty_overrides_ncs", "ncs_id,stage_id,curtailment_cost", "6,1,7")
                .system();

        assertThat(system.buses().get(0).deficitTiers())
                .containsExactly(new DeficitTier(Double.POSITIVE_INFINITY, 2000));
        assertThat(system.buses().get(1).deficitTiers()).hasSize(2);
        assertThat(system.buses().get(0).excessCosts()).containsExactly(0.5, 0.5, 9.0);
        assertThat(system.all(Line.class).get(0).stages())
                .extracting(Line.AtStage::costPerMwh)
                .containsExactly(8.0, 2.0, 2.0);
        assertThat(system.all(NonControllable.class).get(0).stages())
                .extracting(NonControllable.AtStage::curtailmentCostPerMwh)
                .containsExactly(0.125, 7.0, 0.125);
    }

    @ParameterizedTest
    @ValueSource(strings = {"bus/excess_cost", "line", "hydro", "hydro/spillage_cost", "hydro/fpha_turbined_cost"})
    void aGlobalPriceIsRequired(String path) {
        classic().remove(PENALTIES + "/" + path).assertError("missing-value", path.replace('/', '.'));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                PENALTIES + "/bus/excess_cost",
                PENALTIES + "/hydro/spillage_cost",
                UPPER + "/penalties/diversion_cost",
                TIERS + "/0/depth_mw"
            })
    void aPriceIsPositive(String path) {
        classic().set(path, "0").assertError("out-of-range", "greater than 0");
    }

    @Test
    void aStagePriceIsPositive() {
        classic()
                .table(HYDRO_ROWS, "hydro_id,stage_id,spillage_cost", "3,1,0")
                .assertError("out-of-range", "spillage_cost");
    }

    @ParameterizedTest
    @ValueSource(strings = {LINE + "/exchange_cost", WIND + "/curtailment_cost"})
    void aLineOrASourceMayWaiveItsPrice(String path) {
        classic().set(path, "0").assertClean();
        classic().set(path, "-1").assertError("out-of-range", "_cost");
    }

    @Test
    void turbiningMayBeFree() {
        classic().set(PENALTIES + "/hydro/fpha_turbined_cost", "0").assertClean();
    }

    @Test
    void thereIsADeficitTier() {
        classic().set(TIERS, "[]").assertError("empty-list", "deficit_segments");
    }

    @Test
    void theLastTierHasNoDepth() {
        classic().set(TIERS + "/1/depth_mw", "70").assertError("deficit-depth", "deficit_segments[1]");
    }

    @Test
    void earlierTiersHaveADepth() {
        classic().set(TIERS + "/0/depth_mw", "null").assertError("deficit-depth", "deficit_segments[0]");
    }

    @Test
    void tiersMayBeListedInAnyOrder() {
        TestCase files = classic().set(TIERS, "[{cost: 1000}, {depth_mw: 50, cost: 900}]");

        assertThat(files.system().buses()).isEqualTo(classic().system().buses());
    }

    @Test
    void theUnlimitedTierIsTheDearest() {
        classic().set(TIERS + "/0/cost", "1500").assertError("deficit-depth", "costs must rise");
    }

    @Test
    void deficitCostsRiseStrictly() {
        classic().set(TIERS + "/0/cost", "1000").assertError("repeated-deficit-cost", "1000");
    }

    @ParameterizedTest
    @CsvSource({
        "filling_target_violation_cost, 4000",
        "storage_violation_below_cost, 1000",
        "outflow_violation_above_cost, 1000",
        "diversion_cost, 60"
    })
    void pricesOutOfTheirUsualOrderAreSuspect(String key, String value) {
        classic().set(PENALTIES + "/hydro/" + key, value).assertWarning("penalty-order", PENALTIES, key + " " + value);
    }

    @Test
    void plantsOutOfOrderShareOneWarning() {
        classic()
                .set(UPPER + "/penalties/spillage_cost", "65")
                .set(LOWER + "/penalties/spillage_cost", "66")
                .assertWarning("penalty-order", "hydro 3 (Upper)", "1 more");
    }

    @Test
    void aPriceOnFphaViolationsIsRefused() {
        current()
                .set(PENALTIES + "/hydro/fpha_violation_cost", "5")
                .assertError("unsupported-feature", "fpha_violation_cost");
    }

    @Test
    void onlyTheClassicFormatHasAVersion() {
        classic().set(PENALTIES + "/version", "'1'").assertClean();
        current().set(PENALTIES + "/version", "'1'").assertError("retired-name", "version");
    }

    private static HydroPenalties upper(TestCase files, int stage) {
        return files.system().hydros().getFirst().stages().get(stage).penalties();
    }
}
