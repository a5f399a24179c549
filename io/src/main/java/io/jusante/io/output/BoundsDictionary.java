package io.jusante.io.output;

import static io.jusante.engine.simulation.table.ColumnSpec.code;
import static io.jusante.engine.simulation.table.ColumnSpec.integer;
import static io.jusante.engine.simulation.table.ColumnSpec.number;

import io.jusante.engine.equipment.Bound;
import io.jusante.engine.equipment.EquipmentKind;
import io.jusante.engine.equipment.all.Kinds;
import io.jusante.engine.model.Entity;
import io.jusante.engine.model.Range;
import io.jusante.engine.model.Study;
import io.jusante.engine.simulation.table.ColumnSpec;
import io.jusante.engine.simulation.table.ResultColumn;
import io.jusante.engine.simulation.table.ResultTable;
import io.jusante.engine.simulation.table.Rows;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** The limits of each entity after overrides: one row for a stage, or one per block where the blocks differ. */
final class BoundsDictionary {
    private static final ResultTable TABLE = new ResultTable("bounds");
    private static final ResultColumn ENTITY_TYPE =
            TABLE.column("entity_type_code", code("See entity_type in codes.json"));
    private static final ResultColumn ENTITY_ID = TABLE.column("entity_id", integer("Id of the entity"));
    private static final ResultColumn STAGE_ID = TABLE.column("stage_id", ColumnSpec.STAGE);
    private static final ResultColumn BLOCK_ID = TABLE.column("block_id", ColumnSpec.BLOCK);
    private static final ResultColumn BOUND_TYPE =
            TABLE.column("bound_type_code", code("See bound_type in codes.json"));
    private static final ResultColumn VALUE = TABLE.column("bound_value", number("", "The limit, in its own unit"));

    /** An entity at a stage. */
    private record Subject(int type, int id, int stage) {}

    private final Rows rows = new Rows(TABLE.columns());

    private BoundsDictionary() {}

    static Rows of(Study study) {
        BoundsDictionary bounds = new BoundsDictionary();
        Kinds.ALL.forEach(kind -> bounds.add(study, kind));
        return bounds.rows;
    }

    private <E extends Entity> void add(Study study, EquipmentKind<E, ?> kind) {
        List<Bound<E>> bounds = kind.bounds();
        for (E entity : study.system().all(kind.type())) {
            for (int stage = 0; stage < study.stageCount(); stage++) {
                Subject subject = new Subject(kind.names().code(), entity.id(), stage);
                for (Bound<E> bound : bounds) {
                    List<Range> blocks = bound.limits().apply(entity, stage);
                    addEnd(subject, bound.code(), blocks, Range::min);
                    addEnd(subject, bound.code() + 1, blocks, Range::max);
                }
            }
        }
    }

    private void addEnd(Subject subject, int code, List<Range> blocks, ToDoubleFunction<Range> end) {
        boolean uniform = true;
        for (int block = 1; block < blocks.size(); block++) {
            uniform &= end.applyAsDouble(blocks.get(block)) == end.applyAsDouble(blocks.getFirst());
        }
        for (int block = 0; block < (uniform ? 1 : blocks.size()); block++) {
            double value = end.applyAsDouble(blocks.get(block));
            if (!Range.isUnlimited(value)) {
                rows.add();
                rows.setInt(ENTITY_TYPE, subject.type);
                rows.setInt(ENTITY_ID, subject.id);
                rows.setInt(STAGE_ID, subject.stage);
                rows.setInt(BLOCK_ID, block);
                rows.setInt(BOUND_TYPE, code);
                rows.set(VALUE, value);
                if (uniform) {
                    rows.setNull(BLOCK_ID);
                }
            }
        }
    }
}
