package io.jusante.io.files;

import io.jusante.io.parquet.ParquetSource;
import io.jusante.io.parquet.StoredColumn;
import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Reads a Parquet table, taking any column type that can hold the declared kind of value. */
final class ParquetTables {
    private static final int SECONDS_PER_DAY = 86_400;
    private static final Limit DAYS =
            Limit.between((double) LocalDate.of(1, 1, 1).toEpochDay(), (double)
                    LocalDate.of(9999, 12, 31).toEpochDay());

    private ParquetTables() {}

    static Table read(Path path, TableBuilder table) throws IOException, BadValue {
        try (ParquetSource source = ParquetSource.open(path)) {
            List<StoredColumn> stored = source.columns();
            Map<Integer, Cells> columns =
                    table.match(stored.stream().map(StoredColumn::name).toList());
            table.reserve(source.rowCount());
            for (int row = 1; row <= source.rowCount(); row++) {
                table.addRow(row);
            }
            for (Map.Entry<Integer, Cells> entry : columns.entrySet()) {
                StoredColumn column = stored.get(entry.getKey());
                if (column.kind() == StoredColumn.Kind.TEXT) {
                    storeTexts(source.texts(column), entry.getValue(), table);
                } else if (column.kind() == StoredColumn.Kind.OTHER) {
                    rejectType(column, entry.getValue(), table);
                } else {
                    storeNumbers(source.numbers(column), column, entry.getValue(), table);
                }
            }
            return table.build();
        }
    }

    private static void storeTexts(List<@Nullable String> values, Cells cells, TableBuilder table) throws BadValue {
        TextCells text = new TextCells(TextCells.Mark.POINT);
        values.forEach(value ->
                text.study(Objects.requireNonNullElse(value, ""), cells.column().kind()));
        for (int row = 0; row < values.size(); row++) {
            try {
                cells.set(
                        row,
                        text.read(
                                Objects.requireNonNullElse(values.get(row), ""),
                                cells.column().kind()));
            } catch (BadValue fault) {
                table.reject(row, cells, fault);
            }
        }
    }

    private static void storeNumbers(double[] values, StoredColumn column, Cells cells, TableBuilder table)
            throws BadValue {
        boolean dates = cells.column().kind() == Column.Kind.DATE;
        boolean suits = dates ? column.kind().isTime() : column.kind() == StoredColumn.Kind.NUMBER;
        // A column of nothing but nulls has whatever type its tool thought of: R makes it boolean.
        if (!suits && !Arrays.stream(values).allMatch(Double::isNaN)) {
            rejectType(column, cells, table);
            return;
        }
        if (column.kind() == StoredColumn.Kind.INSTANT) {
            cells.markAsTimestamps();
        }
        for (int row = 0; row < values.length; row++) {
            try {
                cells.set(row, dates && !Double.isNaN(values[row]) ? day(values[row], column.kind()) : values[row]);
            } catch (BadValue fault) {
                table.reject(row, cells, fault);
            }
        }
    }

    private static double day(double value, StoredColumn.Kind kind) throws BadValue {
        double day = kind == StoredColumn.Kind.DATE ? value : Math.floor(value / SECONDS_PER_DAY);
        if (!DAYS.allows(day)) {
            throw new BadValue("bad-date", "is not a date between the years 1 and 9999");
        }
        return kind == StoredColumn.Kind.INSTANT ? value / SECONDS_PER_DAY : day;
    }

    private static void rejectType(StoredColumn column, Cells cells, TableBuilder table) {
        String wanted = cells.column().kind() == Column.Kind.DATE ? "dates, timestamps or YYYY-MM-DD text" : "numbers";
        table.rejectColumn(cells, "has the type " + column.typeName() + ", but must hold " + wanted);
    }
}
