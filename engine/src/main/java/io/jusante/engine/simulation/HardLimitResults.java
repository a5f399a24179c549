package io.jusante.engine.simulation;

import static io.jusante.engine.simulation.table.ColumnSpec.code;
import static io.jusante.engine.simulation.table.ColumnSpec.number;

import io.jusante.engine.lp.HardLimit;
import io.jusante.engine.lp.Label;
import io.jusante.engine.simulation.table.ResultColumn;
import io.jusante.engine.simulation.table.ResultTable;
import io.jusante.engine.simulation.table.Rows;
import io.jusante.engine.stage.Miss;
import java.util.List;
import java.util.Objects;

/** One row per hard limit that a stage missed. A feasibility cut is no such limit: it only stands for one. */
public final class HardLimitResults {
    public static final ResultTable TABLE = ResultTable.byBlock(
                    "hard_limits", "entity_id", "Id of the equipment or constraint that has the limit")
            .in("violations/hard_limits");

    public static final ResultColumn LIMIT_CODE = TABLE.column("limit_code", code("See hard_limit in codes.json"));
    public static final ResultColumn AMOUNT =
            TABLE.column("amount", number("", "By how much the limit was missed, in its own unit"));

    private HardLimitResults() {}

    static void write(int step, List<Miss> misses, Rows rows) {
        for (Miss miss : misses) {
            Label label = miss.limit().label();
            if (!miss.limit().kind().equals(HardLimit.Kind.LATER_STAGES)) {
                rows.add(
                        step,
                        label.block(),
                        Objects.requireNonNull(label.owner()).id());
                rows.setInt(LIMIT_CODE, miss.limit().kind().code());
                rows.set(AMOUNT, miss.amount());
            }
        }
    }
}
