package io.jusante.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.jusante.testing.CaseCopy;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ValidateStartTest {
    private static final String WARM_START = "--set=policy.mode=warm_start";

    @Test
    void warnsOfCutsFromAnotherSystemBeforeAndAfterTheyAreTaken(@TempDir Path scratch) throws IOException {
        CaseCopy study = CaseCopy.twoDryMonths(scratch.resolve("dry"));
        assertThat(validate(study, WARM_START)).doesNotContain("lower bound");
        study.jusante("run").assertExit(0);
        assertThat(validate(study, WARM_START)).doesNotContain("lower bound");

        study.write("scenarios/load_seasonal_stats.csv", "bus_id,stage_id,mean_mw,std_mw\n0,0,50,0\n0,1,50,0\n");
        assertThat(validate(study, WARM_START)).contains("the system differs", "lower bound may be invalid");
        assertThat(validate(study, WARM_START, "--output", scratch.resolve("other")))
                .doesNotContain("lower bound");
        assertThat(validate(study, "--set=policy.mode=fresh")).doesNotContain("lower bound");

        study.jusante("run", WARM_START).assertExit(0);
        assertThat(validate(study, "--set=policy.mode=resume", "--format=json")).contains("foreign-cuts");
    }

    private static String validate(CaseCopy study, Object... options) {
        return study.jusante("validate", options).assertExit(0).out();
    }
}
