package io.jusante.engine.solver.simplex;

/** The positions that a solve has yet to visit, as bits. It may grow while it is walked, in either direction. */
final class PositionSet {
    private long[] words = new long[0];
    private int wordCount;

    /** Empties the set, and makes room for positions up to and including this one. */
    void reset(int last) {
        wordCount = last / Long.SIZE + 1;
        if (words.length < wordCount) {
            words = new long[2 * wordCount];
        }
        for (int word = 0; word < wordCount; word++) {
            words[word] = 0;
        }
    }

    void add(int position) {
        words[position >>> 6] |= 1L << position;
    }

    void addAll(PositionSet other) {
        for (int word = 0; word < wordCount; word++) {
            words[word] |= other.words[word];
        }
    }

    /** The first at or after this one, or {@link Integer#MAX_VALUE}. */
    int next(int position) {
        int word = position >>> 6;
        long bits = words[word] & (-1L << position);
        while (bits == 0) {
            if (++word == wordCount) {
                return Integer.MAX_VALUE;
            }
            bits = words[word];
        }
        return word * Long.SIZE + Long.numberOfTrailingZeros(bits);
    }

    /** The last before this one, or -1. */
    int before(int position) {
        int word = position >>> 6;
        long bits = words[word] & ~(-1L << position);
        while (bits == 0) {
            if (--word < 0) {
                return -1;
            }
            bits = words[word];
        }
        return word * Long.SIZE + Long.SIZE - 1 - Long.numberOfLeadingZeros(bits);
    }
}
