package io.jusante.engine.diagnosis;

import io.jusante.engine.diagnosis.ConflictFinder.Kind;
import io.jusante.engine.diagnosis.ConflictFinder.Member;
import io.jusante.engine.formulation.Label;
import io.jusante.engine.formulation.ReservoirTerms;
import io.jusante.engine.model.GenericConstraint;
import io.jusante.engine.model.Hydro;
import io.jusante.engine.model.Range;
import io.jusante.engine.model.Study;
import io.jusante.engine.stage.SolveFailure;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;

/**
 * Why a stage LP had no optimum, in the words of the case.
 *
 * @param lines a headline, and then the details
 * @param lpText the LP, as the content of a {@code .lp} file
 */
public record Diagnosis(List<String> lines, String lpText) {
    private static final int MOST_LISTED = 20;

    public static Diagnosis of(Study study, SolveFailure.Scene scene) {
        PlainStage plain = PlainStage.of(study, scene.stage(), scene.state(), scene.noise());
        String subject = "the LP of stage " + plain.stage().id() + " (" + scene.occasion() + ")";
        List<Member> conflict = ConflictFinder.find(plain.program());
        List<String> lines = new ArrayList<>();
        if (conflict.isEmpty()) {
            lines.add(subject + " could not be solved, though its limits do not conflict");
            lines.add("Look for costs, penalties or bounds that differ from the rest by many orders of magnitude.");
        } else {
            lines.add(subject + " is infeasible. These cannot all hold:");
            lines.addAll(list(study, plain, conflict));
            lines.add(remedy(study, plain, conflict));
        }
        return new Diagnosis(List.copyOf(lines), LpText.of(plain, scene.occasion()));
    }

    private static List<String> list(Study study, PlainStage plain, List<Member> conflict) {
        // That flows cannot be negative is part of most conflicts, and news to no one.
        List<Member> telling = conflict.stream()
                .filter(member -> !isMereSign(plain, member))
                .sorted(Comparator.comparingInt(member -> interest(plain, member)))
                .toList();
        List<String> lines = new ArrayList<>();
        telling.stream().limit(MOST_LISTED).forEach(member -> lines.add("  - " + describe(study, plain, member)));
        if (telling.size() > MOST_LISTED) {
            lines.add("  - and " + (telling.size() - MOST_LISTED) + " more limits and balances");
        }
        return lines;
    }

    private static boolean isMereSign(PlainStage plain, Member member) {
        return member.kind() == Kind.LOWER_BOUND
                && plain.program().columnLower()[member.index()] == 0
                && !plain.columnLabel(member.index()).what().equals("storage");
    }

    /** What forces something comes before the balances and capacities that make it impossible. */
    private static int interest(PlainStage plain, Member member) {
        return switch (member.kind()) {
            case ROW -> plain.rowLabel(member.index()).owner() instanceof GenericConstraint ? 0 : 2;
            case LOWER_BOUND -> 1;
            case UPPER_BOUND -> 3;
        };
    }

    private static String describe(Study study, PlainStage plain, Member member) {
        int index = member.index();
        return switch (member.kind()) {
            case ROW ->
                Phrases.phrase(plain.rowLabel(index), plain.stage()) + givens(study, plain, plain.rowLabel(index));
            case LOWER_BOUND -> bound("minimum", plain, index, plain.program().columnLower()[index]);
            case UPPER_BOUND -> bound("maximum", plain, index, plain.program().columnUpper()[index]);
        };
    }

    private static String bound(String side, PlainStage plain, int column, double value) {
        return side + " " + Phrases.phrase(plain.columnLabel(column), plain.stage()) + ": " + Phrases.number(value);
    }

    /** The numbers behind a row that do not stand in any bound. */
    private static String givens(Study study, PlainStage plain, Label row) {
        if (row.owner() instanceof Hydro hydro) {
            int index = study.system().hydros().indexOf(hydro);
            ReservoirTerms reservoir =
                    plain.lp().equipment().hydros().get(index).reservoir();
            return ": it starts with "
                    + Phrases.number(reservoir.initialStorage().valueAt(plain.parameters()))
                    + " hm3 and its own inflow is "
                    + Phrases.number(reservoir.inflow().valueAt(plain.parameters()))
                    + " m3/s";
        }
        return plain.lp().genericRows().stream()
                .filter(terms -> terms.constraint().equals(row.owner()))
                .filter(terms -> Objects.requireNonNullElse(terms.row().block(), Label.WHOLE_STAGE) == row.block())
                .map(terms -> ": " + limits(terms.row().bounds()))
                .findFirst()
                .orElse("");
    }

    private static String limits(Range bounds) {
        List<String> sides = new ArrayList<>();
        if (Double.isFinite(bounds.min())) {
            sides.add("at least " + Phrases.number(bounds.min()));
        }
        if (Double.isFinite(bounds.max())) {
            sides.add("at most " + Phrases.number(bounds.max()));
        }
        return bounds.min() == bounds.max() ? "exactly " + Phrases.number(bounds.min()) : String.join(" and ", sides);
    }

    private static String remedy(Study study, PlainStage plain, List<Member> conflict) {
        List<Label> rows = conflict.stream()
                .filter(member -> member.kind() == Kind.ROW)
                .map(member -> plain.rowLabel(member.index()))
                .toList();
        if (rows.stream().anyMatch(row -> row.owner() instanceof GenericConstraint)) {
            return "Relax one of them, or enable the constraint's slack so that it can be missed at a price.";
        }
        if (rows.stream().anyMatch(row -> row.owner() instanceof Hydro)
                && !study.uncertainty().negativeInflows().sellsWater()) {
            return "Relax one of them, or set modeling.inflow_non_negativity.method to \"penalty\" so that missing water"
                    + " can be made up at a price.";
        }
        return "Relax one of them.";
    }
}
