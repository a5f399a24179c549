package io.jusante.engine.model;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A user's linear rule, expanded into the rows that it adds.
 *
 * @param penalty $ per unit of violation and hour of the row's scope, or null if the rule is hard
 * @param rows by stage, then block, with stage-wide rows first
 */
public record GenericConstraint(
        int id, String name, @Nullable Double penalty, List<Row> rows) implements Entity {

    /**
     * The sum of the terms lies within the bounds, into which the expression's constants have been moved.
     *
     * @param block the block whose hours weigh the slack, or null for the whole stage
     */
    public record Row(int stage, @Nullable Integer block, List<Term> terms, Range bounds) {
        public Row {
            terms = List.copyOf(terms);
        }
    }

    /**
     * One quantity in one block. A sum over blocks is several terms.
     *
     * @param entity position in the registry of the quantity's kind
     * @param block 0 for a quantity that has one value per stage. On a chronological stage, initial storage and
     *     evaporation are those of this block
     * @param bus of an entity on several buses, the position of the one whose part counts; null for the whole
     */
    public record Term(
            double coefficient,
            Quantity quantity,
            int entity,
            int block,
            @Nullable Integer bus) {
        public Term(double coefficient, Quantity quantity, int entity, int block) {
            this(coefficient, quantity, entity, block, null);
        }
    }

    public GenericConstraint {
        rows = List.copyOf(rows);
    }
}
