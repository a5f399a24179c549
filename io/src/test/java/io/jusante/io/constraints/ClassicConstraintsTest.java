package io.jusante.io.constraints;

import static io.jusante.io.constraints.SmallSystem.rows;
import static org.assertj.core.api.Assertions.assertThat;

import io.jusante.engine.equipment.all.Kinds;
import io.jusante.engine.equipment.hydro.HydroKind;
import io.jusante.engine.model.GenericConstraint;
import io.jusante.engine.model.Quantity;
import io.jusante.io.calendar.Stages;
import io.jusante.io.files.ScratchCase;
import io.jusante.io.findings.Findings;
import io.jusante.io.options.Dialect;
import io.jusante.io.production.PlantFigures;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class ClassicConstraintsTest {
    private static final String HARD = "'sense': '<=', 'slack': {'enabled': false}";

    private final ScratchCase scratch;

    ClassicConstraintsTest(@TempDir Path directory) {
        scratch = new ScratchCase(directory);
    }

    private static String entry(int id, String expression, String rest) {
        return "{'id': %d, 'name': 'c', 'expression': '%s', %s}".formatted(id, expression, rest);
    }

    /** Bounds are rows of constraint, stage, block and bound, with spaces between rows. */
    private void write(String bounds, String... entries) {
        SmallSystem.write(
                scratch, GenericConstraints.FILE.name(), "{'constraints': [" + String.join(",", entries) + "]}");
        scratch.write(BoundsTable.NAME + ".csv", "constraint_id,stage_id,block_id,bound\n" + bounds.replace(' ', '\n'));
    }

    private List<GenericConstraint> read() {
        return SmallSystem.read(scratch, Dialect.CLASSIC, false);
    }

    @Test
    void aCaseWithoutTheFilesHasNoConstraints() {
        assertThat(read()).isEmpty();
        assertThat(scratch.findings()).isEmpty();
    }

    @Test
    void aVariableWithoutABlockIsSummedOverTheScopeAndAllElseCountsOnce() {
        write(
                "0,10,1,20 0,10,,50",
                entry(0, "thermal_generation(9) + 5 + 2*thermal_generation(9,0) - hydro_storage(4)", HARD));

        assertThat(rows(read().getFirst()))
                .containsExactly(
                        "0/all: -1 HYDRO_STORAGE 0.0, 3 THERMAL_GENERATION 1.0, 1 THERMAL_GENERATION 1.1 in [-Infinity, 45]",
                        "0/1: -1 HYDRO_STORAGE 0.0, 2 THERMAL_GENERATION 1.0, 1 THERMAL_GENERATION 1.1 in [-Infinity, 15]");
        assertThat(scratch.finding())
                .startsWith("warning:")
                .contains("sum over all blocks", "each block", "--cobre-compat");
    }

    @Test
    void cobreCompatRepeatsABoundForEachBlockAndAllowsGapsInIds() {
        write("7,10,,50", entry(7, "bus_excess(4)", HARD));

        assertThat(rows(SmallSystem.read(scratch, Dialect.CLASSIC, true).getFirst()))
                .containsExactly(
                        "0/0: 1 BUS_EXCESS 0.0 in [-Infinity, 50]", "0/1: 1 BUS_EXCESS 0.1 in [-Infinity, 50]");
        assertThat(scratch.findings()).isEmpty();
    }

    @Test
    void constraintsComeByIdWithTheirSensesAndPenalties() {
        write(
                "1,11,,3 0,11,,2 0,10,,1",
                entry(1, "non_controllable_curtailment(9)", "'sense': '==', 'slack': {'enabled': true, 'penalty': 8}"),
                entry(0, "hydro_storage(9)", "'sense': '>=', 'slack': {'enabled': false, 'penalty': 0}"));

        List<GenericConstraint> constraints = read();

        assertThat(constraints).extracting(GenericConstraint::penalty).containsExactly(null, 8.0);
        assertThat(rows(constraints.get(0)))
                .containsExactly(
                        "0/all: 1 HYDRO_STORAGE 1.0 in [1, Infinity]", "1/all: 1 HYDRO_STORAGE 1.0 in [2, Infinity]");
        assertThat(rows(constraints.get(1))).containsExactly("1/all: 1 NC_CURTAILMENT 1.0 in [3, 3]");
        assertThat(scratch.findings()).isEmpty();
    }

    static Stream<Quantity> classicVariables() {
        return Kinds.QUANTITIES.stream().filter(quantity -> !quantity.equals(HydroKind.STORAGE_INITIAL));
    }

    @ParameterizedTest
    @MethodSource("classicVariables")
    void everyVariableIsKnown(Quantity quantity) {
        write("0,11,,1", entry(0, quantity.name() + "(4)", HARD));

        assertThat(rows(read().getFirst()))
                .containsExactly("1/all: 1 " + quantity.name().toUpperCase(Locale.ROOT) + " 0.0 in [-Infinity, 1]");
    }

    @Test
    void aParameterOfTheOlderFileScalesAVariable() {
        SmallSystem.write(
                scratch,
                "system/scalar_parameters.json",
                "{'scalar_parameters': [{'id': 0, 'name': 'k', 'kind': 'constant', 'value': 3}]}");
        write("0,11,,1", entry(0, "2 * @k * hydro_storage(4)", HARD));

        assertThat(rows(read().getFirst())).containsExactly("1/all: 6 HYDRO_STORAGE 0.0 in [-Infinity, 1]");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            pumping_flow(5)              | there is no pumping station with id 5
            hydro_generaton(4)           | did you mean "hydro_generation"?
            hydro_storage(4, 0)          | takes no block
            hydro_evaporation(4, 0)      | takes no block
            hydro_withdrawal(4, 0)       | takes no block
            bus_deficit(4, 1)            | stage 11 has no block 1
            bus_deficit(4, -1)           | there is no block -1
            bus_deficit(4, 0, 0)         | an id and at most one block
            hydro_diversion(9)           | hydro 9 (B) has none
            hydro_storage_final(4)       | only in the current case format
            anticipated_decision(9)      | ordered ahead, and thermal 9 (B) is not
            anticipated_decision(4, 0)   | takes no block
            3 hydro_storage(4)           | expected * between
            1e308 + 1e308                | infinity
            """)
    void aFaultInAnExpressionNamesItsConstraint(String expression, String complaint) {
        write("0,11,,1", entry(0, expression, HARD));
        read();

        assertThat(scratch.finding())
                .startsWith("error: constraints/generic_constraints.json: constraint 0 (c), expression")
                .contains(complaint);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            'sense': '<', 'slack': {'enabled': false}               | must be one of: <=, ==, >=
            'slack': {'enabled': false}                             | sense: is required
            'sense': '<='                                           | slack: is required
            'sense': '<=', 'slack': {'enabled': true}               | slack.penalty: is required
            'sense': '<=', 'slack': {'enabled': true, 'penalty': 0} | must be greater than 0
            'sense': '<=', 'slack': {'enabled': false, 'penalty_basis': 'per_unit'} | not supported
            """)
    void senseAndSlackAreChecked(String rest, String complaint) {
        write("0,11,,1", entry(0, "hydro_storage(4)", rest));
        read();

        assertThat(scratch.finding()).startsWith("error:").contains(complaint);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            0,11,,1 3,11,,1   | there is no constraint with id 3
            0,12,,1           | there is no study stage with id 12
            0,10,2,1          | stage 10 has no block 2
            0,10,1,1 0,10,1,2 | another row bounds the same
            0,10,,            | bound: is required
            """)
    void boundsAreChecked(String bounds, String complaint) {
        write(bounds, entry(0, "hydro_storage(4)", HARD));
        read();

        assertThat(scratch.finding())
                .startsWith("error: constraints/generic_constraint_bounds.csv")
                .contains(complaint);
    }

    @Test
    void idsOutOfSequenceAreNamed() {
        write("0,11,,1 2,11,,1 5,11,,1", entry(5, "1", HARD), entry(0, "1", HARD), entry(2, "1", HARD));
        read();

        assertThat(scratch.finding()).contains("out of sequence: 2, 5", "--cobre-compat");
    }

    @Test
    void anIdIsUsedOnce() {
        write("0,11,,1", entry(0, "1", HARD), entry(0, "2", HARD));
        read();

        assertThat(scratch.finding()).contains("id 0 is used by another constraint");
    }

    @Test
    void aConstraintWithoutBoundsGetsAWarningAndNoRows() {
        write("", entry(0, "bus_excess(4, 7)", HARD));

        assertThat(read().getFirst().rows()).isEmpty();
        assertThat(scratch.finding()).startsWith("warning:").contains("applies at no stage");
    }

    @Test
    void faultsElsewhereHideOnlyWhatDependsOnThem() {
        write("0,99,,1", entry(0, "hydro_storage(77) + hydro_strage(4) + bus_exces(4)", HARD));

        Findings findings = scratch.files().findings();
        GenericConstraints.read(
                scratch.files(),
                new ConstraintContext(
                        Dialect.CLASSIC,
                        false,
                        Stages.none(findings),
                        SmallSystem.registries(false, findings),
                        PlantFigures.UNKNOWN));

        assertThat(scratch.findings()).hasSize(2).allMatch(finding -> finding.contains("unknown variable"));
    }
}
