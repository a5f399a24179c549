package io.jusante.io.input;

import static io.jusante.io.input.TestCase.CONTRACT;
import static io.jusante.io.input.TestCase.LINE;
import static io.jusante.io.input.TestCase.LOWER;
import static io.jusante.io.input.TestCase.PENALTIES;
import static io.jusante.io.input.TestCase.PUMP;
import static io.jusante.io.input.TestCase.THERMAL;
import static io.jusante.io.input.TestCase.UPPER;
import static io.jusante.io.input.TestCase.WIND;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.jusante.comm.SingleProcess;
import io.jusante.engine.parallel.WorkerPool;
import io.jusante.engine.settings.TrainingSettings;
import io.jusante.engine.training.Trainer;
import io.jusante.io.policy.OneRank;
import io.jusante.io.policy.RunPolicy;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class NoLimitTest extends CaseTest {
    private static final String RULE = "unlimited-value";
    private static final String NEVER_REACHED = "1e5";

    @ParameterizedTest
    @ValueSource(strings = {"1e11", "1e15", "1e19", "1e20", "1.7e308"})
    void aHugeLimitCostsWhatAnIdleOneDoes(String limit) {
        assertThat(optimum(everyLimit(limit))).isCloseTo(optimum(everyLimit(NEVER_REACHED)), withinPercentage(1e-5));
    }

    @Test
    void theDearestDeficitTierMayHaveAHugeDepth() {
        classic().set(PENALTIES + "/bus/deficit_segments/1/depth_mw", "1e20").assertClean();
    }

    @Test
    void whatIsNoUpperLimitCannotBeUnlimited() {
        classic().set(THERMAL + "/generation", "{min_mw: 1e20, max_mw: 1e20}").assertError(RULE, "min_mw");
        classic().set(WIND + "/max_generation_mw", "1e20").assertError(RULE, "Wind");
        constrained(classic(), ">=", "1e20").assertError(RULE, "generic_constraint_bounds");
    }

    @Test
    void aTradeThatEarnsWithoutEndIsPointedOut() {
        classic()
                .set(CONTRACT + "/type", "'export'")
                .set(CONTRACT + "/price_per_mwh", "-60")
                .set(CONTRACT + "/limits/max_mw", "1e20")
                .set(THERMAL + "/generation/max_mw", "1e20")
                .assertWarning("endless-profit", "contract 9", "earns 60", "only 50");
    }

    /** The export pays less than any plant costs, so it takes only water that is left over. */
    private TestCase everyLimit(String limit) {
        TestCase files = classic().set(CONTRACT + "/type", "'export'").set(CONTRACT + "/price_per_mwh", "-35");
        for (String key : List.of(
                CONTRACT + "/limits/max_mw",
                THERMAL + "/generation/max_mw",
                LINE + "/capacity/direct_mw",
                LINE + "/capacity/reverse_mw",
                PUMP + "/flow/max_m3s",
                UPPER + "/reservoir/max_storage_hm3",
                UPPER + "/outflow/max_outflow_m3s",
                LOWER + "/generation/max_turbined_m3s",
                LOWER + "/generation/max_generation_mw")) {
            files.set(key, limit);
        }
        files.set(PUMP + "/consumption_mw_per_m3s", "2")
                .set("system/thermals.json/thermals/1", files.get(THERMAL))
                .set("system/thermals.json/thermals/1/id", "5");
        return constrained(files, "<=", limit);
    }

    private static TestCase constrained(TestCase files, String sense, String bound) {
        return files.set(
                        "constraints/generic_constraints.json",
                        "{constraints: [{id: 0, name: 'Cap', expression: 'hydro_storage(3)', sense: '%s', slack: {enabled: false}}]}"
                                .formatted(sense))
                .table("constraints/generic_constraint_bounds", "constraint_id,stage_id,bound", "0,1," + bound);
    }

    private static double optimum(TestCase files) {
        LoadedCase loaded = files.loaded();
        TrainingSettings settings = loaded.config().training();
        try (RunPolicy run = OneRank.open(loaded, loaded.directory().resolve("output"), _ -> {});
                WorkerPool workers = new WorkerPool(new SingleProcess(), 1, settings.retries(), () -> false)) {
            new Trainer(loaded.study(), settings, loaded.trainingSampler(), run.policy(), workers).train(_ -> {});
            return run.policy().history().getLast().lowerBound();
        }
    }
}
