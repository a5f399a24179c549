package io.jusante.engine.lp;

import io.jusante.engine.model.GenericConstraint;
import io.jusante.engine.model.PowerSystem;
import io.jusante.engine.model.Quantity;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/** The rows of the generic constraints that fall in one stage. */
public record StageConstraints(List<Entry> entries) {

    /** A row, with the constraint that it belongs to. */
    public record Entry(GenericConstraint constraint, GenericConstraint.Row row) {}

    public static StageConstraints of(PowerSystem system, int stage) {
        List<Entry> entries = new ArrayList<>();
        for (GenericConstraint constraint : system.constraints()) {
            for (GenericConstraint.Row row : constraint.rows()) {
                if (row.stage() == stage) {
                    entries.add(new Entry(constraint, row));
                }
            }
        }
        return new StageConstraints(List.copyOf(entries));
    }

    /** The entities whose quantity stands in one of the rows. */
    public BitSet entities(Quantity quantity) {
        BitSet entities = new BitSet();
        entries.stream()
                .flatMap(entry -> entry.row.terms().stream())
                .filter(term -> term.quantity().equals(quantity))
                .forEach(term -> entities.set(term.entity()));
        return entities;
    }
}
