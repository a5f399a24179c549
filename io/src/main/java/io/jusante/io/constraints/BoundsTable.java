package io.jusante.io.constraints;

import io.jusante.io.calendar.Stages;
import io.jusante.io.files.CaseFiles;
import io.jusante.io.files.Column;
import io.jusante.io.files.KeyRules;
import io.jusante.io.files.Limit;
import io.jusante.io.files.Row;
import io.jusante.io.files.Table;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntPredicate;

/** Reads and checks generic_constraint_bounds. */
final class BoundsTable {
    static final String NAME = "constraints/generic_constraint_bounds";

    private static final String CONSTRAINT = "constraint_id";
    private static final String BLOCK = "block_id";
    private static final String BOUND = "bound";
    private static final String LOWER = "bound_lower";
    private static final String UPPER = "bound_upper";
    /** A bound takes as much memory as this many terms. */
    private static final int TERMS_PER_BOUND = 3;

    private final boolean current;
    private final Stages stages;
    private final Table table;
    private final Map<Integer, List<Bound>> byConstraint = new HashMap<>();
    private final Set<Integer> mentioned = new HashSet<>();
    private boolean complete;

    /** @param isDefined whether a constraint has this id, or may be meant to */
    BoundsTable(CaseFiles files, ConstraintContext context, IntPredicate isDefined, TermBudget budget) {
        current = context.dialect().isCurrent();
        stages = context.stages();
        table = files.table(
                NAME,
                Column.integer(CONSTRAINT),
                Column.integer(Stages.ID),
                Column.integer(BLOCK, Limit.NON_NEGATIVE).optional(),
                current ? Column.ignored(BOUND) : Column.number(BOUND),
                Column.number(LOWER).optional(),
                Column.number(UPPER).optional());
        if (current && table.hasColumn(BOUND)) {
            table.error(KeyRules.RETIRED, "column bound has been replaced by bound_lower and bound_upper", null);
        } else if (budget.spend((long) TERMS_PER_BOUND * table.size(), files.json(GenericConstraints.FILE))) {
            addRows(isDefined);
            complete = table.isSound();
        }
    }

    private void addRows(IntPredicate isDefined) {
        Set<List<Integer>> seen = new HashSet<>();
        for (Row row : table) {
            int id = row.integer(CONSTRAINT);
            mentioned.add(id);
            if (!isDefined.test(id)) {
                row.error(
                        "unknown-id",
                        "there is no constraint with id " + id,
                        "correct the id, or add the constraint to " + GenericConstraints.FILE);
            }
            if (seen.add(List.of(id, row.integer(Stages.ID), row.integerOr(BLOCK, LinearForm.NO_BLOCK)))) {
                add(id, row);
            } else {
                row.error(
                        "repeated-row",
                        "another row bounds the same constraint, stage and block",
                        "keep one of the two");
            }
        }
    }

    /** By stage and then block, with the row for every block first. */
    List<Bound> of(int constraintId) {
        return byConstraint.getOrDefault(constraintId, List.of()).stream()
                .sorted(Comparator.comparingInt(Bound::stage)
                        .thenComparingInt(bound -> Objects.requireNonNullElse(bound.block(), LinearForm.NO_BLOCK)))
                .toList();
    }

    boolean surelyLacks(int constraintId) {
        return complete && !mentioned.contains(constraintId);
    }

    private void add(int id, Row row) {
        if (!current && (row.has(LOWER) || row.has(UPPER))) {
            row.error(
                    KeyRules.REFUSED,
                    "bound_lower and bound_upper are allowed only in the current case format",
                    "use bound");
            return;
        }
        int stage = stages.resolve(row);
        Integer block = row.has(BLOCK) ? row.integer(BLOCK) : null;
        if (stage != Stages.UNKNOWN && (block == null || stages.hasBlock(stage, block, row::place))) {
            Bound bound = new Bound(
                    stage, block, row.number(current ? LOWER : BOUND), row.number(current ? UPPER : BOUND), row);
            byConstraint.computeIfAbsent(id, _ -> new ArrayList<>()).add(bound);
        }
    }
}
