package io.jusante.engine.diagnosis;

import io.jusante.engine.diagnosis.ConflictFinder.Kind;
import io.jusante.engine.diagnosis.ConflictFinder.Member;
import io.jusante.engine.formulation.Equipment;
import io.jusante.engine.formulation.FeasibilityRows;
import io.jusante.engine.lp.Label;
import io.jusante.engine.model.GenericConstraint;
import io.jusante.engine.model.Range;
import io.jusante.engine.model.Study;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;

/** Rows and bounds of one stage that cannot all hold, and how to say them in the words of the case. */
record Conflict(Study study, PlainStage plain, List<Member> members) {
    private static final int MOST_LISTED = 20;

    List<Label> rows() {
        return members.stream()
                .filter(member -> member.kind() == Kind.ROW)
                .map(member -> plain.rowLabel(member.index()))
                .toList();
    }

    /** The positions, among the stage's feasibility cuts, of those that take part. */
    List<Integer> feasibilityCuts() {
        return rows().stream()
                .map(Label::owner)
                .filter(FeasibilityRows.Owner.class::isInstance)
                .map(owner -> Objects.requireNonNull(owner).id())
                .toList();
    }

    /** The feasibility cuts of a stage that nothing follows are those of another policy. */
    boolean restsOnBoundary() {
        return study.horizon().isFinal(plain.lp().stage()) && !feasibilityCuts().isEmpty();
    }

    List<String> lines() {
        // That flows cannot be negative is part of most conflicts, and news to no one.
        List<Member> telling = members.stream()
                .filter(member -> !isMereSign(member))
                .sorted(Comparator.comparingInt(this::interest))
                .toList();
        List<String> lines = new ArrayList<>();
        telling.stream().limit(MOST_LISTED).forEach(member -> lines.add("  - " + describe(member)));
        if (telling.size() > MOST_LISTED) {
            lines.add("  - and " + (telling.size() - MOST_LISTED) + " more limits and balances");
        }
        return lines;
    }

    private boolean isMereSign(Member member) {
        return member.kind() == Kind.LOWER_BOUND
                && plain.program().columnLower()[member.index()] == 0
                && !plain.columnLabel(member.index()).what().equals("storage");
    }

    /** What forces something comes before the balances and capacities that make it impossible. */
    private int interest(Member member) {
        return switch (member.kind()) {
            case ROW -> interest(plain.rowLabel(member.index()));
            case LOWER_BOUND -> 1;
            case UPPER_BOUND -> 3;
        };
    }

    private static int interest(Label row) {
        return row.owner() instanceof GenericConstraint || row.owner() instanceof FeasibilityRows.Owner ? 0 : 2;
    }

    private String describe(Member member) {
        int index = member.index();
        return switch (member.kind()) {
            case ROW -> name(plain.rowLabel(index)) + givens(plain.rowLabel(index));
            case LOWER_BOUND -> bound("minimum", index, plain.program().columnLower()[index]);
            case UPPER_BOUND -> bound("maximum", index, plain.program().columnUpper()[index]);
        };
    }

    private String name(Label row) {
        return row.owner() instanceof FeasibilityRows.Owner && restsOnBoundary()
                ? "a limit of policy.boundary at stage " + plain.stage().id()
                : Phrases.phrase(row, plain.stage());
    }

    private String bound(String side, int column, double value) {
        return side + " " + Phrases.phrase(plain.columnLabel(column), plain.stage()) + ": " + Phrases.number(value);
    }

    /** The numbers behind a row that do not stand in any bound. */
    private String givens(Label row) {
        if (row.owner() instanceof FeasibilityRows.Owner cut) {
            return ": it must leave "
                    + Demands.phrase(study, plain.feasibilityCuts().get(cut.id()));
        }
        for (Equipment.OfKind<?> equipment : plain.lp().equipment().kinds()) {
            if (equipment.kind().type().isInstance(row.owner())) {
                int entity = study.system().all(equipment.kind().type()).indexOf(row.owner());
                String givens = equipment.givens(entity).stream()
                        .map(given -> given.phrase() + " "
                                + Phrases.number(given.value().valueAt(plain.parameters())) + " " + given.unit())
                        .collect(Collectors.joining(" and "));
                return givens.isEmpty() ? "" : ": " + givens;
            }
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
}
