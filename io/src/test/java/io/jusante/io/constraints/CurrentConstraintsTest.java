package io.jusante.io.constraints;

import static io.jusante.io.constraints.SmallSystem.rows;
import static org.assertj.core.api.Assertions.assertThat;

import io.jusante.io.files.JsonFile;
import io.jusante.io.files.JsonValue;
import io.jusante.io.files.ScratchCase;
import io.jusante.io.options.Dialect;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CurrentConstraintsTest {
    private static final String PARAMETERS = """
            {'id': 1, 'name': 'k', 'kind': 'constant', 'value': 3},
            {'id': 2, 'name': 'staged', 'kind': 'per_stage', 'values': [[1, 7], [0, 6]]},
            {'id': 3, 'name': 'wet', 'kind': 'seasonal', 'values': [[5, 0.5]]},
            {'id': 4, 'name': 'cap', 'kind': 'per_stage_block', 'block_values': [[0, 0, 80], [0, 1, 60]]},
            {'id': 5, 'name': 'rho', 'kind': 'computed', 'computed_spec': {'tag': 'min_storage', 'hydro_id': 4}}""";

    private final ScratchCase scratch;
    private final List<String> expressions = new ArrayList<>();
    private String parameters = PARAMETERS;

    CurrentConstraintsTest(@TempDir Path directory) {
        scratch = new ScratchCase(directory);
        scratch.files().readAs(Dialect.CURRENT);
    }

    private void name(String name, String expression) {
        expressions.add("{'name': '%s', 'expression': '%s'}".formatted(name, expression));
    }

    /** Bounds are rows of stage, block, lower and upper, with spaces between rows. */
    private List<String> expand(String expression, String bounds) {
        SmallSystem.write(
                scratch, "constraints/generic_parameters.json", "{'scalar_parameters': [" + parameters + "]}");
        SmallSystem.write(
                scratch,
                GenericConstraints.FILE.name(),
                "{'expressions': %s, 'constraints': [{'id': 8, 'name': 'c', 'expression': '%s', 'slack': {'enabled': false}}]}"
                        .formatted(expressions, expression));
        scratch.write(
                BoundsTable.NAME + ".csv",
                "constraint_id,stage_id,block_id,bound_lower,bound_upper" + (" " + bounds).replace(" ", "\n8,"));
        return rows(SmallSystem.read(scratch, Dialect.CURRENT, false).getFirst());
    }

    @Test
    void aBoundWithoutABlockMakesARowPerBlockBesideTheBlocksOwn() {
        assertThat(expand("bus_excess(4)", "10,0,,3 10,,1,5"))
                .containsExactly(
                        "0/0: 1 BUS_EXCESS 0.0 in [1, 5]",
                        "0/0: 1 BUS_EXCESS 0.0 in [-Infinity, 3]",
                        "0/1: 1 BUS_EXCESS 0.1 in [1, 5]");
        assertThat(scratch.findings()).isEmpty();
    }

    @Test
    void aParameterByBlockMakesARowPerBlockEvenOfAStageVariable() {
        assertThat(expand("hydro_storage(4) == @cap", "10,,,"))
                .containsExactly("0/0: 1 HYDRO_STORAGE 0.0 in [80, 80]", "0/1: 1 HYDRO_STORAGE 0.0 in [60, 60]");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            hydro_storage_final(4) + 2 <= 12                | 10,,1,5 | 0/all: 1 HYDRO_STORAGE 0.0 in [1, 15]
            hydro_storage_initial(4) >= 2 * @k              | 10,,,9  | 0/all: 1 HYDRO_STORAGE_INITIAL 0.0 in [6, 9]
            hydro_storage(4) + 2                            | 10,,1,5 | 0/all: 1 HYDRO_STORAGE 0.0 in [-1, 3]
            @wet * hydro_useful_volume_final(4) <= 8        | 10,,1,  | 0/all: 0.5 HYDRO_STORAGE 0.0 in [51, 58]
            hydro_useful_volume_initial(4)                  | 11,,0,  | 1/all: 1 HYDRO_STORAGE_INITIAL 0.0 in [100, Infinity]
            4 <= 2 * (1 - 3 * (@staged * bus_excess(4, 0))) | 11,,,   | 1/all: 42 BUS_EXCESS 0.0 in [-Infinity, -2]
            hydro_evaporation(9, 0)                         | 10,,0,1 | 0/all: 1 HYDRO_EVAPORATION 1.0 in [0, 1]
            hydro_turbined(9, 1, bus=9)                     | 10,,0,1 | 0/all: 1 HYDRO_TURBINED 1.1 in [0, 1]
            line_exchange(source_bus=4, target_bus=9)       | 11,,0,1 | 1/0: 1 LINE_EXCHANGE 0.0 in [0, 1]
            line_exchange(source_bus=9, target_bus=4)       | 11,,0,1 | 1/0: -1 LINE_EXCHANGE 0.0 in [0, 1]
            """)
    void variablesMoveLeftAndConstantsJoinTheBounds(String expression, String bounds, String row) {
        assertThat(expand(expression, bounds)).containsExactly(row);
        assertThat(scratch.findings()).isEmpty();
    }

    @Test
    void namedExpressionsThatDoubleAtEachLevelStaySmall() {
        name("e0", "hydro_storage(4)");
        for (int level = 1; level <= 30; level++) {
            name("e" + level, "@e%d + @e%<d".formatted(level - 1));
        }

        assertThat(expand("@e30", "10,,0,1")).containsExactly("0/all: 1073741824 HYDRO_STORAGE 0.0 in [0, 1]");
    }

    @Test
    void namedExpressionsNestOnlySoDeep() {
        for (int level = 0; level < 3000; level++) {
            name("e" + level, "@e" + (level + 1));
        }
        name("e3000", "1");
        expand("@e0", "10,,0,1");

        assertThat(scratch.findings()).isNotEmpty().allMatch(finding -> finding.contains("limit of 32"));
    }

    @Test
    void expansionPastTheLimitIsReportedOnce() {
        TermBudget budget = new TermBudget();
        JsonValue source = scratch.files().json(JsonFile.of("a.json"));

        assertThat(List.of(budget.spend(1000, source), budget.spend(50_000_000, source), budget.spend(1, source)))
                .containsExactly(true, false, false);
        assertThat(scratch.finding()).contains("expand into more than the limit");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            a | @a + 1                | @a                    | cycle: @a -> @a
            a | hydro_storage(4) <= 1 | @a                    | cannot hold a comparison
            a | 2                     | @a * hydro_storage(4) | only a parameter can multiply
            k | 2                     | 1                     | has this name too
            """)
    void namedExpressionsAreChecked(String name, String definition, String expression, String complaint) {
        name(name, definition);
        expand(expression, "10,,0,1");

        assertThat(scratch.finding()).startsWith("error:").contains(complaint);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            @stagd * hydro_storage(4)                 | 10,,0,1 | did you mean "staged"?
            hydro_storage(4) + @k                     | 10,,0,1 | a parameter stands alone
            1 <= hydro_storage(4) <= 2                | 10,,0,1 | one comparison
            hydro_turbined(4, bus=9)                  | 10,,0,1 | not at bus 9
            hydro_spillage(4, bus=4)                  | 10,,0,1 | has no argument "bus"
            line_exchange(source_bus=4)               | 10,,0,1 | line_exchange takes
            line_exchange(source_bus=4, target_bus=4) | 10,,0,1 | 0 lines join
            @wet * hydro_storage(4)                   | 11,,0,1 | has no value for season 6
            hydro_storage(4) <= @cap                  | 11,,,   | block 0 of the stage at position 1
            hydro_storage(4)                          | 10,,,   | needs bound_lower or bound_upper
            hydro_storage(4) <= 1                     | 10,,2,  | the lower bound, 2, is above the upper bound, 1
            """)
    void whatCannotBeModelledIsRefusedByName(String expression, String bounds, String complaint) {
        expand(expression, bounds);

        assertThat(scratch.finding()).startsWith("error:").contains(complaint);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            'id': 9, 'name': 'p', 'kind': 'expression', 'formula': '1'             | kind "expression"
            'id': 1, 'name': 'p', 'kind': 'constant', 'value': 1                   | id 1 is used by another
            'id': 9, 'name': 'k', 'kind': 'constant', 'value': 1                   | has this name too
            'id': 9, 'name': 'p', 'kind': 'per_stage', 'values': [[0, 1], [0, 2]]  | there is another value
            'id': 9, 'name': 'p', 'kind': 'per_stage', 'values': [[0]]             | must be [stage, value]
            'id': 9, 'name': 'p', 'kind': 'per_stage', 'values': [[2, 1]]          | count stages from 0
            """)
    void parametersAreChecked(String entry, String complaint) {
        parameters = PARAMETERS + ", {" + entry + "}";
        expand("hydro_storage(4)", "10,,0,1");

        assertThat(scratch.finding()).contains(complaint);
    }

    @Test
    void replacedKeysColumnsAndFilesNameTheirSuccessors() {
        SmallSystem.write(scratch, "system/scalar_parameters.json", "{'scalar_parameters': []}");
        SmallSystem.write(
                scratch,
                GenericConstraints.FILE.name(),
                "{'constraints': [{'id': 0, 'name': 'c', 'expression': '1', 'sense': '<=', 'slack': {'enabled': false}}]}");
        scratch.write(BoundsTable.NAME + ".csv", "constraint_id,stage_id,bound\n0,10,1");
        SmallSystem.read(scratch, Dialect.CURRENT, false);

        assertThat(scratch.findings())
                .satisfiesExactly(
                        file -> assertThat(file).contains("replaced by constraints/generic_parameters.json"),
                        key -> assertThat(key).contains("sense has been replaced", "bound_lower"),
                        column -> assertThat(column).contains("column bound has been replaced"));
    }
}
