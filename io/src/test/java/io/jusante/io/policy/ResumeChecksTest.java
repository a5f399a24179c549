package io.jusante.io.policy;

import static io.jusante.io.options.PolicyMode.AUTO;
import static io.jusante.io.options.PolicyMode.FRESH;
import static io.jusante.io.options.PolicyMode.RESUME;
import static org.assertj.core.api.Assertions.assertThat;

import io.jusante.policy.IterationRecord;
import io.jusante.policy.dictionary.StateDictionary;
import io.jusante.policy.directory.Disk;
import io.jusante.policy.directory.PolicyDirectory;
import io.jusante.policy.directory.Provenance;
import io.jusante.policy.directory.SaveOptions;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ResumeChecksTest extends SmallCaseTest {

    @BeforeEach
    void trainTwoIterations() {
        study.train(FRESH, 2);
    }

    @Test
    void aNewerFormatVersionIsRefused() throws IOException {
        SmallCase.replace(study.policy().resolve("metadata.json"), "\"format_version\" : 2", "\"format_version\" : 7");

        assertRefused(RESUME).hasMessageContaining("format version 7");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            training.forward_passes=3                        | training.forward_passes (2 before, now 3) | false
            training.cut_selection.check_frequency=3         | training.cut_selection                    | false
            upper_bound_evaluation.enabled=false             | upper_bound_evaluation (no longer set)    | false
            training.scenario_source.seed=9                  | training.scenario_source                  | false
            training.tree_seed=5                             | training.tree_seed (42 before, now 5)     | true
            modeling.inflow_non_negativity.method=truncation | (penalty before, now truncation)          | true
            """)
    void aChangedConfigIsNamedAndMayBeOverridden(String override, String named, boolean changesTheProblem) {
        assertRefused(RESUME, override)
                .hasMessageContainingAll(named, "--allow-config-change")
                .hasMessageNotContaining("system hash");

        study.allowConfigChange = true;
        assertThat(study.train(RESUME, 3, override)).hasSize(3);
        assertThat(study.warnings().toString().contains("may be invalid")).isEqualTo(changesTheProblem);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            system/thermals.json                 | 110              | 111              | thermals
            system/hydros.json                   | 300              | 301              | hydros
            initial_conditions.json              | 130              | 131              | initial conditions
            scenarios/load_seasonal_stats.csv    | 135              | 136              | loads
            scenarios/inflow_ar_coefficients.csv | 0.6              | 0.5              | inflow model
            stages.json                          | scenarios": 4    | scenarios": 5    | number of openings
            """)
    void aChangedSystemIsNamedAndNothingOverridesIt(String file, String text, String replacement, String part)
            throws IOException {
        Map<String, String> before = study.stageFiles();
        study.edit(file, text, replacement);
        study.allowConfigChange = true;

        assertRefused(AUTO, "training.tree_seed=5").hasMessageContaining("(system hash mismatch): " + part + ";");
        assertThat(study.stageFiles()).isEqualTo(before);
    }

    @Test
    void whatDoesNotShapeTrainingMayChange() throws IOException {
        study.edit("system/hydros.json", "\n", "\r\n\t");
        study.edit("system/hydros.json", "300", "3.0e2");
        study.edit("scenarios/load_seasonal_stats.csv", "0,0,135,0\n0,1,140,0", "0,1,140,0\n0,0,135,0");

        List<IterationRecord> history = study.train(
                RESUME,
                3,
                "training.tree_seed=-42",
                "simulation.enabled=true",
                "exports.states=true",
                "training.stopping_mode=all",
                "policy.checkpointing.interval_iterations=1");

        assertThat(history).hasSize(3);
    }

    @Test
    void aDictionaryThatFailsItsChecksumIsRefused() throws IOException {
        SmallCase.replace(study.policy().resolve("state_dictionary.json"), "\"entity_id\" : 7", "\"entity_id\" : 8");

        assertRefused(RESUME).hasMessageContainingAll("state_dictionary.json", "checksum");
    }

    @Test
    void aDictionaryOfOtherVariablesIsRefusedEvenWhereTheHashesAgree() throws IOException {
        Provenance sound = new CaseIdentity(study.load(RESUME, 2)).provenance();
        StateDictionary other =
                new StateDictionary(sound.dictionary().variables().reversed());
        try (PolicySnapshot stored = PolicySnapshot.read(study.policy())) {
            new PolicyDirectory(study.policy(), Disk.PLAIN)
                    .save(
                            stored.policy(),
                            new Provenance(other, null, List.of(), sound.fingerprint(), 42, 2, 2),
                            SaveOptions.DEFAULT);
        }

        assertRefused(RESUME).hasMessageContaining("checksum of its state dictionary");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "cuts/stage_002.bin",
                "states/stage_001.bin",
                "vertices/stage_000.bin",
                "basis/stage_001.bin",
                "metadata.json"
            })
    void aMissingFileIsNamedAndAutoDoesNotStartAfresh(String file) throws IOException {
        study.deleteFromPolicy(file);

        assertRefused(RESUME).hasMessageContaining(file + " is missing");
        assertRefused(AUTO).hasMessageContaining(file + " is missing");
    }

    @Test
    void resumingNeedsACheckpoint() throws IOException {
        study.deleteFromPolicy("");

        assertRefused(RESUME).hasMessageContaining("there is none in " + study.policy());
    }
}
