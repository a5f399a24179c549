package io.jusante.engine.lp;

import io.jusante.engine.solver.BoundBatch;
import io.jusante.engine.solver.LinearProgram;
import java.util.List;

/**
 * An LP whose bounds follow parameters. Immutable.
 *
 * @param program the LP with every parameter at 0
 * @param shiftedRows rows whose bounds both move, by the expression
 * @param cappedColumns columns whose upper bound is the expression
 * @param lazyRows limits that so rarely bind that they stay out of the program until a solution violates them
 * @param fixedCost the part of the objective that no column affects
 */
public record ParametricLp(
        LinearProgram program,
        List<MovingBound> shiftedRows,
        List<MovingBound> cappedColumns,
        List<LazyRow> lazyRows,
        Expression fixedCost,
        List<Label> columnLabels,
        List<Label> rowLabels) {

    /** A row or column, and the function of the parameters that moves its bound. */
    public record MovingBound(int index, Expression amount) {}

    /** A sum of columns with an upper bound. */
    public record LazyRow(int[] columns, double[] values, double upper) {
        public double excess(double[] columnValues) {
            double excess = -upper;
            for (int entry = 0; entry < columns.length; entry++) {
                excess += values[entry] * columnValues[columns[entry]];
            }
            return excess;
        }
    }

    public void rowBounds(double[] parameters, BoundBatch bounds) {
        for (int position = 0; position < shiftedRows.size(); position++) {
            MovingBound row = shiftedRows.get(position);
            double shift = row.amount.valueAt(parameters);
            bounds.add(row.index, program.rowLower()[row.index] + shift, program.rowUpper()[row.index] + shift);
        }
    }

    public void columnBounds(double[] parameters, BoundBatch bounds) {
        for (int position = 0; position < cappedColumns.size(); position++) {
            MovingBound column = cappedColumns.get(position);
            bounds.add(column.index, 0, column.amount.valueAt(parameters));
        }
    }

    /** The LP at these values of the parameters. */
    public LinearProgram at(double[] parameters) {
        LinearProgram copy = program.withBounds(
                program.columnLower().clone(),
                program.columnUpper().clone(),
                program.rowLower().clone(),
                program.rowUpper().clone());
        BoundBatch bounds = new BoundBatch();
        rowBounds(parameters, bounds);
        bounds.applyTo(copy.rowLower(), copy.rowUpper());
        bounds.clear();
        columnBounds(parameters, bounds);
        bounds.applyTo(copy.columnLower(), copy.columnUpper());
        return copy;
    }

    public ParametricLp withColumnUpper(double[] upper) {
        LinearProgram changed =
                program.withBounds(program.columnLower(), upper, program.rowLower(), program.rowUpper());
        return new ParametricLp(changed, shiftedRows, cappedColumns, lazyRows, fixedCost, columnLabels, rowLabels);
    }

    public double objective(double[] columns, double[] parameters) {
        double[] costs = program.costs();
        double objective = fixedCost.valueAt(parameters);
        for (int column = 0; column < costs.length; column++) {
            objective += costs[column] * columns[column];
        }
        return objective;
    }
}
