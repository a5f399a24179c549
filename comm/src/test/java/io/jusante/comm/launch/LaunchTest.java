package io.jusante.comm.launch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.jusante.comm.net.Endpoint;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LaunchTest {
    private static final Map<String, String> BATCH_SCRIPT =
            Map.of("SLURM_JOB_ID", "71", "SLURM_NTASKS", "4", "SLURM_PROCID", "0");

    @TempDir
    Path shared;

    @Test
    void aBatchScriptWithoutSrunIsOneProcess() {
        assertThat(launch(BATCH_SCRIPT)).isEmpty();
    }

    @Test
    void anInteractiveShellIsOneProcess() {
        assertThat(launch(step("SLURM_PTY_PORT", "4000"))).isEmpty();
        assertThat(launch(step("SLURM_STEP_ID", "4294967290"))).isEmpty();
    }

    @Test
    void srunGivesRankSizeAndTheNodeOfRankZero() {
        Launch launch = launch(step("SLURM_PROCID", "2")).orElseThrow();

        assertThat(launch.rank()).isEqualTo(2);
        assertThat(launch.size()).isEqualTo(3);
        assertThat(launch.coordinator().host()).isEqualTo("n07");
        assertThat(launch.bySrun()).isTrue();
    }

    @Test
    void aStepOnOneNodeMeetsOnLoopback() {
        assertThat(coordinator(step("SLURM_STEP_NODELIST", "n07")).host()).isEqualTo(Endpoint.LOOPBACK);
    }

    @Test
    void jobsStepsAndRestartsAllMeetApart() {
        assertThat(List.of(
                        coordinator(step("SLURM_JOB_ID", "71")),
                        coordinator(step("SLURM_JOB_ID", "72")),
                        coordinator(step("SLURM_STEP_ID", "1")),
                        coordinator(step("SLURM_RESTART_COUNT", "1"))))
                .extracting(Endpoint::ports)
                .doesNotHaveDuplicates();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"a|a", "a,b|a", "n[007-010]|n007", "r[1-2]n[07,09-12],big|r1n07", "big,n[1,2]|big"})
    void theFirstNodeIsReadFromAnyHostList(String nodes, String first) {
        assertThat(Slurm.firstNode(nodes)).isEqualTo(first);
    }

    @Test
    void aRankBeyondTheSizeIsRefusedByName() {
        assertThatThrownBy(() -> launch(Map.of("JUSANTE_RANK", "2", "JUSANTE_RANKS", "2")))
                .hasMessage("JUSANTE_RANK is '2', but must be a whole number from 0 to 1.");
    }

    @Test
    void aCoordinatorWithoutAPortIsRefusedByName() {
        Map<String, String> environment =
                Map.of("JUSANTE_RANK", "1", "JUSANTE_RANKS", "2", "JUSANTE_COORDINATOR", "n1");

        assertThatThrownBy(() -> launch(environment)).hasMessageContaining("HOST:PORT");
    }

    @Test
    void mpjrunsArgumentsAreToldFromACommandLine() {
        assertThat(Mpjrun.prefixOf(List.of("1", "4", "smpdev", "run", "x"))).containsExactly("1", "4", "smpdev");
        assertThat(Mpjrun.prefixOf(List.of("run", "1", "smpdev"))).isEmpty();
        assertThatThrownBy(() -> Mpjrun.prefixOf(List.of("0", "2", "hybdev"))).hasMessageContaining("-dev niodev");
    }

    @Test
    void ranksShareOutTheCoresOfTheirNode() {
        assertThat(DefaultThreads.perRank(Map.of(), 3, 3, 16)).isEqualTo(5);
        assertThat(DefaultThreads.perRank(Map.of(), 5, 5, 2)).isEqualTo(1);
    }

    @Test
    void slurmSetsTheThreadCount() {
        assertThat(DefaultThreads.perRank(Map.of("SLURM_CPUS_PER_TASK", "6"), 4, 1, 48))
                .isEqualTo(6);
        assertThat(DefaultThreads.perRank(Map.of("SLURM_CPUS_PER_TASK", "6"), 2, 2, 48))
                .isEqualTo(3);
        assertThat(DefaultThreads.perRank(Map.of("SLURM_CPUS_ON_NODE", "48"), 2, 1, 24))
                .isEqualTo(24);
        assertThat(DefaultThreads.perRank(Map.of("SLURM_CPUS_ON_NODE", "8"), 2, 1, 48))
                .isEqualTo(4);
    }

    @Test
    void tasksOfOneStepShareASecretThatIsGoneOnceTheyHaveMet() throws IOException {
        Launch first = launch(step("SLURM_PROCID", "0")).orElseThrow();

        assertThat(coordinator(step("SLURM_PROCID", "1"))).isEqualTo(first.coordinator());
        assertThat(first.secret().file().orElseThrow()).hasParent(shared);
        first.deleteGeneratedSecret();
        assertThat(shared).isEmptyDirectory();
        assertThat(coordinator(step("SLURM_PROCID", "1"))).isNotEqualTo(first.coordinator());
    }

    private Optional<Launch> launch(Map<String, String> environment) {
        try {
            return Launch.fromEnvironment(environment, () -> shared);
        } catch (IOException | InterruptedException e) {
            throw new IllegalStateException(e);
        }
    }

    private Endpoint coordinator(Map<String, String> environment) {
        return launch(environment).orElseThrow().coordinator();
    }

    private static Map<String, String> step(String name, String value) {
        Map<String, String> environment = new HashMap<>(BATCH_SCRIPT);
        environment.putAll(
                Map.of("SLURM_STEP_ID", "0", "SLURM_STEP_NUM_TASKS", "3", "SLURM_STEP_NODELIST", "n[07-08]"));
        environment.put(name, value);
        return environment;
    }
}
