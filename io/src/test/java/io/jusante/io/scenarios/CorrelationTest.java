package io.jusante.io.scenarios;

import static io.jusante.io.input.TestCase.STAGES;
import static io.jusante.io.scenarios.Cases.LOADS;
import static io.jusante.io.scenarios.Cases.LOAD_COLUMNS;
import static io.jusante.io.scenarios.Cases.perStage;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.jusante.engine.model.StageUncertainty;
import io.jusante.io.input.CaseTest;
import io.jusante.io.input.TestCase;
import java.util.List;
import org.junit.jupiter.api.Test;

class CorrelationTest extends CaseTest {
    private static final String FILE = "scenarios/correlation.json";
    private static final String GROUP = FILE + "/profiles/default/correlation_groups/0";
    private static final String RIVERS = """
            {correlation_groups: [{name: 'rivers', entities: [{type: 'inflow', id: 3}, {type: 'inflow', id: 8}],
                                   matrix: [[1, %1$s], [%1$s, 1]]}]}""";

    @Test
    void eachStageHasTheCorrelationOfItsProfile() {
        TestCase files = correlated()
                .set(FILE + "/profiles/dry", RIVERS.formatted(-1))
                .set(FILE + "/schedule", "[{stage_id: 1, profile_name: 'dry'}]")
                .set(STAGES + "/stages/0/num_scenarios", "5000");

        List<StageUncertainty> stages = files.study().uncertainty().stages();

        assertThat(stages.get(0).openings().stream()
                        .mapToDouble(noise -> noise.inflow()[0] * noise.inflow()[1])
                        .average()
                        .orElseThrow())
                .isCloseTo(0.6, within(0.05));
        assertThat(stages.get(1).openings())
                .allSatisfy(noise -> assertThat(noise.inflow()[0]).isCloseTo(-noise.inflow()[1], within(1e-14)));
    }

    @Test
    void aLoneProfileIsTheDefaultAndTheOrderOfItsEntitiesDoesNotMatter() {
        TestCase reversed = correlated().set(GROUP + "/entities", "[{type: 'inflow', id: 8}, {type: 'inflow', id: 3}]");
        reversed.set(FILE + "/profiles", "{only: " + reversed.get(FILE + "/profiles/default") + "}");

        assertThat(reversed.study().uncertainty())
                .usingRecursiveComparison()
                .isEqualTo(correlated().study().uncertainty());
    }

    @Test
    void aMemberWithoutNoiseIsDropped() {
        TestCase files = correlated()
                .set(GROUP + "/entities", "[{type: 'load', id: 1}, {type: 'load', id: 2}]")
                .table(LOADS, perStage(LOAD_COLUMNS, 3, "1,#,60,0", "2,#,150,9"));

        files.assertWarning("member-without-noise", "North");
        assertThat(files.study()
                        .uncertainty()
                        .stages()
                        .getFirst()
                        .openings()
                        .getFirst()
                        .load()[0])
                .isZero();
    }

    @Test
    void anIndefiniteMatrixEarnsAWarningWithItsEigenvalue() {
        correlated()
                .set("system/buses.json/buses/2", "{id: 3, name: 'East'}")
                .table(LOADS, perStage(LOAD_COLUMNS, 3, "1,#,60,1", "2,#,150,1", "3,#,9,1"))
                .set(FILE + "/profiles/default/correlation_groups/1", """
                        {name: 'loads', entities: [{type: 'load', id: 1}, {type: 'load', id: 2}, {type: 'load', id: 3}],
                         matrix: [[1, -0.9, -0.9], [-0.9, 1, -0.9], [-0.9, -0.9, 1]]}""")
                .assertWarning("indefinite-correlation", "-0.8");
    }

    @Test
    void anUnknownMethodEarnsAWarning() {
        correlated().set(FILE + "/method", "'cholesky'").assertClean();
        correlated().set(FILE + "/method", "'copula'").assertWarning("correlation-method", "copula");
    }

    @Test
    void severalProfilesNeedADefault() {
        correlated().set(FILE + "/profiles", "{}").assertError("empty-list", "profiles");
        correlated()
                .set(FILE + "/profiles", "{a: %1$s, b: %1$s}".formatted(RIVERS.formatted(0)))
                .assertError("missing-default-profile", "profiles");
    }

    @Test
    void theScheduleNamesKnownProfilesOncePerStage() {
        String entry = "{stage_id: 1, profile_name: 'default'}";
        correlated()
                .set(FILE + "/schedule", "[{stage_id: 1, profile_name: 'defualt'}]")
                .assertError("unknown-profile", "did you mean");
        correlated().set(FILE + "/schedule", "[" + entry + "," + entry + "]").assertError("repeated-entry", "stage 1");
        correlated()
                .set(FILE + "/schedule", "[{stage_id: 9, profile_name: 'default'}]")
                .assertWarning("rows-outside-study", "9");
    }

    @Test
    void aGroupHoldsKnownEntitiesOfOneTypeOnce() {
        correlated().set(GROUP + "/entities/1/id", "44").assertError("unknown-id", "rivers", "44");
        correlated().set(GROUP + "/entities/1/id", "3").assertError("repeated-entry", "Upper");
        correlated().set(GROUP + "/entities/1/type", "'wind'").assertError("unknown-choice", "wind");
        correlated()
                .set(GROUP + "/entities/1", "{type: 'load', id: 2}")
                .table(LOADS, perStage(LOAD_COLUMNS, 3, "1,#,60,0", "2,#,150,9"))
                .assertError("mixed-group", "rivers");
    }

    @Test
    void theMatrixIsSquareSymmetricAndOfCorrelations() {
        correlated().set(GROUP + "/matrix", "[[1, 0], [0]]").assertError("matrix-shape", "2 rows");
        correlated().set(GROUP + "/matrix/0/1", "0.61").assertError("matrix-asymmetric", "0.61", "0.6");
        correlated().set(GROUP + "/matrix/1/1", "0.9").assertError("matrix-diagonal", "[1][1]");
        correlated().set(GROUP + "/matrix/0/1", "1.5").assertError("out-of-range", "1.5");
    }

    private TestCase correlated() {
        return classic().set(FILE, "{method: 'spectral', profiles: {default: " + RIVERS.formatted(0.6) + "}}");
    }
}
