package io.jusante.io.policy;

import static io.jusante.io.options.PolicyMode.AUTO;
import static io.jusante.io.options.PolicyMode.FRESH;
import static io.jusante.io.options.PolicyMode.RESUME;
import static io.jusante.io.options.PolicyMode.WARM_START;
import static org.assertj.core.api.Assertions.assertThat;

import io.jusante.io.policy.fingerprint.CaseFingerprint;
import io.jusante.policy.Cut;
import io.jusante.policy.CutPool;
import io.jusante.policy.FeasibilityCut;
import io.jusante.policy.NodePolicy;
import io.jusante.policy.Policy;
import io.jusante.policy.dictionary.StateDictionary;
import io.jusante.policy.dictionary.StateVariable;
import io.jusante.policy.directory.Disk;
import io.jusante.policy.directory.PolicyDirectory;
import io.jusante.policy.directory.Provenance;
import io.jusante.policy.directory.SaveOptions;
import io.jusante.policy.metadata.Fingerprint;
import io.jusante.policy.pool.CutPools;
import java.io.IOException;
import java.lang.foreign.ValueLayout;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class WarmStartTest extends SmallCaseTest {

    /** Stores one cut, whose slopes count up from 1, and one state, over these variables. */
    private void storePolicyOver(int stages, List<StateVariable> variables) throws IOException {
        double[] counting =
                IntStream.rangeClosed(1, variables.size()).asDoubleStream().toArray();
        Fingerprint fingerprint = CaseFingerprint.of(study.load(FRESH, 1));
        try (CutPools pools = CutPools.create(stages, variables.size())) {
            Policy policy = new Policy(variables.size(), pools.pools());
            policy.pool(0).cuts().append(List.of(new Cut(5, 1, 9, counting)));
            policy.pool(0).states().add(counting);
            policy.pool(0).feasibilityCuts().add(new FeasibilityCut(5, 1, -1e9, counting, counting));
            policy.pool(0).setMeanState(new double[] {1, 2});
            new PolicyDirectory(study.policy(), Disk.PLAIN)
                    .save(
                            policy,
                            new Provenance(new StateDictionary(variables), null, List.of(), fingerprint, 42, 2, 5),
                            SaveOptions.DEFAULT);
        }
    }

    private List<StateVariable> ownVariables() {
        return CaseDictionary.of(study.load(FRESH, 1).study()).variables();
    }

    private void storeInCobresForm() throws IOException {
        SmallCase source = another("source");
        source.train(FRESH, 2);
        try (PolicySnapshot snapshot = PolicySnapshot.read(source.policy())) {
            CutPool first = snapshot.policy().pool(0).cuts();
            first.append(List.of(new Cut(0, 0, 0, new double[4])));
            first.setActive(first.size() - 1, false);
            PolicyDirectory.exportForCobre(study.policy(), snapshot.policy(), snapshot.summary(), null);
        }
    }

    @Test
    void theDictionaryListsStoragesThenLagsThenCommitments() throws IOException {
        orderGasAhead();

        assertThat(ownVariables())
                .extracting(StateVariable::key)
                .containsExactly(
                        "storage_hydro_3",
                        "storage_hydro_7",
                        "inflow_lag_1_hydro_3",
                        "inflow_lag_1_hydro_7",
                        "gnl_commitment_1_thermal_1");
    }

    @Test
    void coefficientsAndStatesAreMappedByTheDictionary() throws IOException {
        List<StateVariable> variables = new ArrayList<>(ownVariables());
        Collections.rotate(variables, 1);
        storePolicyOver(3, variables);

        try (RunPolicy run = study.open(WARM_START)) {
            NodePolicy first = run.policy().pool(0);
            assertThat(first.cuts().slopes(0).toArray(ValueLayout.JAVA_DOUBLE_UNALIGNED))
                    .containsExactly(2, 3, 4, 1);
            assertThat(first.states().getFirst()).containsExactly(2, 3, 4, 1);
            assertThat(first.cuts().iteration(0)).isEqualTo(Cut.INHERITED);
            assertThat(first.feasibilityCuts())
                    .singleElement()
                    .usingRecursiveComparison()
                    .isEqualTo(new FeasibilityCut(
                            Cut.INHERITED, 1, -1e9, new double[] {2, 3, 4, 1}, new double[] {2, 3, 4, 1}));
            assertThat(first.meanState()).isEmpty();
        }
    }

    @Test
    void feasibilityCutsOfAnotherSystemAreDroppedToTrainButKeptToSimulate() throws IOException {
        storePolicyOver(3, ownVariables());
        study.edit("system/hydros.json", "Lower", "Downstream");
        try (RunPolicy run = study.open(WARM_START)) {
            assertThat(run.policy().feasibilityCutCount()).isZero();
            assertThat(study.warnings()).anyMatch(text -> text.contains("feasibility cuts (1) are dropped"));
        }
        try (RunPolicy run = study.open(FRESH, "training.enabled=false")) {
            assertThat(run.policy().feasibilityCutCount()).isOne();
        }
    }

    @Test
    void aBoundaryBringsItsFeasibilityCutsOnlyIfTheyLimitTheSameVariables() throws IOException {
        String[] boundary = {"policy.boundary.path=" + study.policy(), "policy.boundary.source_stage=0"};
        SmallCase shorter = another("shorter");
        List<StateVariable> variables = new ArrayList<>(ownVariables());
        Collections.rotate(variables, 1);
        storePolicyOver(3, variables);
        try (RunPolicy run = shorter.open(FRESH, boundary)) {
            assertThat(run.policy().pool(2).feasibilityCuts().getFirst().slopes())
                    .containsExactly(2, 3, 4, 1);
        }
        variables.set(0, StateVariable.storage(99, "Elsewhere"));
        storePolicyOver(3, variables);
        try (RunPolicy run = shorter.open(FRESH, boundary)) {
            assertThat(run.policy().feasibilityCutCount()).isZero();
            assertThat(shorter.warnings()).anyMatch(text -> text.contains("feasibility cuts"));
        }
    }

    @Test
    void loadedCutsAreStillThereAfterTheNextSaveAndTheSourceIsKept() {
        study.train(FRESH, 4);
        List<String> loaded = cutsOf(study.policy(), 1);

        study.train(WARM_START, 1);

        assertThat(cutsOf(study.policy(), 1))
                .hasSizeGreaterThan(loaded.size())
                .startsWith(loaded.toArray(String[]::new));
        assertThat(cutsOf(study.output().resolve("policy.previous-1"), 1)).isEqualTo(loaded);
        assertThat(study.warnings()).isEmpty();
    }

    @Test
    void eachWarmStartBeginsANewCountAndRandomStreamWhichResumingKeeps() {
        study.train(FRESH, 2);
        study.train(WARM_START, 2);
        try (RunPolicy run = study.open(WARM_START)) {
            assertThat(run.policy().randomStream()).isEqualTo(2);
            assertThat(run.policy().history()).isEmpty();
            assertThat(run.policy().pool(0).bases()).isEmpty();
            assertThat(run.policy().pool(0).vertices()).isNotEmpty();
        }
        try (RunPolicy run = study.open(RESUME)) {
            assertThat(run.policy().randomStream()).isOne();
        }
    }

    @Test
    void anotherSystemEarnsAWarningAndLosesTheVertices() throws IOException {
        study.train(FRESH, 2);
        makeGasDearer();

        try (RunPolicy run = study.open(WARM_START)) {
            assertThat(run.policy().pool(0).vertices()).isEmpty();
        }
        assertThat(study.warnings()).singleElement().asString().contains("thermals", "may be invalid");
    }

    @Test
    void theDictionaryMustExist() throws IOException {
        study.train(FRESH, 1);
        study.deleteFromPolicy("state_dictionary.json");

        assertRefused(WARM_START).hasMessageContaining("state_dictionary.json is missing");
    }

    @Test
    void theDimensionMustMatch() throws IOException {
        study.train(FRESH, 1);
        orderGasAhead();

        assertRefused(WARM_START).hasMessageContaining("state dimension is 4, and the case's is 5");
    }

    @Test
    void everyEntityAndVariableMustBeTheCases() throws IOException {
        List<StateVariable> variables = new ArrayList<>(ownVariables());
        variables.set(1, StateVariable.storage(99, "Ghost"));
        storePolicyOver(3, variables);
        assertRefused(WARM_START).hasMessageContaining("entities that the case does not have: hydro 99 (Ghost)");

        variables.set(1, StateVariable.inflowLag(2, 3, "Upper"));
        storePolicyOver(3, variables);
        assertRefused(WARM_START).hasMessageContaining("inflow_lag_2 of hydro 3 (Upper)");
    }

    @Test
    void someStageMustHaveCuts() {
        try (RunPolicy run = study.open(FRESH)) {
            run.save();
        }

        assertRefused(WARM_START).hasMessageContaining("no stage has cuts");
    }

    @Test
    void theStageCountMustMatchUnlessThatCheckIsTurnedOff() throws IOException {
        storePolicyOver(5, ownVariables());
        assertRefused(WARM_START).hasMessageContaining("it has 5 stages, and the case has 3");

        try (RunPolicy run = study.open(WARM_START, "policy.validate_compatibility=false")) {
            assertThat(run.policy().pool(0).cuts().size()).isOne();
        }
    }

    @Test
    void cutsAndADictionaryAreAllThatIsNeeded() throws IOException {
        study.train(FRESH, 2);
        List<String> cuts = cutsOf(study.policy(), 0);
        for (String name : List.of("metadata.json", "states", "basis")) {
            study.deleteFromPolicy(name);
        }

        study.train(WARM_START, 1);

        assertThat(cutsOf(study.policy(), 0)).containsAll(cuts);
    }

    @Test
    void aPolicyOfCobresWarmStartsWithoutItsFillersButDoesNotResume() throws IOException {
        storeInCobresForm();
        assertRefused(RESUME).hasMessageContaining("--mode warm_start");

        try (RunPolicy run = study.open(WARM_START)) {
            assertThat(run.policy().pool(0).cuts().size())
                    .isEqualTo(
                            cutsOf(scratch.resolve("source/output/policy"), 0).size());
        }
        assertThat(study.warnings().getFirst()).contains("no state_dictionary.json", "derived");
        try (RunPolicy run = study.open(AUTO)) {
            assertThat(run.mode()).isEqualTo(FRESH);
        }
    }

    @Test
    void theHydrosOfCobresTrainingOutputAreChecked() throws IOException {
        storeInCobresForm();
        Path dictionaries = Files.createDirectories(study.output().resolve("training/dictionaries"));
        Files.writeString(dictionaries.resolve("state_dictionary.json"), """
                {"version": "1.0", "state_variables": [
                  {"type": "storage", "entity_type": "hydro", "entity_id": 3, "unit": "hm3"},
                  {"type": "storage", "entity_type": "hydro", "entity_id": 4, "unit": "hm3"}]}
                """);

        assertRefused(WARM_START).hasMessageContaining("does not have: hydro 4");
    }
}
