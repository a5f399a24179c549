package io.jusante.io.system;

import static io.jusante.io.input.TestCase.CONTRACT;
import static io.jusante.io.input.TestCase.LINE;
import static io.jusante.io.input.TestCase.LOWER;
import static io.jusante.io.input.TestCase.PUMP;
import static io.jusante.io.input.TestCase.THERMAL;
import static io.jusante.io.input.TestCase.UPPER;
import static io.jusante.io.input.TestCase.WIND;
import static org.assertj.core.api.Assertions.assertThat;

import io.jusante.io.findings.Finding;
import io.jusante.io.input.CaseTest;
import io.jusante.io.input.TestCase;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RegistryRulesTest extends CaseTest {

    @Test
    void idsAreUnique() {
        TestCase files = classic();
        files.set("system/thermals.json/thermals/1", files.get(THERMAL))
                .assertError("repeated-id", "thermals.json", "id 4");
    }

    @Test
    void anEntryWithoutAnIdDoesNotMakeOtherFilesWrong() {
        classic().remove(LOWER + "/id").assertError("missing-value", "hydros[1].id");
    }

    @Test
    void aSystemHasABus() {
        assertThat(classic().set("system/buses.json/buses", "[]").load().findings())
                .extracting(Finding::rule)
                .contains("empty-list");
    }

    @Test
    void aRegistryOfAbsurdSizeIsRefused() {
        String entries = "{},".repeat(Listing.MOST_ENTITIES) + "{}";
        classic().text("system/lines.json", "{\"lines\": [" + entries + "]}").assertError("too-large", "50,000");
    }

    @Test
    void exitComesAfterEntry() {
        classic()
                .set(THERMAL + "/entry_stage_id", "1")
                .set(THERMAL + "/exit_stage_id", "1")
                .assertError("ends-before-start", "thermal 4 (Gas)");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                THERMAL + "/bus_id",
                UPPER + "/bus_id",
                UPPER + "/downstream_id",
                LINE + "/source_bus_id",
                LINE + "/target_bus_id",
                WIND + "/bus_id",
                PUMP + "/bus_id",
                PUMP + "/source_hydro_id",
                PUMP + "/destination_hydro_id",
                CONTRACT + "/bus_id"
            })
    void aReferenceNamesAnExistingEntity(String path) {
        classic().set(path, "77").assertError("unknown-id", "id 77", keyOf(path));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                THERMAL + "/name",
                THERMAL + "/cost_per_mwh",
                THERMAL + "/generation",
                LINE + "/capacity",
                UPPER + "/reservoir",
                UPPER + "/outflow",
                UPPER + "/generation",
                UPPER + "/generation/model",
                WIND + "/max_generation_mw",
                PUMP + "/flow",
                CONTRACT + "/type",
                CONTRACT + "/price_per_mwh"
            })
    void aMissingFieldIsOneError(String path) {
        classic().remove(path).assertError("missing-value", keyOf(path));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                THERMAL + "/cost_per_mwh",
                THERMAL + "/generation/min_mw",
                THERMAL + "/gnl_config/lag_stages",
                LINE + "/capacity/direct_mw",
                LINE + "/capacity/reverse_mw",
                LINE + "/losses_percent",
                UPPER + "/reservoir/min_storage_hm3",
                UPPER + "/outflow/min_outflow_m3s",
                UPPER + "/generation/min_turbined_m3s",
                UPPER + "/generation/productivity_mw_per_m3s",
                WIND + "/max_generation_mw",
                PUMP + "/consumption_mw_per_m3s",
                PUMP + "/flow/min_m3s",
                CONTRACT + "/limits/min_mw"
            })
    void aQuantityIsNotNegative(String path) {
        classic().set(path, "-1").assertError("out-of-range", keyOf(path), "-1");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                THERMAL + "/generation/min_mw",
                UPPER + "/reservoir/min_storage_hm3",
                UPPER + "/generation/min_turbined_m3s",
                UPPER + "/generation/min_generation_mw",
                PUMP + "/flow/min_m3s",
                CONTRACT + "/limits/min_mw"
            })
    void aMinimumIsNotAboveItsMaximum(String path) {
        classic().set(path, "9999").assertError("minimum-above-maximum", keyOf(path) + " 9999");
    }

    @Test
    void theOutflowLimitsAreInOrder() {
        classic()
                .set(UPPER + "/outflow", "{min_outflow_m3s: 9, max_outflow_m3s: 8}")
                .assertError("minimum-above-maximum", "max_outflow_m3s 8");
    }

    @Test
    void aCycleInTheCascadeNamesItsPlants() {
        classic()
                .set(LOWER + "/downstream_id", "3")
                .assertError("cascade-cycle", "hydro 3 (Upper) -> hydro 8 (Lower) -> hydro 3 (Upper)");
    }

    @Test
    void aPlantIsNotItsOwnDownstream() {
        classic().set(LOWER + "/downstream_id", "8").assertError("cascade-cycle", "hydro 8 (Lower) -> hydro 8");
    }

    @Test
    void aDiversionNamesAnExistingPlant() {
        classic()
                .set(UPPER + "/diversion", "{downstream_id: 77, max_flow_m3s: 5}")
                .assertError("unknown-id", "diversion");
    }

    @Test
    void aDiversionThatRunsUphillIsSuspect() {
        classic()
                .set(LOWER + "/diversion", "{downstream_id: 3, max_flow_m3s: 5}")
                .assertWarning("diversion-uphill", "hydro 3");
    }

    @Test
    void aLineToItsOwnBusIsSuspect() {
        classic().set(LINE + "/target_bus_id", "1").assertWarning("same-ends", "line 5");
    }

    @Test
    void aStationThatPumpsInACircleIsSuspect() {
        classic().set(PUMP + "/source_hydro_id", "3").assertWarning("same-ends", "pumping station 7");
    }

    @Test
    void anExportWithAPositivePriceIsSuspect() {
        classic().set(CONTRACT + "/type", "'export'").assertWarning("export-at-a-cost", "negative price");
    }

    @Test
    void inTheCurrentFormatEveryEntityHasAStartDate() {
        current().remove(THERMAL + "/operational_start_date").assertError("missing-value", "operational_start_date");
    }

    @Test
    void inTheClassicFormatNoEntityHasAStartDate() {
        classic().set(THERMAL + "/operational_start_date", "'2000-01-01'").assertError("mixed-formats", "thermal 4");
    }

    @Test
    void inTheCurrentFormatTheUnitGroupGivesTheBus() {
        current().set(UPPER + "/bus_id", "1").assertError("retired-name", "unit_groups");
    }

    @Test
    void inTheCurrentFormatAPlantHasAUnitGroup() {
        current().set(UPPER + "/unit_groups", "[]").assertError("empty-list", "hydro 3");
    }

    @Test
    void aPlantAndItsUnitGroupAgreeOnTheBus() {
        classic()
                .set(UPPER + "/unit_groups", current().get(UPPER + "/unit_groups"))
                .set(UPPER + "/bus_id", "2")
                .assertError("two-buses", "hydro 3");
    }

    @Test
    void theCurrentFormatNamesTheSuccessorOfAnOldSpelling() {
        current().set(THERMAL + "/gnl_config", "{lag_stages: 1}").assertError("retired-name", "use anticipated_config");
        current()
                .table("constraints/pumping_bounds", "station_id,stage_id", "7,0")
                .assertError("retired-name", "use pumping_station_id");
    }

    private static String keyOf(String path) {
        return path.substring(path.lastIndexOf('/') + 1);
    }
}
