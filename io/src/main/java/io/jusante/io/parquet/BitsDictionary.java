package io.jusante.io.parquet;

import java.util.Arrays;

/** Numbers the distinct 64-bit patterns of a column chunk in their order of appearance. Reused from chunk to chunk. */
final class BitsDictionary {
    /** Past one distinct value in this many, plain values pack as well and cost less. */
    private static final int FEWEST_VALUES_PER_ENTRY = 4;

    private static final long SCRAMBLE = 0x9E3779B97F4A7C15L;

    private final long[] entries;
    /** An open hash table of entry numbers plus one. */
    private final char[] slots;

    private final int shift;
    private int size;

    BitsDictionary(int mostValues) {
        entries = new long[mostValues / FEWEST_VALUES_PER_ENTRY + 1];
        slots = new char[Integer.highestOneBit(entries.length) * 8];
        shift = Long.numberOfLeadingZeros(slots.length - 1);
    }

    /** Fills in the entry number of each value, or gives up if a dictionary does not pay. */
    boolean index(long[] values, int count, int[] indices) {
        Arrays.fill(slots, (char) 0);
        size = 0;
        int mostEntries = count / FEWEST_VALUES_PER_ENTRY;
        int entry = 0;
        for (int i = 0; i < count; i++) {
            if (i == 0 || values[i] != values[i - 1]) {
                entry = entryOf(values[i]);
                if (size > mostEntries) {
                    return false;
                }
            }
            indices[i] = entry;
        }
        return count > 0;
    }

    long[] entries() {
        return entries;
    }

    int size() {
        return size;
    }

    private int entryOf(long value) {
        int slot = (int) (((value ^ (value >>> Integer.SIZE)) * SCRAMBLE) >>> shift);
        while (slots[slot] != 0) {
            if (entries[slots[slot] - 1] == value) {
                return slots[slot] - 1;
            }
            slot = (slot + 1) & (slots.length - 1);
        }
        entries[size++] = value;
        slots[slot] = (char) size;
        return size - 1;
    }
}
