package io.jusante.io.parquet;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A column of text that keeps each distinct value once, and only as much of it as there is room for. */
final class DistinctTexts {
    private static final int BYTES_PER_ENTRY = 100;

    private final List<@Nullable String> rows;
    private final Map<String, String> distinct = new HashMap<>();
    private long bytes;

    DistinctTexts(int rowCount) {
        rows = new ArrayList<>(Collections.<@Nullable String>nCopies(rowCount, null));
    }

    void set(int row, String text) {
        String known = distinct.putIfAbsent(text, text);
        rows.set(row, known == null ? text : known);
        bytes += known == null ? BYTES_PER_ENTRY + text.length() : 0;
        try {
            ParquetSource.checkRoom(bytes);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    List<@Nullable String> toList() {
        return Collections.unmodifiableList(rows);
    }
}
