package io.jusante.engine.solver;

/**
 * Minimise {@code costs . y} within column and row bounds. The matrix is stored row by row.
 *
 * @param rowStarts one per row, and then the number of entries
 */
public record LinearProgram(
        double[] costs,
        double[] columnLower,
        double[] columnUpper,
        double[] rowLower,
        double[] rowUpper,
        int[] rowStarts,
        int[] entryColumns,
        double[] entryValues) {

    public int columns() {
        return costs.length;
    }

    public int rows() {
        return rowLower.length;
    }

    public int entries() {
        return rowStarts[rows()];
    }

    /** It shares the other arrays with this one. */
    public LinearProgram withCosts(double[] costs) {
        return new LinearProgram(
                costs, columnLower, columnUpper, rowLower, rowUpper, rowStarts, entryColumns, entryValues);
    }

    public LinearProgram withBounds(double[] columnLower, double[] columnUpper, double[] rowLower, double[] rowUpper) {
        return new LinearProgram(
                costs, columnLower, columnUpper, rowLower, rowUpper, rowStarts, entryColumns, entryValues);
    }
}
