package io.jusante.engine.lp;

import io.jusante.engine.lp.ParametricLp.MovingBound;
import io.jusante.engine.model.Range;
import io.jusante.engine.solver.RowBatch;
import java.util.ArrayList;
import java.util.List;

/** Collects columns and rows. In the lean form, fixed columns become constants and idle rows are left out. */
public final class LpBuilder {
    /** The index of a row that was left out because it cannot bind. */
    public static final int NO_ROW = -1;

    private static final double USUAL_RANGE = 256;
    private static final double LARGEST_SCALE = 64;
    private final Form form;
    private final boolean defersRows;
    private final List<Range> columnBounds = new ArrayList<>();
    private final List<Label> columnLabels = new ArrayList<>();
    private final List<Label> rowLabels = new ArrayList<>();
    private final List<MovingBound> shiftedRows = new ArrayList<>();
    private final List<MovingBound> cappedColumns = new ArrayList<>();
    private final List<ParametricLp.LazyRow> lazyRows = new ArrayList<>();
    private final RowBatch rows = new RowBatch();
    private double[] merged = new double[64];

    public LpBuilder(Form form) {
        this(form, true);
    }

    /** @param defersRows whether rows that seldom bind may be left for a solver to add */
    LpBuilder(Form form, boolean defersRows) {
        this.form = form;
        this.defersRows = defersRows;
    }

    /**
     * In the lean form, bounded columns are scaled to like ranges. Among equally good pivots the simplex takes the
     * largest entry, which is then the largest plant: one pivot does what would take many small plants.
     */
    public Expression variable(Label label, Range bounds) {
        double range = bounds.opened().width();
        if (form == Form.PLAIN || range == 0 || !Double.isFinite(range)) {
            return unscaledVariable(label, bounds);
        }
        double wanted = Math.clamp(range / USUAL_RANGE, 1 / LARGEST_SCALE, LARGEST_SCALE);
        double scale = Math.scalb(1.0, Math.getExponent(wanted));
        int column = column(label, new Range(bounds.min() / scale, bounds.max() / scale));
        return new Expression(new int[] {column}, new double[] {scale}, 0);
    }

    /** For a variable that is handed on as state, and so stands in cuts. */
    public Expression unscaledVariable(Label label, Range bounds) {
        if (form == Form.LEAN && bounds.min() == bounds.max()) {
            return Expression.constant(bounds.min());
        }
        return Expression.column(column(label, bounds));
    }

    /** A variable between 0 and a function of random data. */
    public Expression variableUpTo(Label label, Expression cap) {
        int column = column(label, Range.NON_NEGATIVE);
        cappedColumns.add(new MovingBound(column, cap));
        return Expression.column(column);
    }

    public int column(Label label, Range bounds) {
        columnBounds.add(bounds.opened());
        columnLabels.add(label);
        return columnBounds.size() - 1;
    }

    /** Keeps the expression within the bounds, and returns the row's index or {@link #NO_ROW}. */
    public int require(Label label, Expression expression, Range bounds) {
        Expression shift = parameterPart(expression, -1, 0);
        double lower = bounds.min() - expression.constant;
        double upper = bounds.max() - expression.constant;
        if (form == Form.LEAN && shift.isZero() && alwaysWithin(expression, lower, upper)) {
            return NO_ROW;
        }
        int row = rows.count();
        writeEntries(expression);
        rows.endRow(lower, upper);
        rowLabels.add(label);
        if (!shift.isZero()) {
            shiftedRows.add(new MovingBound(row, shift));
        }
        return row;
    }

    /** Keeps a sum of distinct columns under a bound, by a row that a solver adds only when it must. */
    public void requireIfViolated(Label label, Expression columns, double max) {
        double upper = max - columns.constant;
        if (!defersRows) {
            require(label, columns, Range.atMost(max));
        } else if (!alwaysWithin(columns, Double.NEGATIVE_INFINITY, upper)) {
            lazyRows.add(new ParametricLp.LazyRow(columns.references, columns.coefficients, upper));
        }
    }

    public ParametricLp minimise(Expression objective) {
        int columns = columnBounds.size();
        double[] costs = new double[columns];
        double[] lower = new double[columns];
        double[] upper = new double[columns];
        addColumnCoefficients(objective, costs);
        for (int column = 0; column < columns; column++) {
            lower[column] = columnBounds.get(column).min();
            upper[column] = columnBounds.get(column).max();
        }
        return new ParametricLp(
                rows.toProgram(costs, lower, upper),
                List.copyOf(shiftedRows),
                List.copyOf(cappedColumns),
                List.copyOf(lazyRows),
                parameterPart(objective, 1, objective.constant),
                List.copyOf(columnLabels),
                List.copyOf(rowLabels));
    }

    private void writeEntries(Expression expression) {
        if (merged.length < columnBounds.size()) {
            merged = new double[2 * columnBounds.size()];
        }
        addColumnCoefficients(expression, merged);
        for (int reference : expression.references) {
            if (reference >= 0 && merged[reference] != 0) {
                rows.add(reference, merged[reference]);
                merged[reference] = 0;
            }
        }
    }

    private boolean alwaysWithin(Expression expression, double lower, double upper) {
        double least = 0;
        double most = 0;
        for (int term = 0; term < expression.references.length; term++) {
            double coefficient = expression.coefficients[term];
            Range range = columnBounds.get(expression.references[term]);
            least += coefficient * (coefficient > 0 ? range.min() : range.max());
            most += coefficient * (coefficient > 0 ? range.max() : range.min());
        }
        return least >= lower && most <= upper;
    }

    private static void addColumnCoefficients(Expression expression, double[] byColumn) {
        for (int term = 0; term < expression.references.length; term++) {
            if (expression.references[term] >= 0) {
                byColumn[expression.references[term]] += expression.coefficients[term];
            }
        }
    }

    private static Expression parameterPart(Expression expression, double sign, double constant) {
        Sum part = new Sum().add(Expression.constant(constant));
        for (int term = 0; term < expression.references.length; term++) {
            if (expression.references[term] < 0) {
                part.add(sign * expression.coefficients[term], Expression.parameter(~expression.references[term]));
            }
        }
        return part.toExpression();
    }
}
