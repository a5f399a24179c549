package io.jusante.io.files;

import com.fasterxml.jackson.databind.JsonNode;
import io.jusante.io.findings.Findings;
import io.jusante.io.findings.Wording;
import io.jusante.io.options.Dialect;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/** One JSON file, and the keys that its readers know. */
final class JsonDocument {
    private final String file;
    private final CaseFiles files;
    private final JsonValue root;
    private final List<JsonValue> openedObjects = new ArrayList<>();
    /** For each shape of object, the keys asked of it and the shapes of their values. */
    private final Map<String, Map<String, String>> knownKeys = new HashMap<>();

    JsonDocument(String file, CaseFiles files, JsonNode tree) {
        this.file = file;
        this.files = files;
        this.root = new JsonValue(this, null, "", "", tree);
    }

    String file() {
        return file;
    }

    Findings findings() {
        return files.findings();
    }

    Dialect dialect() {
        return files.dialect();
    }

    JsonValue root() {
        return root;
    }

    void opened(JsonValue object) {
        openedObjects.add(object);
    }

    String shapeOf(String objectShape, String key) {
        return knownKeys
                .computeIfAbsent(objectShape, _ -> new HashMap<>())
                .computeIfAbsent(key, _ -> objectShape.isEmpty() ? key : objectShape + "." + key);
    }

    Set<String> knownPaths() {
        Set<String> paths = new TreeSet<>();
        knownKeys.values().forEach(keys -> paths.addAll(keys.values()));
        return paths;
    }

    void reportUnreadKeys(UnknownNames unknownNames) {
        for (JsonValue object : openedObjects) {
            Set<String> known = knownKeys.getOrDefault(object.shape(), Map.of()).keySet();
            for (String key : object.unreadKeys()) {
                if (known.contains(key)) {
                    reportOutOfPlace(object, key);
                } else if (!(object.shape().isEmpty() && key.equals(JsonFile.SCHEMA.name()))) {
                    unknownNames.add("key", object.place(), key, known);
                }
            }
        }
        openedObjects.clear();
    }

    /** Other entries use this key. A reader that met an error may simply not have come to it. */
    private static void reportOutOfPlace(JsonValue object, String key) {
        if (object.isSound() && !JsonScalars.isNull(object.node().path(key))) {
            object.warning("unused-key", "key " + Wording.quoted(key) + " has no effect in this entry");
        }
    }
}
