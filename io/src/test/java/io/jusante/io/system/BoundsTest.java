package io.jusante.io.system;

import static io.jusante.io.input.TestCase.LINE;
import static io.jusante.io.input.TestCase.LOWER;
import static io.jusante.io.input.TestCase.THERMAL;
import static io.jusante.io.input.TestCase.UPPER;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import io.jusante.engine.diagnosis.WholeTree;
import io.jusante.engine.equipment.contract.Contract;
import io.jusante.engine.equipment.line.Line;
import io.jusante.engine.equipment.pumping.PumpingStation;
import io.jusante.engine.equipment.thermal.Thermal;
import io.jusante.engine.model.HydroStage;
import io.jusante.engine.model.HydroStage.Limits;
import io.jusante.engine.model.Range;
import io.jusante.io.input.CaseTest;
import io.jusante.io.input.TestCase;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BoundsTest extends CaseTest {

    private static final String THERMALS = "constraints/thermal_bounds";
    private static final String HYDROS = "constraints/hydro_bounds";
    private static final String GROUPS = "constraints/hydro_unit_group_bounds";
    private static final String FACTORS = "constraints/exchange_factors.json/exchange_factors";
    private static final String FACTOR =
            "{line_id: 5, stage_id: 1, block_factors: [{block_id: 1, direct_factor: 1.5, reverse_factor: 0.5}]}";

    @Test
    void aRowChangesOnlyItsCellsAtItsStage() {
        Thermal thermal = classic()
                .table(THERMALS, "thermal_id,stage_id,min_generation_mw,max_generation_mw,cost_per_mwh", "4,1,,70,55")
                .system()
                .all(Thermal.class)
                .getFirst();

        assertThat(thermal.stages())
                .extracting(stage -> stage.outputMw().getLast(), Thermal.AtStage::costPerMwh)
                .containsExactly(
                        tuple(new Range(10, 120), 50.0),
                        tuple(new Range(10, 70), 55.0),
                        tuple(new Range(10, 120), 50.0));
    }

    @Test
    void aBlockRowBeatsTheStageRowCellByCellAndMayLoosenIt() {
        Contract contract = current()
                .table(
                        "constraints/contract_bounds",
                        "contract_id,stage_id,block_id,min_mw,max_mw,price_per_mwh",
                        "9,0,,5,20,",
                        "9,0,1,,60,-3")
                .system()
                .all(Contract.class)
                .getFirst();

        assertThat(contract.stages().getFirst())
                .isEqualTo(
                        new Contract.AtStage(true, List.of(new Range(5, 20), new Range(5, 60)), List.of(200.0, -3.0)));
    }

    @Test
    void everyHydroColumnReachesItsLimit() {
        HydroStage stage = upper(classic()
                .set(UPPER + "/diversion", "{downstream_id: 8, max_flow_m3s: 50}")
                .table(
                        HYDROS,
                        "hydro_id,stage_id,min_storage_hm3,max_storage_hm3,min_turbined_m3s,max_turbined_m3s,"
                                + "min_outflow_m3s,max_outflow_m3s,min_generation_mw,max_generation_mw,"
                                + "min_spillage_m3s,max_spillage_m3s,"
                                + "min_diversion_m3s,max_diversion_m3s,water_withdrawal_m3s",
                        "3,0,1,2,3,4,5,6,7,8,9,10,11,12,-13"));

        assertThat(stage.storageHm3()).isEqualTo(new Range(1, 2));
        assertThat(stage.withdrawalM3s()).isEqualTo(-13);
        assertThat(stage.blocks())
                .containsOnly(new Limits(
                        new Range(3, 4), new Range(5, 6), new Range(7, 8), new Range(9, 10), new Range(11, 12)));
    }

    @Test
    void aPlantAndItsUnitGroupAreResolvedApartAndTheTighterLimitHolds() {
        HydroStage stage = upper(current()
                .table(HYDROS, "hydro_id,stage_id,min_turbined_m3s,max_turbined_m3s", "3,0,5,300")
                .table(
                        GROUPS,
                        "hydro_id,hydro_unit_group_id,stage_id,block_id,min_turbined_m3s,max_turbined_m3s",
                        "3,0,0,1,7,400"));

        assertThat(stage.blocks())
                .extracting(Limits::turbinedM3s)
                .containsExactly(new Range(5, 200), new Range(7, 300));
    }

    @Test
    void onlyTheClassicFormatCountsDiversionAsOutflow() {
        assertThat(classic().system().hydros().getFirst().diversionCountsAsOutflow())
                .isTrue();
        assertThat(current().system().hydros().getFirst().diversionCountsAsOutflow())
                .isFalse();
    }

    @Test
    void exchangeFactorsMultiplyTheStagesCapacity() {
        Line line = classic()
                .set(LINE + "/losses_percent", "2.5")
                .set(FACTORS, "[" + FACTOR + "]")
                .table("constraints/line_bounds", "line_id,stage_id,direct_mw", "5,1,40")
                .system()
                .all(Line.class)
                .getFirst();

        assertThat(line.lossShare()).isEqualTo(0.025);
        assertThat(line.stages().get(1).directMw()).containsExactly(40.0, 60.0);
        assertThat(line.stages().get(1).reverseMw()).containsExactly(80.0, 40.0);
    }

    @Test
    void lossesComeFromTheMostSpecificRowAndColumn() {
        Line line = classic()
                .set(LINE + "/losses_percent", "2")
                .table(
                        "constraints/line_bounds",
                        "line_id,stage_id,block_id,losses_percent,direct_losses_percent,direct_mw",
                        "5,0,,,,40",
                        "5,1,,4,5,",
                        "5,1,1,6,,",
                        "5,2,0,,0,")
                .system()
                .all(Line.class)
                .getFirst();

        assertThat(line.stages().getFirst().losses()).isEmpty();
        assertThat(line.losses(0, 1)).isEqualTo(new Line.Losses(0.02, 0.02));
        assertThat(line.losses(1, 0)).isEqualTo(new Line.Losses(0.05, 0.04));
        assertThat(line.losses(1, 1)).isEqualTo(new Line.Losses(0.06, 0.06));
        assertThat(line.losses(2, 0)).isEqualTo(new Line.Losses(0, 0.02));
        assertThat(line.losses(2, 1)).isEqualTo(new Line.Losses(0.02, 0.02));
    }

    @Test
    void onlyTheLossesOfTheWayThatPowerRunsCostAnything() {
        double lossless = WholeTree.solve(classic().study());
        double lossy =
                WholeTree.solve(classic().set(LINE + "/losses_percent", "10").study());

        assertThat(lossy).isGreaterThan(lossless + 1000);
        assertThat(costWithTenPercentIn("direct_losses_percent")).isCloseTo(lossy, within(1e-3));
        assertThat(costWithTenPercentIn("reverse_losses_percent")).isCloseTo(lossless, within(1e-3));
    }

    private double costWithTenPercentIn(String column) {
        return WholeTree.solve(classic()
                .table("constraints/line_bounds", "line_id,stage_id," + column, "5,0,10", "5,1,10", "5,2,10")
                .study());
    }

    @Test
    void outOfServiceOverridesAreIgnored() {
        Thermal thermal = classic()
                .set(THERMAL + "/entry_stage_id", "1")
                .set(THERMAL + "/exit_stage_id", "2")
                .table(THERMALS, "thermal_id,stage_id,min_generation_mw", "4,2,30")
                .system()
                .all(Thermal.class)
                .getFirst();

        assertThat(thermal.stages()).extracting(Thermal.AtStage::inService).containsExactly(false, true, false);
        assertThat(thermal.stages().getLast().outputMw()).containsOnly(Range.ZERO);
    }

    @Test
    void aStationStopsWhileEitherPlantIsAbsent() {
        PumpingStation station = classic()
                .set(LOWER + "/exit_stage_id", "2")
                .table("constraints/pumping_bounds", "pumping_station_id,stage_id,min_m3s", "7,1,4", "7,2,4")
                .system()
                .all(PumpingStation.class)
                .getFirst();

        assertThat(station.stages())
                .extracting(
                        PumpingStation.AtStage::inService,
                        stage -> stage.flowM3s().getFirst())
                .containsExactly(
                        tuple(true, new Range(0, 20)), tuple(true, new Range(4, 20)), tuple(false, Range.ZERO));
    }

    @Test
    void equalStagesShareOneRecord() {
        List<HydroStage> stages = classic().system().hydros().getFirst().stages();

        assertThat(stages.getLast()).isSameAs(stages.getFirst());
    }

    @ParameterizedTest
    @CsvSource({
        "thermal_bounds, thermal_id",
        "hydro_bounds, hydro_id",
        "line_bounds, line_id",
        "pumping_bounds, station_id",
        "contract_bounds, contract_id",
        "penalty_overrides_bus, bus_id",
        "penalty_overrides_line, line_id",
        "penalty_overrides_hydro, hydro_id",
        "penalty_overrides_ncs, source_id"
    })
    void aRowNamesAnExistingEntity(String table, String id) {
        classic().table("constraints/" + table, id + ",stage_id", "81,0").assertError("unknown-id", table, "id 81");
    }

    @Test
    void aRowNamesAStudyStage() {
        classic().table(THERMALS, "thermal_id,stage_id", "4,48").assertError("unknown-stage", "48", "0 to 2");
    }

    @Test
    void aRowNamesABlockOfItsStage() {
        current().table(THERMALS, "thermal_id,stage_id,block_id", "4,0,2").assertError("unknown-block", "no block 2");
    }

    @Test
    void anEntityHasOneRowPerStage() {
        classic().table(THERMALS, "thermal_id,stage_id", "4,0", "4,0").assertError("repeated-row", "line 3", "line 2");
    }

    @Test
    void aLimitIsNotNegative() {
        classic()
                .table("constraints/line_bounds", "line_id,stage_id,reverse_mw", "5,0,-1")
                .assertError("out-of-range", "reverse_mw");
    }

    @Test
    void aMinimumStaysUnderTheBaseMaximum() {
        classic()
                .table(THERMALS, "thermal_id,stage_id,min_generation_mw", "4,0,121")
                .assertError("minimum-above-maximum", "min_generation_mw 121", "120", "system/thermals.json");
    }

    @Test
    void aConflictOfTheStageRowIsReportedOnceForAllBlocks() {
        current()
                .table(HYDROS, "hydro_id,stage_id,block_id,min_turbined_m3s,min_outflow_m3s", "3,0,,201,", "3,0,1,,5")
                .assertError("minimum-above-maximum", "min_turbined_m3s 201");
    }

    @Test
    void storageCannotBeBoundedByBlock() {
        current()
                .table(HYDROS, "hydro_id,stage_id,block_id,max_storage_hm3", "3,0,1,800")
                .assertError("block-not-allowed", "max_storage_hm3");
    }

    @Test
    void aThermalCostCannotVaryByBlock() {
        current()
                .table(THERMALS, "thermal_id,stage_id,block_id,cost_per_mwh", "4,0,1,8")
                .assertError("block-not-allowed", "cost_per_mwh");
    }

    @Test
    void aPlantOrderedAheadHasNoLimitsByBlock() {
        classic()
                .set(THERMAL + "/gnl_config", "{lag_stages: 1}")
                .table(THERMALS, "thermal_id,stage_id,block_id,max_generation_mw", "4,0,1,80")
                .assertError("block-not-allowed", "ordered ahead");
    }

    @Test
    void aDiversionLimitNeedsAChannel() {
        classic()
                .table(HYDROS, "hydro_id,stage_id,max_diversion_m3s", "3,0,5")
                .assertError("missing-diversion-channel", "max_diversion_m3s", "hydro 3");
    }

    @Test
    void aGroupRowNamesThePlantsGroup() {
        current()
                .table(GROUPS, "hydro_id,hydro_unit_group_id,stage_id", "3,5,0")
                .assertError("unknown-id", "unit group with id 5");
    }

    @ParameterizedTest
    @CsvSource({
        "line_id, 77, unknown-id",
        "stage_id, 77, unknown-stage",
        "block_factors/0/block_id, 77, unknown-block",
        "block_factors/0/direct_factor, 0, out-of-range",
        "block_factors/0/reverse_factor, null, missing-value"
    })
    void anExchangeFactorIsCompleteAndPositiveAndRefersToWhatExists(String path, String value, String rule) {
        classic()
                .set(FACTORS, "[" + FACTOR + "]")
                .set(FACTORS + "/0/" + path, value)
                .assertError(rule, "exchange_factors.json");
    }

    @Test
    void aLineHasOneSetOfFactorsPerStage() {
        classic()
                .set(FACTORS, "[" + FACTOR + "," + FACTOR + "]")
                .assertError("repeated-entry", "line 5 (Link)", "stage 1");
    }

    @Test
    void theCurrentFormatHasNoExchangeFactors() {
        current().set(FACTORS, "[" + FACTOR + "]").assertError("retired-name", "exchange_factors.json", "line_bounds");
    }

    private static HydroStage upper(TestCase files) {
        return files.system().hydros().getFirst().stages().getFirst();
    }
}
