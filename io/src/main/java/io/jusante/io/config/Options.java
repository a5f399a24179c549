package io.jusante.io.config;

import static io.jusante.io.files.JsonTypes.TEXT;
import static io.jusante.io.files.JsonTypes.object;
import static io.jusante.io.files.JsonTypes.oneOf;
import static io.jusante.io.files.Key.optional;

import io.jusante.io.files.JsonType;
import io.jusante.io.files.JsonValue;
import io.jusante.io.files.Key;
import io.jusante.io.files.KeyRules;
import io.jusante.io.options.Dialect;

/** Ways to read an option that several sections of the config share. */
final class Options {

    static final String REMOVE = "remove it";
    static final JsonType<String> DIRECTORY = TEXT.readBy(Options::directory);
    private static final Key<String> METHOD = optional(
            "method",
            oneOf("sampled", "enumerated").without("enumerated", Dialect.values()),
            "sampled",
            "Paths are always sampled.");

    /** The number of paths of training or simulation, which the current format keeps one level deeper. */
    record PathCount(Key<Integer> count, Key<?> selection) {
        static PathCount of(Key<Integer> count) {
            return new PathCount(
                    count.only(Dialect.CLASSIC),
                    optional("selection", object(METHOD, count), "How many paths to take."));
        }

        JsonValue in(JsonValue section) {
            return KeyRules.renamed(section.get(count), section.get(selection).get(count));
        }

        /** Whether the section samples its paths; the alternative is refused. */
        boolean isSampled(JsonValue section) {
            if (section.get(selection).read(METHOD).equals("sampled")) {
                return true;
            }
            KeyRules.refuse(
                    section.get(selection).get(METHOD), "the selection method enumerated", "use the method sampled");
            return false;
        }
    }

    private Options() {}

    private static String directory(JsonValue value) {
        String path = value.as(TEXT);
        if (value.isPresent() && (path.isBlank() || path.indexOf('\0') >= 0)) {
            value.error("bad-path", "must name a directory");
        }
        return path;
    }
}
