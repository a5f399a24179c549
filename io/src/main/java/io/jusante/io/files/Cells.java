package io.jusante.io.files;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;

/** The values of one declared column. Integers and days since 1970 are exact as doubles; NaN is null. Until {@link LocalMidnights} has settled it, a date may have a UTC time of day as its fraction. */
final class Cells {
    private final Column column;
    private @Nullable String spelling;
    private boolean timestamps;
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

    void markAsTimestamps() {
        timestamps = true;
    }

    /** Whether the file stores the column as timestamps, rather than as dates or text. */
    boolean holdsTimestamps() {
        return timestamps;
    }

    double[] present() {
        return Arrays.stream(values).filter(value -> !Double.isNaN(value)).toArray();
    }

    void replaceAll(DoubleUnaryOperator change) {
        Arrays.setAll(values, row -> Double.isNaN(values[row]) ? Double.NaN : change.applyAsDouble(values[row]));
    }

    double get(int row) {
        return row < values.length ? values[row] : Double.NaN;
    }

    void set(int row, double value) throws BadValue {
        if (Double.isNaN(value)) {
            if (column.isRequired()) {
                throw new BadValue("missing-value", "is required, but null or empty");
            }
        } else if (column.kind() != Column.Kind.INTEGER) {
            values[row] = Numbers.within(value, column.limit());
        } else {
            values[row] = Numbers.whole(value, column.limit());
        }
    }
}
