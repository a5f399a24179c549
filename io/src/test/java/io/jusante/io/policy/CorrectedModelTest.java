package io.jusante.io.policy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.jusante.io.findings.Correction;
import io.jusante.io.input.LoadedCase;
import io.jusante.io.options.PolicyMode;
import io.jusante.policy.Cut;
import io.jusante.policy.CutPool;
import io.jusante.policy.PolicyException;
import io.jusante.policy.directory.StoredPolicy;
import java.io.IOException;
import java.lang.foreign.ValueLayout;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** An edit of the case stands in for the correction, against a checkpoint of the first release. */
class CorrectedModelTest extends SmallCaseTest {
    private static final String COEFFICIENTS = "scenarios/inflow_ar_coefficients.csv";
    private static final String CORRECTED = "this release corrected the model of this case";

    @BeforeEach
    void takeTheOldCheckpoint() {
        SmallCase.copy(SmallCase.FIXTURE.resolve("policy"), study.policy());
    }

    @ParameterizedTest
    @EnumSource(names = {"RESUME", "AUTO"})
    void resumingNamesTheCorrectionAndNotTheUser(PolicyMode mode) throws IOException {
        study.edit("system/hydros.json", "300", "301");

        assertThatThrownBy(() -> open(study.load(mode, 1), Correction.EVAPORATION_BY_DAYS))
                .isInstanceOf(PolicyException.class)
                .hasMessageContainingAll(CORRECTED, "evaporation", "--mode warm_start")
                .hasMessageNotContainingAny("Undo", "as well");
    }

    @Test
    void aChangeOutOfTheCorrectionsReachIsTheUsers() throws IOException {
        makeGasDearer();

        assertThatThrownBy(() -> open(study.load(PolicyMode.RESUME, 1), Correction.EVAPORATION_BY_DAYS))
                .hasMessageContaining("(system hash mismatch): thermals")
                .hasMessageNotContaining(CORRECTED);
    }

    @Test
    void aCheckpointOfThisReleaseHasTheCorrectionAlready() throws IOException {
        study.train(PolicyMode.FRESH, 1);
        study.edit("system/hydros.json", "300", "301");

        assertThatThrownBy(() -> open(study.load(PolicyMode.RESUME, 1), Correction.EVAPORATION_BY_DAYS))
                .hasMessageContaining("(system hash mismatch): hydros");
    }

    @Test
    void aSimulationIsToldOfTheCorrection() throws IOException {
        study.edit("system/hydros.json", "300", "301");

        open(study.load(PolicyMode.FRESH, 1).simulationOnly(), Correction.EVAPORATION_BY_DAYS)
                .close();

        assertThat(study.warnings()).singleElement().asString().contains(CORRECTED, "--mode fresh");
    }

    @Test
    void aWarmStartIsFlatInANewLag() throws IOException {
        study.edit(COEFFICIENTS, "3,2,1,0.6,0.8", "3,2,1,0.6,0.8\n3,2,2,0.1,0.8");
        study.edit("initial_conditions.json", "55", "55, 50");
        study.edit("initial_conditions.json", "12", "12, 11");
        double[] old = oldCut().slopes();

        assertThat(warmStartedCut().slopes()).containsExactly(old[0], old[1], old[2], old[3], 0, 0);
    }

    @Test
    void aWarmStartHoldsADroppedLagAtTheMeanInflow() throws IOException {
        Files.delete(scratch.resolve("study").resolve(COEFFICIENTS));
        double[] means = study.load(PolicyMode.FRESH, 1)
                .study()
                .uncertainty()
                .stages()
                .getFirst()
                .inflow()
                .base();
        Cut old = oldCut();

        Cut cut = warmStartedCut();

        assertThat(old.slopes()[2]).isNegative();
        assertThat(cut.slopes()).containsExactly(old.slopes()[0], old.slopes()[1]);
        assertThat(cut.intercept())
                .isCloseTo(old.intercept() + old.slopes()[2] * means[0] + old.slopes()[3] * means[1], within(1e-6));
    }

    private Cut oldCut() {
        List<Cut> cuts = new ArrayList<>();
        StoredPolicy.open(study.policy()).readCuts(0, stored -> cuts.add(stored.cut()));
        return cuts.getFirst();
    }

    private Cut warmStartedCut() {
        try (RunPolicy run = open(study.load(PolicyMode.WARM_START, 1), Correction.LOCAL_MIDNIGHT)) {
            assertThat(study.warnings()).singleElement().asString().contains(CORRECTED, "number of inflow lags");
            assertThat(run.policy().hasForeignCuts()).isTrue();
            CutPool cuts = run.policy().pool(0).cuts();
            return new Cut(
                    Cut.INHERITED, 0, cuts.intercept(0), cuts.slopes(0).toArray(ValueLayout.JAVA_DOUBLE_UNALIGNED));
        }
    }

    private RunPolicy open(LoadedCase plain, Correction correction) {
        LoadedCase corrected = new LoadedCase(
                plain.directory(),
                plain.dialect(),
                plain.study(),
                plain.config(),
                plain.stochastic(),
                plain.fittedPlanes(),
                plain.reporting(),
                List.of(correction));
        return OneRank.open(corrected, study.output(), study.notices::add);
    }
}
