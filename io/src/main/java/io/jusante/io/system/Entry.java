package io.jusante.io.system;

import io.jusante.io.files.JsonValue;
import io.jusante.io.registry.Service;
import java.time.LocalDate;

/**
 * What all entities have in common, and the JSON object that holds the rest.
 *
 * @param position among the entities of its kind, by ascending id
 */
record Entry(int position, int id, String name, Service service, LocalDate startDate, JsonValue json) {

    JsonValue get(String key, String... aliases) {
        return json.get(key, aliases);
    }
}
