package io.jusante.io.policy.export;

import io.jusante.io.files.CsvWriter;
import io.jusante.io.parquet.ColumnData;
import io.jusante.io.parquet.ParquetWriter;
import io.jusante.io.parquet.WholeFiles;
import io.jusante.io.policy.PolicySnapshot;
import io.jusante.policy.Cut;
import io.jusante.policy.CutPool;
import io.jusante.policy.dictionary.StateVariable;
import java.io.IOException;
import java.io.Writer;
import java.lang.foreign.ValueLayout;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Cuts as a table: a row for each cut, a column for each state variable, and money in $. */
public final class CutTable {
    private static final List<String> LEADING_COLUMNS =
            List.of("stage", "slot", "iteration", "forward_pass", "active", "intercept");

    private final List<String> stateNames;
    private final List<CutRow> rows = new ArrayList<>();

    private record CutRow(int stage, CutPool pool, int slot) {
        int iteration() {
            return pool.iteration(slot);
        }

        int forwardPass() {
            return pool.forwardPass(slot);
        }

        boolean active() {
            return pool.isActive(slot);
        }

        double intercept() {
            return pool.intercept(slot) * Cut.DOLLARS_PER_UNIT;
        }

        double slope(int index) {
            return pool.slopes(slot).getAtIndex(ValueLayout.JAVA_DOUBLE_UNALIGNED, index) * Cut.DOLLARS_PER_UNIT;
        }
    }

    /** Takes the cuts of the stages whose positions pass the test. */
    public CutTable(PolicySnapshot snapshot, IntPredicate stages) {
        stateNames = snapshot.dictionary().variables().stream()
                .map(StateVariable::key)
                .toList();
        for (int stage = 0; stage < snapshot.policy().stages().size(); stage++) {
            CutPool pool = snapshot.policy().stage(stage).cuts();
            for (int slot = 0; stages.test(stage) && slot < pool.size(); slot++) {
                rows.add(new CutRow(stage, pool, slot));
            }
        }
    }

    public int rowCount() {
        return rows.size();
    }

    public void writeParquet(Path file) throws IOException {
        boolean[] active = new boolean[rows.size()];
        for (int row = 0; row < active.length; row++) {
            active[row] = rows.get(row).active();
        }
        List<ColumnData> columns = new ArrayList<>(List.of(
                ColumnData.i32("stage", integers(CutRow::stage)),
                ColumnData.i32("slot", integers(CutRow::slot)),
                ColumnData.i32("iteration", integers(CutRow::iteration)).nullWhere(Cut.INHERITED),
                ColumnData.i32("forward_pass", integers(CutRow::forwardPass)),
                ColumnData.bool("active", active),
                ColumnData.f64(
                        "intercept",
                        rows.stream().mapToDouble(CutRow::intercept).toArray())));
        IntStream.range(0, stateNames.size())
                .mapToObj(index -> ColumnData.f64(
                        stateNames.get(index),
                        rows.stream().mapToDouble(row -> row.slope(index)).toArray()))
                .forEach(columns::add);
        ParquetWriter.write(file, rows.size(), columns);
    }

    /** Row by row, since the text is several times the size of the policy. Only the header can need quoting. */
    public void writeCsv(Path file) throws IOException {
        List<String> header =
                Stream.concat(LEADING_COLUMNS.stream(), stateNames.stream()).toList();
        WholeFiles.write(file, aside -> {
            try (Writer text = Files.newBufferedWriter(aside)) {
                text.write(CsvWriter.format(header, List.of()));
                for (CutRow row : rows) {
                    text.write(csvLine(row));
                }
            }
        });
    }

    private String csvLine(CutRow row) {
        Object iteration = row.iteration() == Cut.INHERITED ? "" : row.iteration();
        Stream<?> leading =
                Stream.of(row.stage(), row.slot(), iteration, row.forwardPass(), row.active(), row.intercept());
        return Stream.concat(leading, IntStream.range(0, stateNames.size()).mapToObj(row::slope))
                .map(String::valueOf)
                .collect(Collectors.joining(",", "", "\n"));
    }

    private int[] integers(ToIntFunction<CutRow> cell) {
        return rows.stream().mapToInt(cell).toArray();
    }
}
