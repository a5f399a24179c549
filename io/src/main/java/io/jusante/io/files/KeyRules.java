package io.jusante.io.files;

import com.fasterxml.jackson.databind.JsonNode;
import io.jusante.io.options.Dialect;
import org.jspecify.annotations.Nullable;

/** What becomes of keys that only some releases of the format have, or that Jusante cannot honour. */
public final class KeyRules {

    public static final String REFUSED = "unsupported-feature";
    public static final String RETIRED = "retired-name";
    private static final String NO_EFFECT = "no-effect";

    private KeyRules() {}

    /**
     * A key of the classic format, which is an error in the current one.
     *
     * @return whether the key is there and may be read
     */
    public static boolean classicOnly(JsonValue value, String remedy) {
        if (value.isPresent() && value.dialect().isCurrent()) {
            value.error(RETIRED, "is not part of the current format", remedy);
            return false;
        }
        return value.isPresent();
    }

    /** The same for a column that the table is known to use. */
    public static void classicOnly(Table table, String column, Dialect dialect, String remedy) {
        if (dialect.isCurrent()) {
            table.error(RETIRED, "column " + column + " is not part of the current format", remedy);
        }
    }

    /** A key that the current format spells anew. The classic format takes either spelling, but not both. */
    public static JsonValue renamed(JsonValue classic, JsonValue current) {
        if (classic.isPresent() && classicOnly(classic, "use " + successor(classic, current)) && current.isPresent()) {
            current.error("repeated-key", "means the same as " + classic.key(), "keep one of the two");
        }
        boolean readsClassic = classic.isPresent()
                || !(current.isPresent() || current.dialect().isCurrent());
        return readsClassic ? classic : current;
    }

    /** A column that the current format knows only by its alias. */
    public static void renamed(Table table, Column column, Dialect dialect) {
        if (!column.aliases().isEmpty()
                && table.hasColumn(column.name())
                && table.spelling(column.name()).equals(column.name())) {
            classicOnly(table, column.name(), dialect, "use " + column.aliases().getFirst());
        }
    }

    /** A key whose feature Jusante does not model. A null, empty or zero value does not use the feature. */
    public static void refuseIfUsed(JsonValue value, String feature, @Nullable String remedy) {
        if (isUsed(value)) {
            refuse(value, feature, remedy);
        }
    }

    public static void refuse(JsonValue value, String feature, @Nullable String remedy) {
        value.error(REFUSED, unsupported(feature), remedy);
    }

    public static String unsupported(String feature) {
        return "Jusante does not support " + feature;
    }

    public static void noEffect(JsonValue value, String reason) {
        if (value.isPresent()) {
            value.warning(NO_EFFECT, "has no effect: " + reason);
        }
    }

    /** The new key, as seen from the object that holds the old one. */
    private static String successor(JsonValue classic, JsonValue current) {
        String oldPath = classic.place().within();
        String parent = oldPath.substring(0, oldPath.length() - classic.key().length());
        String path = current.place().within();
        return path.startsWith(parent) ? path.substring(parent.length()) : path;
    }

    public static boolean isUsed(JsonValue value) {
        JsonNode node = value.node();
        return switch (node.getNodeType()) {
            case ARRAY, OBJECT -> !node.isEmpty();
            case NUMBER -> value.isPresent() && node.doubleValue() != 0;
            case BOOLEAN -> node.booleanValue();
            case STRING -> !node.textValue().isEmpty();
            default -> false;
        };
    }
}
