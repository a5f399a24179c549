package io.jusante.io.policy.export;

import io.jusante.io.files.CsvWriter;
import io.jusante.io.parquet.ColumnData;
import io.jusante.io.parquet.ParquetWriter;
import io.jusante.io.parquet.WholeFiles;
import io.jusante.io.policy.PolicySnapshot;
import io.jusante.policy.Cut;
import io.jusante.policy.CutPool;
import io.jusante.policy.FeasibilityCut;
import io.jusante.policy.StoredNode;
import io.jusante.policy.dictionary.StateVariable;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Cuts of one kind as a table: a row for each cut, and a column for each state variable. */
public final class CutTable {
    private final List<Row> rows = new ArrayList<>();
    private final List<Column> columns = new ArrayList<>();

    private record Row(StoredNode node, int slot) {}

    private record Column(String name, Function<Row, Object> cell, Supplier<ColumnData> whole) {}

    private interface Slopes {
        double of(Row row, int index);
    }

    private CutTable(PolicySnapshot snapshot, IntPredicate stages, ToIntFunction<Integer> cutCount) {
        for (StoredNode node : snapshot.graph().owners()) {
            int count = stages.test(node.stage()) ? cutCount.applyAsInt(node.pool()) : 0;
            IntStream.range(0, count).forEach(slot -> rows.add(new Row(node, slot)));
        }
        addIntegers("stage", row -> row.node.stage());
        if (!snapshot.graph().isChain()) {
            addIntegers("node_id", row -> row.node.id());
        }
        addIntegers("slot", Row::slot);
    }

    /** The cuts on the cost, in $, of the stages whose positions pass the test. */
    public static CutTable ofCostCuts(PolicySnapshot snapshot, IntPredicate stages) {
        Function<Row, CutPool> pool =
                row -> snapshot.policy().pool(row.node.pool()).cuts();
        CutTable table = new CutTable(
                snapshot,
                stages,
                number -> snapshot.policy().pool(number).cuts().size());
        table.addIterations(row -> pool.apply(row).iteration(row.slot));
        table.addIntegers("forward_pass", row -> pool.apply(row).forwardPass(row.slot));
        table.addFlags("active", row -> pool.apply(row).isActive(row.slot));
        table.addNumbers("intercept", row -> pool.apply(row).intercept(row.slot) * Cut.DOLLARS_PER_UNIT);
        table.addSlopes(
                snapshot,
                (row, index) -> pool.apply(row).readSlopes(row.slot, index, new double[1])[0] * Cut.DOLLARS_PER_UNIT);
        return table;
    }

    /** Each row says that slopes . state <= limit. With no intercept, a script for cost cuts cannot misread it. */
    public static CutTable ofFeasibilityCuts(PolicySnapshot snapshot, IntPredicate stages) {
        Function<Row, FeasibilityCut> cut =
                row -> snapshot.policy().pool(row.node.pool()).feasibilityCuts().get(row.slot);
        CutTable table = new CutTable(
                snapshot,
                stages,
                number -> snapshot.policy().pool(number).feasibilityCuts().size());
        table.addIterations(row -> cut.apply(row).iteration());
        table.addIntegers("opening", row -> cut.apply(row).opening());
        table.addNumbers("limit", row -> 0 - cut.apply(row).intercept());
        table.addSlopes(snapshot, (row, index) -> cut.apply(row).slopes()[index]);
        return table;
    }

    public int rowCount() {
        return rows.size();
    }

    public void writeParquet(Path file) throws IOException {
        ParquetWriter.write(
                file,
                rows.size(),
                columns.stream().map(column -> column.whole.get()).toList());
    }

    /** Row by row, since the text is several times the size of the policy. Only the header can need quoting. */
    public void writeCsv(Path file) throws IOException {
        WholeFiles.write(file, aside -> {
            try (Writer text = Files.newBufferedWriter(aside)) {
                text.write(CsvWriter.format(columns.stream().map(Column::name).toList(), List.of()));
                for (Row row : rows) {
                    text.write(columns.stream()
                            .map(column -> String.valueOf(column.cell.apply(row)))
                            .collect(Collectors.joining(",", "", "\n")));
                }
            }
        });
    }

    private void addIntegers(String name, ToIntFunction<Row> cell) {
        columns.add(new Column(name, cell::applyAsInt, () -> integers(name, cell)));
    }

    private void addIterations(ToIntFunction<Row> cell) {
        columns.add(new Column(
                "iteration",
                row -> cell.applyAsInt(row) == Cut.INHERITED ? "" : cell.applyAsInt(row),
                () -> integers("iteration", cell).nullWhere(Cut.INHERITED)));
    }

    private void addFlags(String name, Predicate<Row> cell) {
        boolean[] flags = new boolean[rows.size()];
        for (int row = 0; row < flags.length; row++) {
            flags[row] = cell.test(rows.get(row));
        }
        columns.add(new Column(name, cell::test, () -> ColumnData.bool(name, flags)));
    }

    private void addNumbers(String name, ToDoubleFunction<Row> cell) {
        columns.add(new Column(name, cell::applyAsDouble, () -> ColumnData.f64(name, rows, cell)));
    }

    private void addSlopes(PolicySnapshot snapshot, Slopes slopes) {
        List<StateVariable> variables = snapshot.dictionary().variables();
        IntStream.range(0, variables.size())
                .forEach(index -> addNumbers(variables.get(index).key(), row -> slopes.of(row, index)));
    }

    private ColumnData integers(String name, ToIntFunction<Row> cell) {
        return ColumnData.i32(name, rows, cell);
    }
}
