package io.jusante.engine.diagnosis;

import io.jusante.engine.settings.RetryLimits;
import io.jusante.engine.solver.LinearProgram;
import io.jusante.engine.solver.LpSolver;
import io.jusante.engine.solver.LpStatus;
import io.jusante.engine.solver.RowBatch;
import io.jusante.engine.stage.InfeasibilityProof;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;

/** Finds rows and bounds of an infeasible LP that cannot all hold, though they can once any one is dropped. */
final class ConflictFinder {

    private static final double INFINITY = Double.POSITIVE_INFINITY;

    enum Kind {
        ROW,
        LOWER_BOUND,
        UPPER_BOUND
    }

    record Member(Kind kind, int index) {}

    private final LinearProgram program;
    private final LpSolver solver;

    private ConflictFinder(LinearProgram program, LpSolver solver) {
        this.program = program;
        this.solver = solver;
    }

    /** Empty if the LP turns out to be feasible. Of several conflicts, it is the one that is preferred most. */
    static List<Member> find(LinearProgram program, ToDoubleFunction<InfeasibilityProof> preference) {
        for (int column = 0; column < program.columns(); column++) {
            if (program.columnLower()[column] > program.columnUpper()[column]) {
                return List.of(new Member(Kind.LOWER_BOUND, column), new Member(Kind.UPPER_BOUND, column));
            }
        }
        try (LpSolver solver = new LpSolver(new RetryLimits(1, INFINITY))) {
            ConflictFinder finder = new ConflictFinder(program, solver);
            List<Member> suspects = finder.suspects(preference);
            return finder.conflict(suspects) ? finder.withoutBystanders(suspects) : List.of();
        }
    }

    /** Lets every row be missed at a price. The duals of the least total miss prove the infeasibility. */
    private List<Member> suspects(ToDoubleFunction<InfeasibilityProof> preference) {
        solver.load(elastic());
        if (solver.solve() != LpStatus.OPTIMAL) {
            return List.of();
        }
        Optional<InfeasibilityProof> proof = InfeasibilityProof.separate(program, solver.duals()).stream()
                .max(Comparator.comparingDouble(preference));
        return proof.map(this::members).orElse(List.of());
    }

    private List<Member> members(InfeasibilityProof proof) {
        List<Member> members = new ArrayList<>();
        for (int row = 0; row < program.rows(); row++) {
            if (proof.weights()[row] != 0) {
                members.add(new Member(Kind.ROW, row));
            }
        }
        double[] coefficients = InfeasibilityProof.coefficients(program, proof.weights());
        for (int column = 0; column < coefficients.length; column++) {
            if (coefficients[column] != 0) {
                members.add(new Member(coefficients[column] < 0 ? Kind.LOWER_BOUND : Kind.UPPER_BOUND, column));
            }
        }
        return members;
    }

    private LinearProgram elastic() {
        int columns = program.columns();
        RowBatch rows = new RowBatch();
        for (int row = 0; row < program.rows(); row++) {
            copyEntries(row, rows);
            rows.add(columns + 2 * row, 1);
            rows.add(columns + 2 * row + 1, -1);
            rows.endRow(program.rowLower()[row], program.rowUpper()[row]);
        }
        int total = columns + 2 * program.rows();
        double[] costs = new double[total];
        double[] upper = Arrays.copyOf(program.columnUpper(), total);
        Arrays.fill(costs, columns, total, 1);
        Arrays.fill(upper, columns, total, INFINITY);
        return rows.toProgram(costs, Arrays.copyOf(program.columnLower(), total), upper);
    }

    /** Rows are few and each brings its bounds, so only rows are tried one by one. */
    private List<Member> withoutBystanders(List<Member> suspects) {
        List<Member> members = suspects;
        for (Member suspect : suspects) {
            if (suspect.kind == Kind.ROW) {
                List<Member> others = members.stream()
                        .filter(member -> !member.equals(suspect))
                        .toList();
                members = conflict(others) ? others : members;
            }
        }
        BitSet used = new BitSet();
        for (Member member : members) {
            if (member.kind == Kind.ROW) {
                Arrays.stream(
                                program.entryColumns(),
                                program.rowStarts()[member.index],
                                program.rowStarts()[member.index + 1])
                        .forEach(used::set);
            }
        }
        return members.stream()
                .filter(member -> member.kind == Kind.ROW || used.get(member.index))
                .toList();
    }

    private boolean conflict(List<Member> members) {
        double[] lower = new double[program.columns()];
        double[] upper = new double[program.columns()];
        Arrays.fill(lower, -INFINITY);
        Arrays.fill(upper, INFINITY);
        RowBatch rows = new RowBatch();
        for (Member member : members) {
            switch (member.kind) {
                case ROW -> {
                    copyEntries(member.index, rows);
                    rows.endRow(program.rowLower()[member.index], program.rowUpper()[member.index]);
                }
                case LOWER_BOUND -> lower[member.index] = program.columnLower()[member.index];
                case UPPER_BOUND -> upper[member.index] = program.columnUpper()[member.index];
            }
        }
        solver.load(rows.toProgram(new double[program.columns()], lower, upper));
        return solver.solve() == LpStatus.INFEASIBLE;
    }

    private void copyEntries(int row, RowBatch rows) {
        for (int entry = program.rowStarts()[row]; entry < program.rowStarts()[row + 1]; entry++) {
            rows.add(program.entryColumns()[entry], program.entryValues()[entry]);
        }
    }
}
