package io.jusante.io.files;

import io.jusante.io.findings.Findings;
import io.jusante.io.findings.Place;
import io.jusante.io.findings.Wording;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Matches a file's columns with the declared ones and checks its cells, whatever the file's format. */
final class TableBuilder {
    /** What pandas and R call the row labels that they save. */
    private static final Pattern INDEX_COLUMN =
            Pattern.compile("|__index_level_\\d+__|unnamed:_\\d+|index|row\\.?names|\\.\\.\\.1");

    private static final int MOST_FAULTS = 1000;

    private record Fault(int row, @Nullable Cells cells, BadValue cause) {}

    private final Place place;
    private final Findings findings;
    private final UnknownNames unknownNames;
    private final Map<String, Cells> columns = new LinkedHashMap<>();
    private final Map<String, Cells> bySpelling = new HashMap<>();
    private final List<Cells> stored = new ArrayList<>();
    private final List<Fault> faults = new ArrayList<>();
    private int[] rowNumbers = new int[0];
    private int rowCount;
    private boolean headerSound = true;

    TableBuilder(Place place, List<Column> declared, Findings findings, UnknownNames unknownNames) {
        this.place = place;
        this.findings = findings;
        this.unknownNames = unknownNames;
        for (Column column : declared) {
            Cells cells = new Cells(column);
            columns.put(column.name(), cells);
            column.spellings().forEach(spelling -> bySpelling.put(spelling, cells));
        }
    }

    boolean knows(String heading) {
        return bySpelling.containsKey(plain(heading));
    }

    /** For each position in the file whose column is to be read, where its values go. */
    Map<Integer, Cells> match(List<String> headings) throws BadValue {
        FileLimits.checkCount(headings.size(), FileLimits.TABLE_COLUMNS, "columns");
        Map<Integer, Cells> matches = new TreeMap<>();
        for (int position = 0; position < headings.size(); position++) {
            String name = plain(headings.get(position));
            Cells cells = bySpelling.get(name);
            if (cells == null) {
                if (!INDEX_COLUMN.matcher(name).matches()) {
                    unknownNames.add("column", place, headings.get(position), bySpelling.keySet());
                }
            } else if (cells.isInFile()) {
                headerFault("repeated-column", "columns " + cells.spelling() + " and " + name + " mean the same", null);
            } else {
                cells.foundAs(name);
                if (cells.column().kind() != Column.Kind.IGNORED) {
                    matches.put(position, cells);
                }
            }
        }
        reportMissingColumns(headings);
        stored.addAll(matches.values());
        return matches;
    }

    void checkRoomFor(long rows) throws BadValue {
        FileLimits.checkCount(rows, FileLimits.TABLE_ROWS, "rows");
        FileLimits.checkMemory(rows * Double.BYTES * (stored.size() + 1));
    }

    /** Makes room for this many rows in all. */
    void reserve(long rows) throws BadValue {
        checkRoomFor(rows);
        rowNumbers = new int[(int) rows];
        stored.forEach(cells -> cells.reserve((int) rows));
    }

    /** Returns the index of a new row, which findings will call by this number. */
    int addRow(int number) throws BadValue {
        if (rowCount == rowNumbers.length) {
            throw new BadValue("unreadable-file", "the file changed while it was being read");
        }
        rowNumbers[rowCount] = number;
        return rowCount++;
    }

    /** Drops the row for a fault in one of its cells or, with no cells given, in the row as a whole. */
    void reject(int row, @Nullable Cells cells, BadValue cause) throws BadValue {
        if (faults.size() == MOST_FAULTS) {
            build();
            throw new BadValue("too-many-faults", "reading stopped after " + Wording.count(MOST_FAULTS) + " faults");
        }
        faults.add(new Fault(row, cells, cause));
    }

    void rejectColumn(Cells cells, String problem) {
        headerFault("wrong-type", "column " + cells.spelling() + " " + problem, null);
    }

    void warn(String rule, String within, String message) {
        findings.warning(rule, place.at(within), message);
    }

    Table absent() {
        return table(new int[0], Table.State.ABSENT);
    }

    Table unreadable() {
        return table(new int[0], Table.State.FAULTY);
    }

    Table build() {
        for (Cells cells : stored) {
            if (cells.column().kind() == Column.Kind.DATE) {
                headerSound &= LocalMidnights.settle(cells, place.at("column " + cells.spelling()), findings);
            }
        }
        BitSet kept = new BitSet();
        kept.set(0, rowCount, headerSound);
        faults.forEach(fault -> kept.clear(fault.row()));
        Table table = table(
                kept.stream().toArray(), headerSound && faults.isEmpty() ? Table.State.SOUND : Table.State.FAULTY);
        faults.sort(Comparator.comparingInt(Fault::row));
        for (Fault fault : faults) {
            Place row = table.placeOf(fault.row());
            Cells cells = fault.cells();
            fault.cause().report(findings, cells == null ? row : row.at(cells.spelling()));
        }
        return table;
    }

    private void reportMissingColumns(List<String> headings) {
        List<String> strangers =
                headings.stream().filter(heading -> !knows(heading)).toList();
        for (Cells cells : columns.values()) {
            String name = cells.column().name();
            if (cells.column().isRequired() && !cells.isInFile()) {
                String remedy = Wording.nearest(name, strangers)
                        .filter(stranger -> Wording.resembles(name, stranger))
                        .map(stranger -> "is " + Wording.quoted(stranger) + " meant to be it?")
                        .orElse(null);
                headerFault("missing-column", "the required column " + name + " is missing", remedy);
            }
        }
    }

    private void headerFault(String rule, String message, @Nullable String remedy) {
        findings.error(rule, place, message, remedy);
        headerSound = false;
    }

    private Table table(int[] soundRows, Table.State state) {
        return new Table(place, findings, columns, rowNumbers, soundRows, state);
    }

    private static String plain(String heading) {
        return TextCells.trim(heading).toLowerCase(Locale.ROOT).replace(' ', '_');
    }
}
