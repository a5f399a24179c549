package io.jusante.cli;

import static io.jusante.cli.Invocation.jusante;
import static org.assertj.core.api.Assertions.assertThat;

import io.jusante.api.TrainedPolicy;
import io.jusante.io.parquet.ParquetSource;
import io.jusante.io.policy.PolicySnapshot;
import io.jusante.policy.Cut;
import io.jusante.policy.FeasibilityCut;
import io.jusante.policy.directory.Disk;
import io.jusante.policy.directory.PolicyDirectory;
import io.jusante.policy.directory.Provenance;
import io.jusante.policy.directory.SaveOptions;
import io.jusante.policy.directory.StoredPolicy;
import io.jusante.policy.metadata.Fingerprint;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PolicyCommandTest {
    private static final Path POLICY = KeptStudy.FIXTURE.resolve("policy");

    @TempDir
    Path scratch;

    private static List<Cut> cutsOf(Path policy, int stage) {
        List<Cut> cuts = new ArrayList<>();
        StoredPolicy.open(policy).readCuts(stage, stored -> cuts.add(stored.cut()));
        return cuts;
    }

    @Test
    void inspectShowsTheOriginTheVariablesAndEachStage() {
        Invocation inspection = jusante("policy", "inspect", KeptStudy.FIXTURE, "--variables");

        assertThat(inspection.out())
                .contains("version 1", "4 (2 storage, 2 inflow_lag)")
                .containsPattern("iterations: +4")
                .containsPattern("3 +inflow_lag_1_hydro_7 +Lower")
                .containsPattern("\n +1 +" + cutsOf(POLICY, 1).size() + " ");
    }

    @Test
    void verifyNamesEveryFaultyFile() throws IOException {
        KeptStudy.train(scratch, "fresh", 2);
        assertThat(jusante("policy", "verify", scratch).exitCode()).isZero();
        Files.delete(scratch.resolve("policy/cuts/stage_001.bin"));
        Files.writeString(scratch.resolve("policy/basis/stage_000.bin"), "torn");

        Invocation check = jusante("policy", "verify", scratch);

        assertThat(check.exitCode()).isOne();
        assertThat(check.err()).contains("cuts/stage_001.bin is missing", "basis/stage_000.bin is damaged");
    }

    @Test
    void aDirectoryWithoutAPolicyIsInvalidAndAMissingOneAnIoFailure() {
        assertThat(jusante("policy", "inspect", scratch).exitCode()).isOne();
        assertThat(jusante("policy", "inspect", scratch.resolve("absent")).exitCode())
                .isEqualTo(2);
    }

    @Test
    void tablesHoldTheCutsByStateNameAndInDollars() throws IOException {
        Path parquet = scratch.resolve("cuts.parquet");
        Path csv = scratch.resolve("cuts.csv");
        List<Cut> cuts = cutsOf(POLICY, 1);

        jusante("policy", "export", POLICY, "--output", parquet, "--stage", 1);
        jusante("policy", "export", POLICY, "--output", csv, "--stage", 1);

        try (ParquetSource table = ParquetSource.open(parquet)) {
            assertThat(table.numbers("inflow_lag_1_hydro_3"))
                    .containsExactly(cuts.stream()
                            .mapToDouble(cut -> 1000 * cut.slopes()[2])
                            .toArray());
        }
        List<String> lines = Files.readAllLines(csv);
        assertThat(lines).hasSize(1 + cuts.size());
        assertThat(lines.getFirst())
                .startsWith("stage,slot,iteration,forward_pass,active,intercept,storage_hydro_3,storage_hydro_7,");
        assertThat(lines.get(1))
                .startsWith("1,0,1,0,")
                .contains("," + 1000 * cuts.getFirst().intercept() + ",");
    }

    @Test
    void anExportReplacesNothingUnasked() throws IOException {
        Path file = Files.writeString(scratch.resolve("cuts.csv"), "mine");

        assertThat(jusante("policy", "export", POLICY, "--output", file).err()).contains("--force");
        assertThat(jusante("policy", "export", POLICY, "--format", "cobre", "--output", scratch)
                        .err())
                .contains("not empty");
        assertThat(file).hasContent("mine");
    }

    @Test
    void theExportForCobreHasItsKeysAndNoBasesAndWarmStartsAgain() {
        Path exported = scratch.resolve("policy");

        jusante("policy", "export", POLICY, "--format", "cobre", "--output", exported);

        assertThat(exported.resolve("basis")).isEmptyDirectory();
        assertThat(exported.resolve("cuts/stage_000.bin")).hasSameBinaryContentAs(POLICY.resolve("cuts/stage_000.bin"));
        assertThat(exported.resolve("metadata.json"))
                .content()
                .contains(
                        "cobre_version",
                        "created_at",
                        "completed_iterations",
                        "final_lower_bound",
                        "state_dimension",
                        "num_stages",
                        "max_iterations",
                        "forward_passes",
                        "warm_start_cuts",
                        "rng_seed");
        assertThat(KeptStudy.train(scratch, "warm_start", 1).err()).contains("warm start with");
    }

    /** The kept policy, with a floor of 40 hm3 under the first reservoir as stage 1 ends. */
    private Path policyWithAFloor() throws IOException {
        Path directory = Files.createDirectory(scratch.resolve("limited"));
        try (PolicySnapshot kept = PolicySnapshot.read(POLICY)) {
            kept.policy()
                    .pool(1)
                    .feasibilityCuts()
                    .add(new FeasibilityCut(3, 1, 40, new double[] {-1, 0, 0, 0}, new double[4]));
            Fingerprint fingerprint =
                    StoredPolicy.open(POLICY).checkpoint().orElseThrow().fingerprint();
            new PolicyDirectory(directory, Disk.PLAIN)
                    .save(
                            kept.policy(),
                            new Provenance(kept.dictionary(), null, List.of(), fingerprint, 1, 2, 4),
                            SaveOptions.DEFAULT);
        }
        return directory;
    }

    @Test
    void feasibilityCutsAreCountedHaveTheirOwnTableAndAreNeverLeftOutInSilence() throws IOException {
        Path policy = policyWithAFloor();
        Path limits = scratch.resolve("limits.csv");
        assertThat(jusante("policy", "inspect", policy).out()).containsPattern("\n +1 .* 1\n");
        jusante("policy", "export", policy, "--feasibility-cuts", "--output", limits);
        assertThat(Files.readAllLines(limits).getFirst())
                .startsWith("stage,slot,iteration,opening,limit,storage_hydro_3,");
        assertThat(Files.readAllLines(limits)).hasSize(2).endsWith("1,0,3,1,-40.0,-1.0,0.0,0.0,0.0");
        assertThat(jusante("policy", "export", policy, "--output", scratch.resolve("cuts.csv"))
                        .err())
                .contains("leaves out the feasibility cuts (1)");
        assertThat(jusante("policy", "export", policy, "--format", "cobre", "--output", scratch.resolve("cobre"))
                        .err())
                .contains("cannot hold the policy's feasibility cuts (1)");
    }

    @Test
    void theFutureCostIsInfiniteBeyondAFeasibilityCut() throws IOException {
        try (TrainedPolicy policy = TrainedPolicy.open(policyWithAFloor())) {
            assertThat(policy.futureCost(1, 40 - 1e-9, 0, 0, 0).isFeasible()).isTrue();
            assertThat(policy.futureCost(1, 39, 0, 0, 0).isFeasible()).isFalse();
            assertThat(policy.futureCost(1, 39, 0, 0, 0).dollars()).isInfinite();
        }
    }
}
