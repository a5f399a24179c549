package io.jusante.io.system;

import io.jusante.io.files.Column;
import io.jusante.io.files.Limit;
import io.jusante.io.registry.EntityKind;
import java.util.List;

/** The one penalty that a kind of entity may override by stage. */
public record StagePrice(String key, OverrideTable table) {

    public static StagePrice read(SystemFiles system, String suffix, EntityKind kind, Column id, String key) {
        List<Column> price = List.of(Column.number(key, Limit.POSITIVE));
        OverrideTable.Layout layout =
                new OverrideTable.Layout("penalty_overrides_" + suffix, kind, id, List.of(), price);
        return new StagePrice(key, OverrideTable.read(system, layout));
    }

    public double at(Entry entry, int stage, double base) {
        return table.at(entry.position(), stage).value(key, base);
    }
}
