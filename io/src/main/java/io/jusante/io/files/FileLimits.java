package io.jusante.io.files;

import io.jusante.io.findings.Wording;

/** The sizes past which an input file is refused. They lie well above those of real studies. */
final class FileLimits {
    static final long JSON_BYTES = 256L << 20;
    static final int JSON_DEPTH = 64;
    static final long TABLE_BYTES = 2047L << 20;
    static final int TABLE_ROWS = 100_000_000;
    static final int TABLE_COLUMNS = 20_000;
    static final int CSV_ROW_LENGTH = 1_000_000;

    /** No one file may take more than this share of the heap, which leaves room for what is built from it. */
    private static final long MEMORY_BYTES = Runtime.getRuntime().maxMemory() / 3;

    private FileLimits() {}

    static void checkBytes(long bytes, long most) throws BadValue {
        if (bytes > most) {
            throw new BadValue(
                    "too-large",
                    "the file has " + Wording.mebibytes(bytes) + ", more than the limit of " + Wording.mebibytes(most));
        }
    }

    static void checkCount(long count, long most, String things) throws BadValue {
        if (count > most) {
            throw new BadValue(
                    "too-large", "the file has more than the limit of " + Wording.count(most) + " " + things);
        }
    }

    static void checkMemory(long bytes) throws BadValue {
        if (bytes > MEMORY_BYTES) {
            throw new BadValue(
                    "too-large",
                    "the file is too large: reading it would pass the limit of " + Wording.mebibytes(MEMORY_BYTES)
                            + ", a third of the memory that Java may use",
                    "give Java a larger heap with -Xmx");
        }
    }
}
