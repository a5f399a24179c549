package io.jusante.io.output.digest;

import io.jusante.engine.model.Entity;
import io.jusante.engine.simulation.table.Rows;
import java.util.Arrays;
import java.util.List;

/** Finds an entity's position in its registry from the id in a table. */
final class Positions {
    private final int[] ids;

    Positions(List<? extends Entity> registry) {
        ids = registry.stream().mapToInt(Entity::id).toArray();
    }

    int of(Rows rows, int row) {
        return of(rows.entityId(row));
    }

    int of(int id) {
        return Arrays.binarySearch(ids, id);
    }
}
