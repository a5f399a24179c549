package io.jusante.io.files;

import io.jusante.io.findings.Wording;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.apache.commons.csv.CSVException;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** Reads a CSV table in two passes: one to count its rows and learn its decimal mark, one for the values. */
final class CsvTables {
    private final Path path;
    private final TableBuilder table;
    private final CsvLayout layout;
    private final Map<Integer, Cells> columns;
    private final int firstHeading;
    private final TextCells text;
    private long rowCount;
    private boolean shortRowSeen;

    private interface RowAction {
        void accept(List<String> cells, int line) throws BadValue;
    }

    private CsvTables(Path path, TableBuilder table) throws IOException, BadValue {
        this.path = path;
        this.table = table;
        this.layout = CsvLayout.detect(path, table::knows);
        this.columns = table.match(layout.headings());
        this.firstHeading =
                (int) layout.headings().stream().takeWhile(String::isEmpty).count();
        this.text = new TextCells(layout.customaryMark());
    }

    static Table read(Path path, TableBuilder table) throws IOException, BadValue {
        try {
            CsvTables csv = new CsvTables(path, table);
            csv.forEachRow((cells, _) -> csv.study(cells));
            table.reserve(csv.rowCount);
            csv.forEachRow(csv::store);
            return table.build();
        } catch (UncheckedIOException e) {
            throw Objects.requireNonNull(e.getCause());
        }
    }

    private void study(List<String> cells) throws BadValue {
        table.checkRoomFor(++rowCount);
        columns.forEach((position, column) -> {
            if (position < cells.size()) {
                text.study(cells.get(position), column.column().kind());
            }
        });
    }

    private void store(List<String> cells, int line) throws BadValue {
        int row = table.addRow(line);
        for (Map.Entry<Integer, Cells> entry : columns.entrySet()) {
            Cells column = entry.getValue();
            String cell = entry.getKey() < cells.size() ? cells.get(entry.getKey()) : "";
            try {
                column.set(row, text.read(cell, column.column().kind()));
            } catch (BadValue fault) {
                table.reject(row, column, fault);
            }
        }
        checkWidth(cells, row, line);
    }

    private void checkWidth(List<String> cells, int row, int line) throws BadValue {
        List<String> headings = layout.headings();
        for (int position = firstHeading; position < cells.size(); position++) {
            boolean unnamed =
                    position >= headings.size() || headings.get(position).isEmpty();
            if (unnamed && !TextCells.trim(cells.get(position)).isEmpty()) {
                String problem = "cell " + (position + 1) + ", " + Wording.quoted(cells.get(position))
                        + ", has no column name above it";
                String remedy = layout.separator() == ','
                        ? "a comma within a number splits it: write 1234.5, or separate cells by semicolons"
                        : "name the column or empty the cell";
                table.reject(row, null, new BadValue("extra-cell", problem, remedy));
                return;
            }
        }
        // Spreadsheets do leave out empty cells at the end, but so does a file that was cut short.
        if (!shortRowSeen && columns.keySet().stream().anyMatch(position -> position >= cells.size())) {
            shortRowSeen = true;
            table.warn(
                    "short-row", "line " + line, "this row has fewer cells than the header; the rest count as empty");
        }
    }

    private void forEachRow(RowAction action) throws IOException, BadValue {
        CSVFormat format = CSVFormat.RFC4180
                .builder()
                .setDelimiter(layout.separator())
                .setIgnoreSurroundingSpaces(layout.separator() != '\t')
                .get();
        int line = layout.headerLine() + 1;
        try (BufferedReader reader = TextFiles.open(path)) {
            for (int skipped = 0; skipped < layout.headerLine(); skipped++) {
                reader.readLine();
            }
            CSVParser parser = format.parse(new ShortLines(reader));
            for (CSVRecord record : parser) {
                List<String> cells = Arrays.asList(record.values());
                if (isData(cells)) {
                    action.accept(cells, line);
                }
                line = layout.headerLine() + 1 + (int) parser.getCurrentLineNumber();
            }
        } catch (UncheckedIOException e) {
            if (e.getCause() instanceof CSVException) {
                throw new BadValue(
                        "csv-syntax",
                        "a quoted cell in the row on line " + line
                                + " is not closed, or text follows its closing quote");
            }
            throw e;
        }
    }

    /** Joining files repeats the header. */
    private boolean isData(List<String> cells) {
        boolean blank = true;
        boolean header = cells.size() == layout.headings().size();
        for (int position = 0; position < cells.size() && (blank || header); position++) {
            String cell = TextCells.trim(cells.get(position));
            blank = blank && cell.isEmpty();
            header = header && cell.equals(layout.headings().get(position));
        }
        return !blank && !header;
    }
}
