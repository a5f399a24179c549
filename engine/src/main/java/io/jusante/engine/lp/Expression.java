package io.jusante.engine.lp;

import java.util.Arrays;
import java.util.function.IntFunction;

/** An immutable linear function of an LP's columns and parameters. */
public final class Expression {
    public static final Expression ZERO = constant(0);

    private static final double[] NO_COLUMNS = {};

    /** A column's index, or the bitwise complement of a parameter's. May repeat. */
    final int[] references;

    final double[] coefficients;
    final double constant;

    Expression(int[] references, double[] coefficients, double constant) {
        this.references = references;
        this.coefficients = coefficients;
        this.constant = constant;
    }

    public static Expression constant(double value) {
        return new Expression(new int[0], new double[0], value);
    }

    public static Expression column(int column) {
        return new Expression(new int[] {column}, new double[] {1}, 0);
    }

    static Expression parameter(int parameter) {
        return new Expression(new int[] {~parameter}, new double[] {1}, 0);
    }

    public Expression plus(Expression other) {
        return plus(1, other);
    }

    public Expression minus(Expression other) {
        return plus(-1, other);
    }

    public Expression plus(double factor, Expression other) {
        return other.isZero() ? this : new Sum().add(this).add(factor, other).toExpression();
    }

    public Expression times(double factor) {
        return ZERO.plus(factor, this);
    }

    public double value(double[] columns, double[] parameters) {
        double value = constant;
        for (int term = 0; term < references.length; term++) {
            int reference = references[term];
            value += coefficients[term] * (reference >= 0 ? columns[reference] : parameters[~reference]);
        }
        return value;
    }

    /** The value of an expression that holds no column. */
    public double valueAt(double[] parameters) {
        return value(NO_COLUMNS, parameters);
    }

    /** This function with each column and parameter replaced by an expression of another LP. */
    public Expression substitute(IntFunction<Expression> columns, IntFunction<Expression> parameters) {
        Sum sum = new Sum().add(constant(constant));
        for (int term = 0; term < references.length; term++) {
            int reference = references[term];
            sum.add(coefficients[term], reference >= 0 ? columns.apply(reference) : parameters.apply(~reference));
        }
        return sum.toExpression();
    }

    /** Adds {@code factor} times this function's slope in each parameter. */
    public void addParameterSlopes(double factor, double[] slopes) {
        for (int term = 0; term < references.length; term++) {
            if (references[term] < 0) {
                slopes[~references[term]] += factor * coefficients[term];
            }
        }
    }

    /** The column that this expression is, or -1 if it is anything else. */
    public int asColumn() {
        boolean single = references.length == 1 && coefficients[0] == 1 && constant == 0;
        return single && references[0] >= 0 ? references[0] : -1;
    }

    public boolean hasColumns() {
        return Arrays.stream(references).anyMatch(reference -> reference >= 0);
    }

    boolean isZero() {
        return references.length == 0 && constant == 0;
    }
}
