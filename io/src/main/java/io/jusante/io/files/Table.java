package io.jusante.io.files;

import io.jusante.io.findings.Findings;
import io.jusante.io.findings.Place;
import java.time.LocalDate;
import java.util.Iterator;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The rows of a Parquet or CSV file that passed the checks of their columns, in the file's order. */
public final class Table implements Iterable<Row> {
    private final Place place;
    private final Findings findings;
    private final Map<String, Cells> columns;
    private final int[] rowNumbers;
    private final int[] soundRows;
    private final String rowWord;
    private final State state;

    enum State {
        ABSENT,
        FAULTY,
        SOUND
    }

    Table(Place place, Findings findings, Map<String, Cells> columns, int[] rowNumbers, int[] soundRows, State state) {
        this.place = place;
        this.findings = findings;
        this.columns = columns;
        this.rowNumbers = rowNumbers;
        this.soundRows = soundRows;
        this.rowWord = place.file().endsWith(".csv") ? "line " : "row ";
        this.state = state;
    }

    public Place place() {
        return place;
    }

    public boolean exists() {
        return state != State.ABSENT;
    }

    /** False if errors cost the table some or all of its rows, so that a complaint of missing rows would mislead. */
    public boolean isSound() {
        return state != State.FAULTY;
    }

    public int size() {
        return soundRows.length;
    }

    public boolean isEmpty() {
        return size() == 0;
    }

    /** A file with only a header is more likely a failed export than a wish. */
    public void warnIfHeaderOnly(String consequence) {
        if (state == State.SOUND && isEmpty()) {
            warning("empty-table", "has no rows, so " + consequence, "export it again, or remove the file");
        }
    }

    public boolean hasColumn(String name) {
        return cells(name).isInFile();
    }

    /** The name or alias under which the file has this column. */
    public String spelling(String name) {
        return cells(name).spelling();
    }

    public Row row(int index) {
        return new Row(this, soundRows[index]);
    }

    public Stream<Row> rows() {
        return IntStream.range(0, size()).mapToObj(this::row);
    }

    @Override
    public Iterator<Row> iterator() {
        return rows().iterator();
    }

    /** Records an error about the table as a whole. */
    public void error(String rule, String message, @Nullable String remedy) {
        findings.error(rule, place, message, remedy);
    }

    public void warning(String rule, String message, @Nullable String remedy) {
        findings.warning(rule, place, message, remedy);
    }

    Findings findings() {
        return findings;
    }

    Cells cells(String name) {
        Cells cells = columns.get(name);
        if (cells == null) {
            throw new IllegalArgumentException(name + " is not a declared column of " + place);
        }
        return cells;
    }

    /** Such as "row 7 (hydro_id 3, stage_id 0)": a row's keys find it more surely than its number. */
    Place placeOf(int row) {
        String keys = columns.values().stream()
                .filter(cells -> cells.column().kind() != Column.Kind.NUMBER && !Double.isNaN(cells.get(row)))
                .map(cells -> cells.spelling() + " " + key(cells, row))
                .collect(Collectors.joining(", "));
        return place.at(rowWord + rowNumbers[row] + (keys.isEmpty() ? "" : " (" + keys + ")"));
    }

    private static String key(Cells cells, int row) {
        long value = (long) cells.get(row);
        return cells.column().kind() == Column.Kind.DATE
                ? LocalDate.ofEpochDay(value).toString()
                : Long.toString(value);
    }
}
