package io.jusante.io.files;

import com.fasterxml.jackson.databind.JsonNode;
import io.jusante.io.findings.Place;
import org.jspecify.annotations.Nullable;

/** Where a JSON value stands in its file, and what is known to be wrong with it. */
abstract sealed class JsonCursor permits JsonValue {
    private final JsonDocument document;
    private final @Nullable JsonCursor parent;
    /** The last part of the path: a key, or an index in brackets. */
    private final String step;
    /** The path without indices, which all entries of a list share. */
    private final String shape;

    private final JsonNode node;
    private @Nullable String label;
    private boolean failed;
    private boolean sound = true;

    JsonCursor(JsonDocument document, @Nullable JsonCursor parent, String step, String shape, JsonNode node) {
        this.document = document;
        this.parent = parent;
        this.step = step;
        this.shape = shape;
        this.node = node;
    }

    /** The raw value: a missing node when absent. */
    public final JsonNode node() {
        return node;
    }

    /** False when absent or null. */
    public final boolean isPresent() {
        return !JsonScalars.isNull(node);
    }

    public final boolean isObject() {
        return node.isObject();
    }

    public final boolean isArray() {
        return node.isArray();
    }

    /** Whether no error has been found so far in this value or in anything that it holds. */
    public final boolean isSound() {
        return sound && !isSilenced();
    }

    /** The key as the file spells it, which tells an alias from the main name. */
    public final String key() {
        return step;
    }

    public final Place place() {
        return new Place(document.file(), path());
    }

    public final void error(String rule, String message) {
        error(rule, message, null);
    }

    /** Records an error here, unless the value could not be read: what follows from a stand-in is no news. */
    public final void error(String rule, String message, @Nullable String remedy) {
        if (!isSilenced()) {
            document.findings().error(rule, place(), message, remedy);
        }
        markUnsound();
    }

    public final void warning(String rule, String message) {
        warning(rule, message, null);
    }

    public final void warning(String rule, String message, @Nullable String remedy) {
        if (!isSilenced()) {
            document.findings().warning(rule, place(), message, remedy);
        }
    }

    final JsonDocument document() {
        return document;
    }

    final String shape() {
        return shape;
    }

    final void label(String name) {
        label = name;
    }

    final void fail(BadValue fault) {
        if (!isSilenced()) {
            fault.report(document.findings(), place());
        }
        silence();
    }

    /** Blames the outermost absent value, so that a missing object is reported once and not for each of its keys. */
    final void failAsMissing() {
        if (parent != null && !parent.isPresent()) {
            parent.failAsMissing();
            markUnsound();
        } else if (parent != null) {
            fail(new BadValue("missing-value", "is required, but " + (node.isMissingNode() ? "missing" : "null")));
        }
    }

    final void silence() {
        failed = true;
        markUnsound();
    }

    final boolean isSilenced() {
        return failed || (parent != null && parent.isSilenced());
    }

    private void markUnsound() {
        for (JsonCursor value = this; value != null; value = value.parent) {
            value.sound = false;
        }
    }

    private String path() {
        if (label != null) {
            return label;
        }
        if (parent == null) {
            return "";
        }
        String before = parent.path();
        if (before.isEmpty() || step.startsWith("[")) {
            return before + step;
        }
        return before + (parent.label == null ? "." : ", ") + step;
    }
}
