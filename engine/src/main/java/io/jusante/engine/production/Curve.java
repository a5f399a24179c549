package io.jusante.engine.production;

import java.util.Arrays;

/** A function of one variable, such as a water level against a volume or a flow. */
public interface Curve {

    double value(double argument);

    double slope(double argument);

    /** The constant term comes first. */
    record Polynomial(double[] coefficients) implements Curve {

        @Override
        public double value(double argument) {
            double value = 0;
            for (int power = coefficients.length - 1; power >= 0; power--) {
                value = value * argument + coefficients[power];
            }
            return value;
        }

        @Override
        public double slope(double argument) {
            double slope = 0;
            for (int power = coefficients.length - 1; power >= 1; power--) {
                slope = slope * argument + power * coefficients[power];
            }
            return slope;
        }
    }

    /**
     * Straight segments between points. An argument outside the table is read at its nearer end.
     *
     * @param arguments at least one, strictly rising
     */
    record Tabulated(double[] arguments, double[] values) implements Curve {

        public double first() {
            return arguments[0];
        }

        public double last() {
            return arguments[arguments.length - 1];
        }

        @Override
        public double value(double argument) {
            if (arguments.length == 1) {
                return values[0];
            }
            int left = segment(argument);
            double clamped = Math.clamp(argument, first(), last());
            double share = (clamped - arguments[left]) / (arguments[left + 1] - arguments[left]);
            return values[left] + share * (values[left + 1] - values[left]);
        }

        @Override
        public double slope(double argument) {
            if (arguments.length == 1) {
                return 0;
            }
            int left = segment(argument);
            return (values[left + 1] - values[left]) / (arguments[left + 1] - arguments[left]);
        }

        /** The exact mean between two different arguments. */
        public double mean(double from, double to) {
            double area = 0;
            double left = from;
            for (double point : arguments) {
                if (left < point && point < to) {
                    area += trapezoid(left, point);
                    left = point;
                }
            }
            return (area + trapezoid(left, to)) / (to - from);
        }

        private double trapezoid(double left, double right) {
            return (right - left) * (value(left) + value(right)) / 2;
        }

        /** The segment on the right of a breakpoint, or the last one at the end of the table. */
        private int segment(double argument) {
            int found = Arrays.binarySearch(arguments, argument);
            int left = found >= 0 ? found : -found - 2;
            return Math.clamp(left, 0, arguments.length - 2);
        }
    }
}
