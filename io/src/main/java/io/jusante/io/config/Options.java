package io.jusante.io.config;

import io.jusante.io.files.JsonValue;
import io.jusante.io.files.KeyRules;
import io.jusante.io.files.Limit;
import io.jusante.io.options.Dialect;
import org.jspecify.annotations.Nullable;

/** Ways to read an option that several sections of the config share. */
final class Options {

    static final Limit COUNT = Limit.atLeast(1);

    private Options() {}

    static @Nullable Long seedOrNull(JsonValue value) {
        return value.map(JsonValue::longInteger).orElse(null);
    }

    /** The number of paths of training or simulation, which the current format keeps one level deeper. */
    static JsonValue pathCount(JsonValue section, String key, Dialect dialect) {
        return KeyRules.renamed(section.get(key), section.get("selection").get(key), dialect);
    }

    /** Whether the section samples its paths; the alternative is refused. */
    static boolean samplesPaths(JsonValue section) {
        JsonValue method = section.get("selection").get("method");
        if (method.choiceOr("sampled", "sampled", "enumerated").equals("sampled")) {
            return true;
        }
        KeyRules.refuse(method, "the selection method enumerated", "use the method sampled");
        return false;
    }

    static String pathOr(JsonValue value, String fallback) {
        String path = value.textOr(fallback);
        if (value.isPresent() && (path.isBlank() || path.indexOf('\0') >= 0)) {
            value.error("bad-path", "must name a directory");
        }
        return path;
    }
}
