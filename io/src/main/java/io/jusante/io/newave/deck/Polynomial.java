package io.jusante.io.newave.deck;

import java.util.List;

/** With its coefficients in rising powers. */
public record Polynomial(List<Double> coefficients) {
    public double at(double x) {
        double value = 0;
        for (double coefficient : coefficients.reversed()) {
            value = value * x + coefficient;
        }
        return value;
    }

    /** Its integral over the width. Three-point Gauss quadrature is exact up to the fifth degree. */
    public double mean(double from, double to) {
        double middle = (from + to) / 2;
        double offset = Math.sqrt(0.6) * (to - from) / 2;
        return (5 * at(middle - offset) + 8 * at(middle) + 5 * at(middle + offset)) / 18;
    }
}
