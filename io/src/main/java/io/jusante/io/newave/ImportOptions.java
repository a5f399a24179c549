package io.jusante.io.newave;

import org.jspecify.annotations.Nullable;

/**
 * What a planner may choose about an import.
 *
 * @param postStudyYears in place of the deck's own number; null for that
 */
public record ImportOptions(boolean fpha, @Nullable Integer postStudyYears) {
    public static final ImportOptions DEFAULT = new ImportOptions(false, null);
}
