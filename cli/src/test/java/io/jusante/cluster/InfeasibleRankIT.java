package io.jusante.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import io.jusante.cli.Invocation;
import io.jusante.testing.Command;
import io.jusante.testing.Finished;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class InfeasibleRankIT {
    @TempDir
    Path scratch;

    @Test
    void anInfeasibleStudyIsReportedAsByOneProcess() throws IOException {
        Prerequisites.assumeMpj();
        Object[] run = runWithStorageFloorAt(1);
        String alone = Invocation.jusante(run).assertExit(3).err();
        Path lp = scratch.resolve("study/output/infeasible_stage_1.lp");
        String lpAlone = Files.readString(lp);
        Files.delete(lp);

        Finished ranks = Command.jusante(run).with("--ranks", 3).run().assertExit(3);

        assertThat(ranks.stderr()).contains("No policy can prepare").endsWith(alone.substring(alone.indexOf("error:")));
        assertThat(ranks.stderr()).containsOnlyOnce("error:");
        assertThat(lp).hasContent(lpAlone);
    }

    @Test
    void ranksPrepareForAHardLimitAsOneProcessDoes() throws IOException {
        Prerequisites.assumeMpj();
        Object[] run = runWithStorageFloorAt(8);
        Path cuts = scratch.resolve("study/output/policy/cuts/stage_000.bin");
        Invocation.jusante(run).assertExit(0);
        byte[] alone = Files.readAllBytes(cuts);

        Command.jusante(run).with("--ranks", 2).run().assertSuccess();

        assertThat(cuts).hasBinaryContent(alone);
    }

    private Object[] runWithStorageFloorAt(int stage) throws IOException {
        Path study = scratch.resolve("study");
        Command.of("cp", "-r", Invocation.example("first-cascade"), study).run().assertSuccess();
        Path bounds = Files.createDirectories(study.resolve("constraints")).resolve("hydro_bounds.csv");
        Files.writeString(bounds, "hydro_id,stage_id,min_storage_hm3\n0," + stage + ",3000\n");
        return new Object[] {
            "run", study, "--quiet", "--threads", 1, "--max-iterations", 3, "--set", "simulation.enabled=false"
        };
    }
}
