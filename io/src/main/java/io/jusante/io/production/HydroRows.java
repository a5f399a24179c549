package io.jusante.io.production;

import io.jusante.io.calendar.Stages;
import io.jusante.io.files.Column;
import io.jusante.io.files.Row;
import io.jusante.io.files.Table;
import io.jusante.io.registry.Registry;
import io.jusante.io.system.Plant;
import io.jusante.io.system.SystemFiles;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToIntFunction;

/** A table in {@code system/} whose rows belong to a plant at one stage or, with a null stage, at all the others. */
final class HydroRows {

    private static final String HYDRO = "hydro_id";

    private final Stages stages;
    private final Table table;
    private final Map<Long, TreeMap<Integer, Row>> rows = new HashMap<>();

    /** @param number tells apart, and orders, the rows of one plant and stage */
    HydroRows(SystemFiles system, String name, List<Column> columns, ToIntFunction<Row> number) {
        stages = system.stages();
        List<Column> all = new ArrayList<>(
                List.of(Column.integer(HYDRO), Column.integer(Stages.ID).optional()));
        all.addAll(columns);
        table = system.files().table("system/" + name, all);
        for (Row row : table) {
            int hydro = system.hydros().resolve(row, HYDRO);
            int stage = row.has(Stages.ID) ? system.stages().resolve(row) : Stages.ALL;
            if (hydro != Registry.UNKNOWN && stage != Stages.UNKNOWN) {
                Row earlier = rows.computeIfAbsent(stages.key(hydro, stage), _ -> new TreeMap<>())
                        .putIfAbsent(number.applyAsInt(row), row);
                if (earlier != null) {
                    row.error("repeated-row", "repeats " + earlier.place().within(), "keep one of the two");
                }
            }
        }
    }

    Table table() {
        return table;
    }

    Collection<Row> ofStage(Plant plant, int stage) {
        TreeMap<Integer, Row> found = rows.get(stages.key(plant.position(), stage));
        return found == null ? List.of() : found.values();
    }

    Collection<Row> ofAllStages(Plant plant) {
        return ofStage(plant, Stages.ALL);
    }
}
