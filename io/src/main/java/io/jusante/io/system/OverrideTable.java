package io.jusante.io.system;

import io.jusante.io.calendar.Stages;
import io.jusante.io.files.Column;
import io.jusante.io.files.KeyRules;
import io.jusante.io.files.Row;
import io.jusante.io.files.Table;
import io.jusante.io.registry.EntityKind;
import io.jusante.io.registry.Registry;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** A table in {@code constraints/} whose cells replace an entity's values at a stage, or in one block of it. */
public final class OverrideTable {

    private static final String BLOCK = "block_id";

    /** A file's own rules. It reports what is wrong with a row, and tells whether the row counts. */
    public interface RowCheck {
        boolean accepts(Row row, int entity, int stage);
    }

    /**
     * The shape of a file.
     *
     * @param keys the entity's id first; its alias, if it has one, is its name in the current format. A second key is the id of a part of it
     * @param byBlock value columns that a block may have of its own
     * @param byStage value columns that hold for a whole stage
     */
    public record Layout(String name, EntityKind kind, List<Column> keys, List<Column> byBlock, List<Column> byStage) {

        public Layout(String name, EntityKind kind, Column id, List<Column> byBlock, List<Column> byStage) {
            this(name, kind, List.of(id), byBlock, byStage);
        }

        private List<Column> columns() {
            List<Column> columns = new ArrayList<>(keys);
            columns.add(Column.integer(Stages.ID));
            columns.add(Column.integer(BLOCK).optional());
            Stream.concat(byBlock.stream(), byStage.stream())
                    .map(Column::optional)
                    .forEach(columns::add);
            return columns;
        }
    }

    private record Subject(long entityAndStage, int part) {}

    private final SystemFiles system;
    private final Layout layout;
    private final Table table;
    private final Map<Subject, Overrides> overrides = new HashMap<>();

    private OverrideTable(SystemFiles system, Layout layout) {
        this.system = system;
        this.layout = layout;
        this.table = system.files().table("constraints/" + layout.name(), layout.columns());
    }

    public static OverrideTable read(SystemFiles system, Layout layout) {
        return read(system, layout, (_, _, _) -> true);
    }

    public static OverrideTable read(SystemFiles system, Layout layout, RowCheck check) {
        OverrideTable read = new OverrideTable(system, layout);
        KeyRules.renamed(read.table, layout.keys().getFirst(), system.dialect());
        read.table.forEach(row -> read.add(row, check));
        return read;
    }

    public Table table() {
        return table;
    }

    public Overrides at(int entity, int stage) {
        return at(entity, 0, stage);
    }

    /** For a part of an entity, by its id. */
    public Overrides at(int entity, int part, int stage) {
        Overrides found = overrides.get(new Subject(system.stages().key(entity, stage), part));
        return found != null
                ? found
                : new Overrides(layout.kind(), system.stages().blockCount(stage));
    }

    private void add(Row row, RowCheck check) {
        int entity = system.registry(layout.kind())
                .resolve(row, layout.keys().getFirst().name());
        int stage = system.stages().resolve(row);
        if (entity == Registry.UNKNOWN || stage == Stages.UNKNOWN) {
            return;
        }
        if ((row.has(BLOCK) && !isValidBlockRow(row, stage)) || !check.accepts(row, entity, stage)) {
            return;
        }
        int part =
                layout.keys().size() > 1 ? row.integer(layout.keys().getLast().name()) : 0;
        Row earlier = overrides
                .computeIfAbsent(new Subject(system.stages().key(entity, stage), part), _ -> at(entity, part, stage))
                .put(row.integerOr(BLOCK, Overrides.WHOLE_STAGE), row);
        if (earlier != null) {
            row.error("repeated-row", "repeats " + earlier.place().within(), "merge the two rows");
        }
    }

    private boolean isValidBlockRow(Row row, int stage) {
        for (Column column : layout.byStage()) {
            if (row.has(column.name())) {
                row.error(
                        "block-not-allowed",
                        column.name() + " holds for a whole stage and cannot be given for a block",
                        "move it to a row without a block_id");
            }
        }
        return system.stages().hasBlock(stage, row.integer(BLOCK), row::place);
    }
}
