package io.jusante.engine.stochastic;

/** Random permutations of which any one entry can be had without the others. */
final class Shuffles {
    private static final int ROUNDS = 6;

    private Shuffles() {}

    /** Where the permutation of {@code 0..size-1} that a seed names sends an index. */
    static int permute(int index, int size, long seed) {
        long moved = index;
        if (size > 2) {
            int halfBits = (Integer.SIZE - Integer.numberOfLeadingZeros(size - 1) + 1) / 2;
            do {
                moved = feistel(moved, halfBits, seed);
            } while (moved >= size);
        }
        // The rotation makes every index exactly uniform, whatever bias the network has on a small range.
        return (int) ((moved + Math.floorMod(RandomStreams.fold(seed), size)) % size);
    }

    private static long feistel(long value, int halfBits, long seed) {
        long mask = (1L << halfBits) - 1;
        long left = value >>> halfBits;
        long right = value & mask;
        for (long round = 0; round < ROUNDS; round++) {
            long mixed = left ^ (RandomStreams.fold(seed, round << Integer.SIZE | right) & mask);
            left = right;
            right = mixed;
        }
        return left << halfBits | right;
    }
}
