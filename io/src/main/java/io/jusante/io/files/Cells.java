package io.jusante.io.files;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The values of one declared column. Integers and days since 1970 are exact as doubles; NaN is null. */
final class Cells {
    private final Column column;
    private @Nullable String spelling;
    private double[] values = new double[0];

    Cells(Column column) {
        this.column = column;
    }

    Column column() {
        return column;
    }

    boolean isInFile() {
        return spelling != null;
    }

    String spelling() {
        return spelling == null ? column.name() : spelling;
    }

    void foundAs(String name) {
        spelling = name;
    }

    void reserve(int rows) {
        values = new double[rows];
        Arrays.fill(values, Double.NaN);
    }

    double get(int row) {
        return row < values.length ? values[row] : Double.NaN;
    }

    void set(int row, double value) throws BadValue {
        if (Double.isNaN(value)) {
            if (column.isRequired()) {
                throw new BadValue("missing-value", "is required, but null or empty");
            }
        } else if (column.kind() == Column.Kind.NUMBER) {
            values[row] = Numbers.within(value, column.limit());
        } else {
            values[row] = Numbers.whole(value, column.limit());
        }
    }
}
