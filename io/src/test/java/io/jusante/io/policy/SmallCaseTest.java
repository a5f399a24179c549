package io.jusante.io.policy;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.jusante.io.options.PolicyMode;
import io.jusante.policy.PolicyException;
import io.jusante.policy.directory.StoredPolicy;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.assertj.core.api.AbstractThrowableAssert;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** Gives each test a small case of its own. */
abstract class SmallCaseTest {
    @TempDir
    Path scratch;

    SmallCase study;

    @BeforeEach
    void copyTheCase() {
        study = another("study");
    }

    SmallCase another(String name) {
        return new SmallCase(scratch.resolve(name));
    }

    AbstractThrowableAssert<?, ?> assertRefused(PolicyMode mode, String... overrides) {
        return assertThatThrownBy(() -> study.open(mode, overrides)).isInstanceOf(PolicyException.class);
    }

    void makeGasDearer() throws IOException {
        study.edit("system/thermals.json", "110", "111");
    }

    /** Adds a state variable. */
    void orderGasAhead() throws IOException {
        study.edit(
                "system/thermals.json",
                "\"name\": \"Gas\",",
                "\"name\": \"Gas\", \"gnl_config\": {\"lag_stages\": 1},");
        study.edit(
                "initial_conditions.json",
                "\"filling_storage\"",
                "\"gnl_pipeline\": [{\"thermal_id\": 1, \"stage_offset\": 1, \"committed_mw\": 5}], \"filling_storage\"");
    }

    /** A stage's cuts, each as its intercept and slopes. */
    static List<String> cutsOf(Path policy, int stage) {
        List<String> cuts = new ArrayList<>();
        StoredPolicy.open(policy)
                .readCuts(
                        stage,
                        stored -> cuts.add(stored.cut().intercept() + " "
                                + Arrays.toString(stored.cut().slopes())));
        return cuts;
    }
}
