package io.jusante.io.files;

import io.jusante.io.findings.Place;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/** One row of a table. Cells go by their column's main name; a required one always holds a valid value. */
public final class Row {
    private final Table table;
    private final int index;

    Row(Table table, int index) {
        this.table = table;
        this.index = index;
    }

    /** False if the cell is null or the file lacks the column. */
    public boolean has(String column) {
        return !Double.isNaN(number(column));
    }

    /** NaN if the cell is null. */
    public double number(String column) {
        return table.cells(column).get(index);
    }

    public double numberOr(String column, double fallback) {
        double value = number(column);
        return Double.isNaN(value) ? fallback : value;
    }

    public int integer(String column) {
        double value = number(column);
        if (Double.isNaN(value)) {
            throw new IllegalStateException(column + " is null at " + place());
        }
        return (int) value;
    }

    public int integerOr(String column, int fallback) {
        return (int) numberOr(column, fallback);
    }

    public LocalDate date(String column) {
        return LocalDate.ofEpochDay(integer(column));
    }

    /** Names the row's number and its integer and date cells. */
    public Place place() {
        return table.placeOf(index);
    }

    public void error(String rule, String message) {
        error(rule, message, null);
    }

    public void error(String rule, String message, @Nullable String remedy) {
        table.findings().error(rule, place(), message, remedy);
    }

    public void warning(String rule, String message) {
        warning(rule, message, null);
    }

    public void warning(String rule, String message, @Nullable String remedy) {
        table.findings().warning(rule, place(), message, remedy);
    }
}
