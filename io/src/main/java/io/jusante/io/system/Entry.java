package io.jusante.io.system;

import io.jusante.io.files.JsonValue;
import io.jusante.io.files.Key;
import io.jusante.io.registry.Service;
import java.time.LocalDate;
import java.util.Optional;

/**
 * What all entities have in common, and the JSON object that holds the rest.
 *
 * @param position among the entities of its kind, by ascending id
 */
public record Entry(int position, int id, String name, Service service, LocalDate startDate, JsonValue json) {

    public JsonValue get(Key<?> key) {
        return json.get(key);
    }

    public <T> T read(Key<T> key) {
        return json.read(key);
    }

    public <T> Optional<T> find(Key<T> key) {
        return json.find(key);
    }
}
