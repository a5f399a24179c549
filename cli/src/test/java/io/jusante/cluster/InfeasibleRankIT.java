package io.jusante.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import io.jusante.cli.Invocation;
import io.jusante.testing.Command;
import io.jusante.testing.Finished;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class InfeasibleRankIT {
    /** Paths are dealt out in turn, so of three ranks it is rank 2 that walks this one. */
    private static final String ON_RANK_TWO = "(iteration 1, forward path 2,";

    @TempDir
    Path scratch;

    @Test
    void anInfeasibleLpOnRankTwoIsReportedAsByOneProcess() throws IOException {
        Prerequisites.assumeMpj();
        writeStudyWithWildInflows();
        int seed = IntStream.range(0, 200)
                .filter(candidate -> Invocation.jusante(run(candidate)).err().contains(ON_RANK_TWO))
                .findFirst()
                .orElseThrow();
        String alone = Invocation.jusante(run(seed)).err();
        Path lp = scratch.resolve("study/output/infeasible_stage_1.lp");
        String lpAlone = Files.readString(lp);
        Files.delete(lp);

        Finished ranks = Command.jusante(run(seed)).with("--ranks", 3).run().assertExit(3);

        assertThat(ranks.stderr())
                .contains(ON_RANK_TWO, "is infeasible")
                .endsWith(alone.substring(alone.indexOf("error:")));
        assertThat(ranks.stderr()).containsOnlyOnce("error:");
        assertThat(lp).hasContent(lpAlone);
    }

    /** At stage 1, about a third of the openings take more water from the river than there is. */
    private void writeStudyWithWildInflows() throws IOException {
        Path study = scratch.resolve("study");
        Command.of("cp", "-r", Invocation.example("first-cascade"), study).run().assertSuccess();
        Path inflows = study.resolve("scenarios/inflow_seasonal_stats.csv");
        Files.writeString(inflows, Files.readString(inflows).replaceFirst("(?m)^1,1,.*$", "1,1,100,3000"));
    }

    private Object[] run(int seed) {
        return new Object[] {
            "run",
            scratch.resolve("study"),
            "--quiet",
            "--threads",
            1,
            "--set",
            "modeling.inflow_non_negativity.method=none",
            "--set",
            "training.tree_seed=" + seed
        };
    }
}
