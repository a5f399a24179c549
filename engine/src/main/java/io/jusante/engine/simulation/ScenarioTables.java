package io.jusante.engine.simulation;

import io.jusante.engine.equipment.EquipmentKind;
import io.jusante.engine.equipment.all.Kinds;
import io.jusante.engine.equipment.hydro.CellResults;
import io.jusante.engine.equipment.hydro.TransitResults;
import io.jusante.engine.equipment.thermal.OrderResults;
import io.jusante.engine.model.Node;
import io.jusante.engine.simulation.table.ResultTable;
import io.jusante.engine.simulation.table.Rows;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/** Everything that one scenario gives. It is filled by one thread, handed to a writer, and then used again. */
public final class ScenarioTables {
    /** Stored digests seal the tables in this order, so a new one goes last. */
    public static final List<ResultTable> ALL = Stream.of(
                    List.of(CostResults.TABLE),
                    Kinds.ALL.stream().map(EquipmentKind::table).toList(),
                    List.of(
                            InflowLagResults.TABLE,
                            TransitResults.TABLE,
                            ConstraintResults.TABLE,
                            GroupResults.TABLE,
                            HardLimitResults.TABLE,
                            CellResults.TABLE,
                            OrderResults.TABLE))
            .flatMap(List::stream)
            .toList();

    private final Map<ResultTable, Rows> rows = new HashMap<>();

    public ScenarioTables() {
        ALL.forEach(table -> rows.put(table, new Rows(table.columns())));
    }

    public Rows rows(ResultTable table) {
        return Objects.requireNonNull(rows.get(table));
    }

    /** Says which nodes the scenario goes through, before any row is added. */
    void follow(List<Node> path) {
        rows.values().forEach(table -> table.follow(step -> path.get(step).id()));
    }

    public void clear() {
        rows.values().forEach(Rows::clear);
    }

    public long bytes() {
        return rows.values().stream().mapToLong(Rows::bytes).sum();
    }
}
