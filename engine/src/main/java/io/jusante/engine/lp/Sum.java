package io.jusante.engine.lp;

import java.util.Arrays;

/** An expression that is still being added to. */
public final class Sum {
    private int[] references = new int[4];
    private double[] coefficients = new double[4];
    private int size;
    private double constant;

    public Sum add(Expression expression) {
        return add(1, expression);
    }

    public Sum add(double factor, Expression expression) {
        if (factor == 0) {
            return this;
        }
        int needed = size + expression.references.length;
        if (needed > references.length) {
            references = Arrays.copyOf(references, 2 * needed);
            coefficients = Arrays.copyOf(coefficients, 2 * needed);
        }
        for (int term = 0; term < expression.references.length; term++) {
            references[size] = expression.references[term];
            coefficients[size++] = factor * expression.coefficients[term];
        }
        constant += factor * expression.constant;
        return this;
    }

    public Expression toExpression() {
        return new Expression(Arrays.copyOf(references, size), Arrays.copyOf(coefficients, size), constant);
    }
}
