package io.jusante.io.files;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/**
 * How a CSV file is laid out, as told by the line that names the most known columns.
 *
 * @param headerLine counts from 1
 */
record CsvLayout(char separator, int headerLine, List<String> headings) {
    private static final char[] SEPARATORS = {',', ';', '\t', '|'};
    private static final int MOST_TITLE_LINES = 100;

    static CsvLayout detect(Path path, Predicate<String> isKnown) throws IOException, BadValue {
        List<String> lines;
        try (BufferedReader text = new BufferedReader(new ShortLines(TextFiles.open(path)))) {
            lines = text.lines().limit(MOST_TITLE_LINES).toList();
        }
        CsvLayout best = null;
        long mostKnown = 0;
        for (int line = 0; line < lines.size(); line++) {
            for (char separator : SEPARATORS) {
                List<String> headings = split(lines.get(line), separator);
                long known = headings.stream().filter(isKnown).distinct().count();
                if (known > mostKnown) {
                    mostKnown = known;
                    best = new CsvLayout(separator, line + 1, headings);
                }
            }
        }
        if (best == null) {
            throw new BadValue(
                    "missing-header",
                    lines.isEmpty() ? "the file is empty" : "no line near the top names this table's columns",
                    "start with a header row of column names, separated by commas or semicolons");
        }
        best.checkTitles(lines);
        return best;
    }

    TextCells.Mark customaryMark() {
        return separator == ';' ? TextCells.Mark.COMMA : TextCells.Mark.POINT;
    }

    /** Sorting a sheet can move its header down, and the rows above it must not pass for titles. */
    private void checkTitles(List<String> lines) throws BadValue {
        for (int line = 0; line < headerLine - 1; line++) {
            List<String> cells = split(lines.get(line), separator).stream()
                    .filter(cell -> !cell.isEmpty())
                    .toList();
            if (cells.stream().filter(TextCells::isNumber).count() >= Math.max(2, cells.size() - 1)) {
                throw new BadValue(
                        "missing-header",
                        "line " + (line + 1) + " holds data, but the header is below it, on line " + headerLine,
                        "move the header row above the data");
            }
        }
    }

    /** Splits at the separators outside quotes. Unlike the parser it cannot fail, whatever a title holds. */
    private static List<String> split(String line, char separator) {
        List<String> cells = new ArrayList<>();
        StringBuilder cell = new StringBuilder();
        boolean quoted = false;
        for (int i = 0; i < line.length() && cells.size() <= FileLimits.TABLE_COLUMNS; i++) {
            char c = line.charAt(i);
            if (c == '"') {
                quoted = !quoted;
            } else if (c == separator && !quoted) {
                cells.add(TextCells.trim(cell.toString()));
                cell.setLength(0);
            } else {
                cell.append(c);
            }
        }
        cells.add(TextCells.trim(cell.toString()));
        return cells;
    }
}
