package io.jusante.engine.simulation;

import io.jusante.engine.formulation.HardLimit;
import io.jusante.engine.formulation.Label;
import io.jusante.engine.simulation.table.HardLimitColumn;
import io.jusante.engine.simulation.table.Rows;
import io.jusante.engine.stage.Miss;
import java.util.Objects;

/** Reads which of the case's hard limits a stage missed. A feasibility cut is no such limit: it only stands for one. */
final class HardLimitResults {
    private HardLimitResults() {}

    static void read(SolvedStage solved, Rows<HardLimitColumn> rows) {
        for (Miss miss : solved.solution().misses()) {
            Label label = miss.limit().label();
            if (miss.limit().kind() == HardLimit.Kind.LATER_STAGES) {
                continue;
            }
            rows.add(
                    solved.step(),
                    Math.max(0, label.block()),
                    Objects.requireNonNull(label.owner()).id());
            if (label.block() == Label.WHOLE_STAGE) {
                rows.setNull(HardLimitColumn.BLOCK_ID);
            }
            rows.setInt(HardLimitColumn.LIMIT_CODE, miss.limit().kind().code());
            rows.set(HardLimitColumn.AMOUNT, miss.amount());
        }
    }
}
