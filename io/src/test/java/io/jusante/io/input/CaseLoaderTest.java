package io.jusante.io.input;

import static io.jusante.io.input.TestCase.CONFIG;
import static io.jusante.io.input.TestCase.INITIAL;
import static io.jusante.io.input.TestCase.LINE;
import static io.jusante.io.input.TestCase.PENALTIES;
import static io.jusante.io.input.TestCase.STAGES;
import static io.jusante.io.input.TestCase.THERMAL;
import static org.assertj.core.api.Assertions.assertThat;

import io.jusante.engine.equipment.contract.Contract;
import io.jusante.engine.model.Production;
import io.jusante.engine.model.Study;
import io.jusante.io.findings.Finding;
import io.jusante.io.options.Dialect;
import io.jusante.io.options.LoadOptions;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class CaseLoaderTest extends CaseTest {

    @Test
    void theFormatIsRecognisedByTheDatesOfTheBuses() {
        classic().assertClean();
        assertThat(classic().loaded().dialect()).isEqualTo(Dialect.CLASSIC);
        current().assertClean();
        assertThat(current().loaded().dialect()).isEqualTo(Dialect.CURRENT);
    }

    @Test
    void aMissingOptionalFileMeansNoEntries() {
        TestCase files = classic()
                .remove("system/non_controllable_sources.json")
                .remove("system/pumping_stations.json")
                .remove("system/energy_contracts.json");

        assertThat(files.system().all(Contract.class)).isEmpty();
        assertThat(files.system().hydros().getFirst().stages().getFirst().production())
                .isEqualTo(new Production.Constant(0.5));
        files.table("constraints/contract_bounds", "contract_id,stage_id", "9,0")
                .assertError("unknown-id", "contract");
    }

    @Test
    void aMissingDirectoryIsOneError() {
        assertThat(CaseLoader.load(directory.resolve("nowhere"), LoadOptions.DEFAULT)
                        .findings())
                .extracting(Finding::rule)
                .containsExactly("not-a-case");
    }

    @Test
    void aDirectoryWithoutACaseIsOneError() {
        assertThat(CaseLoader.load(directory, LoadOptions.DEFAULT).findings())
                .extracting(Finding::rule)
                .containsExactly("not-a-case");
    }

    static List<String> requiredFiles() {
        return List.of(
                CONFIG,
                PENALTIES,
                STAGES,
                INITIAL,
                "system/buses.json",
                "system/lines.json",
                "system/hydros.json",
                "system/thermals.json");
    }

    @ParameterizedTest
    @MethodSource("requiredFiles")
    void aMissingFileCausesNoOtherFinding(String file) {
        classic().remove(file).assertError("missing-file", file);
    }

    @ParameterizedTest
    @MethodSource("requiredFiles")
    void aBrokenFileCausesNoOtherFinding(String file) {
        for (TestCase files : List.of(classic(), current())) {
            assertThat(files.text(file, "{\"cut\": ").load().findings())
                    .extracting(finding -> finding.place().file())
                    .containsExactly(file);
        }
    }

    @Test
    void errorsInSeveralFilesAreAllReported() {
        TestCase files = classic()
                .set(CONFIG + "/training/forward_passes", "0")
                .text(STAGES, "{")
                .set(THERMAL + "/bus_id", "77")
                .set(INITIAL + "/storage/0/value_hm3", "1e6")
                .table("constraints/hydro_bounds", "hydro_id,stage_id", "38,0");

        assertThat(files.load().findings())
                .extracting(finding -> finding.place().file())
                .containsExactlyInAnyOrder(
                        CONFIG, STAGES, "system/thermals.json", INITIAL, "constraints/hydro_bounds.csv");
    }

    @Test
    void anUnknownKeyIsAWarningInTheClassicFormat() {
        classic().set(LINE + "/loses_percent", "2").assertWarning("unknown-key", "line 5 (Link)", "losses_percent");
    }

    @Test
    void anUnknownKeyIsAnErrorInTheCurrentFormat() {
        current().set(LINE + "/loses_percent", "2").assertError("unknown-key", "losses_percent");
    }

    @Test
    void aMisspeltFileIsNotPassedOverInSilence() {
        classic().table("constraints/hydro_bound", "hydro_id").assertWarning("unknown-file", "hydro_bounds.csv");
    }

    @ParameterizedTest
    @CsvSource({"constraints/Line_Bounds.CSV, constraints/line_bounds.csv", "Constraints/line_bounds.csv, constraints"})
    @EnabledOnOs(OS.LINUX)
    void aNameInOtherLetterCaseIsAnError(String file, String rightName) {
        classic().text(file, "line_id,stage_id").assertError("file-name-case", "rename it to " + rightName);
    }

    @Test
    void aFileInTheWrongFolderIsNotPassedOverInSilence() {
        classic()
                .table("line_bounds", "line_id")
                .assertWarning("unknown-file", "move it to constraints/line_bounds.csv");
    }

    @Test
    void boundaryConditionsAreRefused() {
        current()
                .set("boundary_conditions.json", "{values: [1]}")
                .assertError("unsupported-feature", "boundary_conditions.json");
    }

    @Test
    void aPlantHasNoUsefulVolumeUntilItEnters() {
        TestCase files = current()
                .set(TestCase.LOWER + "/entry_stage_id", "1")
                .set("constraints/generic_constraints.json", """
                        {constraints: [{id: 0, name: 'Reserve', slack: {enabled: false},
                          expression: 'hydro_useful_volume_final(3) + 2 * hydro_useful_volume_final(8)'}]}""")
                .table(
                        "constraints/generic_constraint_bounds",
                        "constraint_id,stage_id,bound_lower",
                        "0,0,50",
                        "0,1,50");

        assertThat(files.system().constraints().getFirst().rows())
                .extracting(row -> row.bounds().min())
                .containsExactly(50.0 + 100, 50.0 + 100 + 2 * 100);
    }

    @Test
    void storageCannotBeTakenOutOfTheState() {
        classic()
                .set(TestCase.STAGES + "/stages/1/state_variables", "{storage: false}")
                .assertWarning("no-effect", "storage");
    }

    @Test
    void theOrderOfEntriesAndRowsDoesNotMatter() {
        String header = "hydro_id,stage_id,block_id,max_turbined_m3s";
        TestCase files = classic().table("constraints/hydro_bounds", header, "3,1,,90", "3,1,0,70", "8,2,,60");
        Study straight = files.study();

        for (String list : List.of(
                "system/hydros.json/hydros", "system/buses.json/buses", INITIAL + "/storage", STAGES + "/stages")) {
            String first = files.get(list + "/0");
            files.set(list + "/0", files.get(list + "/1")).set(list + "/1", first);
        }
        Study shuffled = files.table("constraints/hydro_bounds", header, "8,2,,60", "3,1,0,70", "3,1,,90")
                .study();

        assertThat(shuffled).usingRecursiveComparison().isEqualTo(straight);
    }
}
