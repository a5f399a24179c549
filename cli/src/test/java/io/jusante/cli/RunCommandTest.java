package io.jusante.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.ObjectMapper;
import io.jusante.policy.directory.DirectoryLock;
import io.jusante.testing.CaseCopy;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RunCommandTest {
    private static final String SIMULATE = "--set=simulation.enabled=true";
    private static final String TIME_LIMIT = "--set=training.stopping_rules=[{\"type\":\"time_limit\",\"seconds\":%s}]";

    @TempDir
    Path scratch;

    private CaseCopy dry;

    @BeforeEach
    void writeCase() throws IOException {
        dry = CaseCopy.twoDryMonths(scratch.resolve("dry"));
    }

    @Test
    void aRunTrainsSimulatesAndReports() throws IOException {
        Invocation run = dry.jusante("run", SIMULATE).assertExit(0);

        assertThat(dry.policy().get("final_lower_bound").asDouble())
                .isCloseTo(CaseCopy.costOfTwoDryMonths(), within(1e-3));
        assertThat(run.out()).isEmpty();
        assertThat(run.err().lines().filter(line -> line.startsWith("iteration ")))
                .hasSize(5);
        assertThat(run.err())
                .contains("$2,431,600.00", "solving", "waiting", "communicating")
                .doesNotContain("\033");
        assertThat(dry.output().resolve("simulation/_SUCCESS")).exists();
        assertThat(dry.output().resolve("report.html")).isNotEmptyFile();
    }

    @Test
    void aQuietRunSaysNothingAndWritesWhereItIsTold() {
        Path elsewhere = scratch.resolve("some where/else");

        Invocation run = dry.jusante("run", "--quiet", "--output", elsewhere, "--set", "exports.stochastic=true");

        assertThat(run.assertExit(0).err()).isEmpty();
        assertThat(elsewhere.resolve("stochastic/correlation.json")).exists();
        assertThat(dry.output()).doesNotExist();
    }

    @Test
    void aChangedConfigurationResumesOnlyWhenAllowed() throws IOException {
        dry.jusante("run", "--max-iterations", 2).assertExit(0);

        dry.jusante("run", "--mode", "resume", "--set", "training.forward_passes=2")
                .assertExit(1);
        Invocation allowed =
                dry.jusante("run", "--mode=resume", "--set=training.forward_passes=2", "--allow-config-change");

        assertThat(allowed.assertExit(0).err()).contains("iteration 3 ").doesNotContain("\niteration 2 ");
    }

    @Test
    void withTrainingOffTheStoredPolicyIsSimulated() {
        dry.jusante("run", "--set=training.enabled=false", SIMULATE).assertExit(1);
        dry.jusante("run").assertExit(0);

        Invocation run =
                dry.jusante("run", "--set=training.enabled=false", SIMULATE).assertExit(0);

        assertThat(run.err()).contains("simulated 3 of 3").doesNotContain("iteration 1 ");
    }

    @Test
    void withBothPhasesOffNothingIsWritten() {
        dry.jusante("run", "--set=training.enabled=false").assertExit(0);

        assertThat(dry.output()).doesNotExist();
    }

    @Test
    void anInvalidCaseIsReportedAndWritesNothing() {
        Invocation run = dry.jusante("run", "--quiet", "--set", "training.forward_passes=0")
                .assertExit(1);

        assertThat(run.err()).startsWith("error: config.json").contains("forward_passes");
        assertThat(dry.output()).doesNotExist();
    }

    @Test
    void badPathsAndBadOptionsExitWithTwo() {
        Path file = dry.directory().resolve("config.json");

        assertThat(Invocation.jusante("run", scratch.resolve("nowhere"))
                        .assertExit(2)
                        .err())
                .contains("nowhere: no such");
        assertThat(Invocation.jusante("run", file).assertExit(2).err()).contains("not a directory");
        assertThat(dry.jusante("run", "--output", file).assertExit(2).err()).contains("config.json", "--output");
        assertThat(dry.jusante("run", "--threads", 0).assertExit(2).err()).contains("--threads");
        assertThat(dry.jusante("run", "--mode", "again").assertExit(2).err()).contains("warm_start");
        assertThat(dry.jusante("run", "--memory-limit", "lots").assertExit(2).err())
                .contains("64G");
    }

    @Test
    void anInfeasibleStageIsExplainedAndLeavesTheEarlierPolicy() throws IOException {
        dry.jusante("run").assertExit(0);
        dry.write("constraints/hydro_bounds.csv", "hydro_id,stage_id,min_storage_hm3\n7,1,400\n");

        Invocation run = dry.jusante("run", "--mode", "warm_start").assertExit(3);

        assertThat(run.err()).contains("stage 1", "infeasible", "minimum storage", "Lagoa", "infeasible_stage_1.lp");
        assertThat(dry.output().resolve("infeasible_stage_1.lp")).content().contains("Subject To", "Lagoa");
        assertThat(dry.policy().get("completed_iterations").asInt()).isEqualTo(5);
        assertThat(dry.json("output/training/metadata.json")
                        .at("/convergence/termination_reason")
                        .asText())
                .isEqualTo("error");
        assertThat(dry.output().resolve("training/_SUCCESS")).doesNotExist();
        assertThat(Invocation.jusante("summary", dry.output()).assertExit(0).out())
                .contains("ended by an error");
        Files.delete(dry.directory().resolve("constraints/hydro_bounds.csv"));
        dry.jusante("run", "--mode", "resume").assertExit(0);
        assertThat(dry.output().resolve("infeasible_stage_1.lp")).doesNotExist();
    }

    @Test
    void aStopFileStopsOneRunOnly() throws IOException {
        dry.write("output/STOP", "");

        assertThat(dry.jusante("run").assertExit(5).err()).contains("STOP");
        assertThat(dry.output()).isEmptyDirectory();
        dry.jusante("run").assertExit(0);
    }

    @Test
    void cutsThatCannotFitAreRefusedBeforeAnyWork() {
        Invocation iterations = dry.jusante("run", "--max-iterations", 2_000_000_000, "--memory-limit", "1G");
        Invocation passes = dry.jusante("run", "--set", "training.forward_passes=1000000", "--memory-limit", "1G");

        assertThat(iterations.assertExit(1).err()).contains("the limit is 1.0 GiB", "lower the iteration limit");
        assertThat(passes.assertExit(1).err()).contains("forward_passes");
        assertThat(dry.output()).doesNotExist();
    }

    @Test
    void aHugeIterationLimitIsFineUnderATimeLimit() throws IOException {
        dry.jusante("run", TIME_LIMIT.formatted(0.001), "--max-iterations", 2_000_000_000)
                .assertExit(0);

        assertThat(dry.json("output/training/metadata.json")
                        .at("/convergence/termination_reason")
                        .asText())
                .isEqualTo("time_limit");
    }

    @Test
    void anOpenEndedRunThatOutgrowsItsMemorySavesAndSaysSo() throws IOException {
        String cores = "--threads=" + Runtime.getRuntime().availableProcessors();
        String size = dry.jusante("validate", TIME_LIMIT.formatted(3600), "--format=json")
                .out();
        long roomForAHundred =
                new ObjectMapper().readTree(size).at("/memory/total_bytes").asLong();
        String limit = "--memory-limit=" + (roomForAHundred / 1024 - 1) + "K";

        Invocation run =
                dry.jusante("run", TIME_LIMIT.formatted(3600), cores, limit).assertExit(1);

        assertThat(run.err()).contains("cannot go on", "--mode resume");
        assertThat(dry.policy().get("completed_iterations").asInt()).isBetween(80, 99);
    }

    @Test
    void riskAverseRunsShowOnlyTheCertifiedGap() throws IOException {
        dry.edit(
                "stages.json",
                stages -> stages.withObject("/stages/0/risk_measure/cvar")
                        .put("alpha", 0.5)
                        .put("lambda", 0.5));
        String bound = "--set=upper_bound_evaluation={\"enabled\":true,\"initial_iteration\":5}";

        List<String> lines = dry.jusante("run", bound)
                .assertExit(0)
                .err()
                .lines()
                .filter(line -> line.startsWith("iteration"))
                .toList();

        assertThat(lines.getFirst()).contains("mean cost").doesNotContain("gap", "upper");
        assertThat(lines.getLast()).contains("certified gap 0.00%");
    }

    @Test
    void resultsAreLockedAgainstARunWithAnotherPolicy() throws IOException {
        String sharedTables = "--set=simulation.output_path=" + scratch.resolve("tables");
        dry.jusante("run", SIMULATE, sharedTables).assertExit(0);

        try (DirectoryLock _ = DirectoryLock.take(dry.output().resolve("training"), false)) {
            assertThat(dry.jusante("run", "--set=policy.path=other")
                            .assertExit(2)
                            .err())
                    .contains("in use");
        }
        try (DirectoryLock _ = DirectoryLock.take(scratch.resolve("tables"), false)) {
            Invocation elsewhere = dry.jusante("run", SIMULATE, sharedTables, "--output", scratch.resolve("other"));
            assertThat(elsewhere.assertExit(2).err()).contains("tables is in use");
        }
        assertThat(scratch.resolve("tables/_SUCCESS")).exists();
    }

    @Test
    void aRunThatIsRefusedLeavesEarlierResultsAlone() {
        dry.jusante("run", SIMULATE).assertExit(0);

        dry.jusante("run", "--set=policy.path=training").assertExit(2);
        dry.jusante("run", SIMULATE, "--set=simulation.output_path=policy").assertExit(2);
        dry.jusante("run", SIMULATE, "--set=training.enabled=false", "--set=simulation.policy_type=inner")
                .assertExit(1);

        assertThat(List.of("policy/metadata.json", "training/metadata.json", "simulation/_SUCCESS", "report.html"))
                .allSatisfy(file -> assertThat(dry.output().resolve(file)).exists());
    }

    @Test
    void simulatingVerticesThatTrainingEndsTooSoonToMakeIsRefusedAtOnce() {
        String inner = "--set=simulation.policy_type=inner";
        String bound = "--set=upper_bound_evaluation={\"enabled\":true,\"initial_iteration\":6}";

        assertThat(dry.jusante("run", SIMULATE, inner, bound).assertExit(1).err())
                .contains("ends at iteration 5");
        assertThat(dry.output()).doesNotExist();
        dry.jusante("run", SIMULATE, inner, bound, "--max-iterations", 6).assertExit(0);
        dry.jusante("run", SIMULATE, inner, bound, "--mode", "resume").assertExit(0);
    }

    @Test
    void autoSaysThatItDoesNotWarmStart() {
        Invocation run = dry.jusante("run", "--quiet", "--mode=auto", "--set=policy.mode=warm_start");

        assertThat(run.assertExit(0).err()).contains("warning:", "--mode warm_start");
    }
}
