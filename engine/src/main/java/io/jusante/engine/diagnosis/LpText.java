package io.jusante.engine.diagnosis;

import io.jusante.engine.equipment.noncontrollable.NonControllable;
import io.jusante.engine.formulation.FeasibilityRows;
import io.jusante.engine.lp.Label;
import io.jusante.engine.model.Entity;
import io.jusante.engine.model.Node;
import io.jusante.engine.model.Noise;
import io.jusante.engine.model.PowerSystem;
import io.jusante.engine.model.StateLayout;
import io.jusante.engine.model.Study;
import io.jusante.engine.solver.LinearProgram;
import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Writes a stage's LP in the CPLEX LP format, which most solvers read, with names taken from the case. */
public final class LpText {
    private static final int LINE_WIDTH = 120;
    private static final int LONGEST_NAME = 40;

    private final PlainStage plain;
    private final LinearProgram program;
    private final Set<String> taken = new HashSet<>();
    private final List<String> columnNames;
    private final StringBuilder text = new StringBuilder();
    private int lineStart;

    private LpText(PlainStage plain) {
        this.plain = plain;
        program = plain.program();
        columnNames = plain.lp().lp().columnLabels().stream().map(this::name).toList();
    }

    /** A node's LP from the study's initial state, without cuts: under its scenario, or else with all noise at zero. */
    public static String ofNode(Study study, Node node) {
        Integer scenario = node.scenario();
        Noise noise = scenario == null
                ? calm(study.system())
                : study.openings(node.stage()).get(scenario);
        PlainStage plain = PlainStage.of(study, node.stage(), new StateLayout(study).initialState(), noise, List.of());
        String outcome =
                scenario == null ? "with all noise at zero" : "under scenario " + scenario + " of node " + node.id();
        return of(plain, "from the study's initial state, " + outcome);
    }

    private static Noise calm(PowerSystem system) {
        return new Noise(
                new double[system.hydros().size()],
                new double[system.buses().size()],
                new double[system.all(NonControllable.class).size()]);
    }

    static String of(PlainStage plain, String occasion) {
        LpText writer = new LpText(plain);
        writer.line("\\ Stage " + plain.stage().id() + ", " + occasion
                + ". Costs are in the case's currency; cuts are left out.");
        writer.objective();
        writer.line("Subject To");
        for (int row = 0; row < writer.program.rows(); row++) {
            writer.row(row);
        }
        writer.line("Bounds");
        for (int column = 0; column < writer.program.columns(); column++) {
            writer.bounds(column);
        }
        writer.line("End");
        return writer.text.toString();
    }

    private void objective() {
        line("Minimize");
        text.append(" cost:");
        for (int column = 0; column < program.columns(); column++) {
            if (program.costs()[column] != 0) {
                term(program.costs()[column], columnNames.get(column));
            }
        }
        double constant = plain.lp().lp().fixedCost().valueAt(plain.parameters());
        if (constant != 0) {
            text.append(constant < 0 ? " - " : " + ").append(number(Math.abs(constant)));
        }
        line("");
    }

    private void row(int row) {
        String name = name(plain.rowLabel(row));
        double lower = program.rowLower()[row];
        double upper = program.rowUpper()[row];
        if (lower == upper) {
            relation(name, row, "=", lower);
            return;
        }
        // Not every reader takes a row with two sides.
        boolean twoSided = Double.isFinite(lower) && Double.isFinite(upper);
        if (Double.isFinite(lower)) {
            relation(twoSided ? name + "_lower" : name, row, ">=", lower);
        }
        if (Double.isFinite(upper)) {
            relation(twoSided ? name + "_upper" : name, row, "<=", upper);
        }
    }

    private void relation(String name, int row, String sense, double bound) {
        text.append(' ').append(name).append(':');
        if (program.rowStarts()[row] == program.rowStarts()[row + 1]) {
            term(0, columnNames.get(plain.lp().futureColumn()));
        }
        for (int entry = program.rowStarts()[row]; entry < program.rowStarts()[row + 1]; entry++) {
            term(program.entryValues()[entry], columnNames.get(program.entryColumns()[entry]));
        }
        line(" " + sense + " " + number(bound));
    }

    private void bounds(int column) {
        double lower = program.columnLower()[column];
        double upper = program.columnUpper()[column];
        String name = columnNames.get(column);
        if (lower == upper) {
            line(" " + name + " = " + number(lower));
        } else if (Double.isFinite(upper)) {
            line(" " + number(lower) + " <= " + name + " <= " + number(upper));
        } else if (lower != 0) {
            line(" " + name + " >= " + number(lower));
        }
    }

    private void term(double coefficient, String column) {
        if (text.length() - lineStart + column.length() > LINE_WIDTH) {
            line("");
            text.append("   ");
        }
        text.append(coefficient < 0 ? " - " : " + ");
        if (Math.abs(coefficient) != 1) {
            text.append(number(Math.abs(coefficient))).append(' ');
        }
        text.append(column);
    }

    private void line(String end) {
        text.append(end).append('\n');
        lineStart = text.length();
    }

    private String name(Label label) {
        StringBuilder name = new StringBuilder(identifier(label.what()));
        Entity owner = label.owner();
        if (owner != null && !(owner instanceof FeasibilityRows.Owner)) {
            String ownName = identifier(owner.name());
            name.append("__").append(identifier(Phrases.kind(owner) + " " + owner.id()));
            name.append('_').append(ownName, 0, Math.min(ownName.length(), LONGEST_NAME));
        }
        if (label.block() != Label.WHOLE_STAGE) {
            name.append("__block_").append(label.block());
        }
        String unique = name.toString();
        for (int copy = 2; !taken.add(unique); copy++) {
            unique = name + "_" + copy;
        }
        return unique;
    }

    private static String identifier(String words) {
        String unaccented = Normalizer.normalize(words, Normalizer.Form.NFD).replaceAll("\\p{M}", "");
        return unaccented.replaceAll("[^A-Za-z0-9]+", "_");
    }

    private static String number(double value) {
        if (Double.isInfinite(value)) {
            return value < 0 ? "-inf" : "inf";
        }
        return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
    }
}
