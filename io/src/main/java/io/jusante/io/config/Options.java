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
    static final String ENUMERATED = "enumerated";
    static final JsonType<String> DIRECTORY = TEXT.readBy(Options::directory);
    private static final Key<String> METHOD = optional(
            "method",
            oneOf("sampled", ENUMERATED),
            "sampled",
            "enumerated takes every path of a tree once, and no number of paths.");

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

        JsonValue method(JsonValue section) {
            return section.get(selection).get(METHOD);
        }

        boolean isEnumerated(JsonValue section) {
            return METHOD.valueOf(method(section)).equals(ENUMERATED);
        }

        /** Under enumeration it is 1, until the tree is known. */
        int read(JsonValue section, Key<Integer> allowed) {
            JsonValue given = in(section);
            if (!isEnumerated(section)) {
                return allowed.valueOf(given);
            }
            if (given.isPresent()) {
                given.error(
                        "count-under-enumeration",
                        "is " + given.node() + ", but the method enumerated takes every path once",
                        "remove it, here or among the overrides, or use the method sampled");
            }
            return 1;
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
