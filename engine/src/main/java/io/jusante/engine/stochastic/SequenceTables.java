package io.jusante.engine.stochastic;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.hipparchus.random.SobolSequenceGenerator;

/** The constants of the low-discrepancy sequences, made once for each dimension. Safe on any thread. */
final class SequenceTables {
    static final int SOBOL_BITS = 30;

    private static final Map<Integer, int[][]> DIRECTIONS = new ConcurrentHashMap<>();
    private static final Map<Integer, int[]> PRIMES = new ConcurrentHashMap<>();

    private SequenceTables() {}

    /** Joe and Kuo's direction numbers as fractions of {@link #SOBOL_BITS} bits, by bit and then coordinate. */
    static int[][] sobolDirections(int dimension) {
        return DIRECTIONS.computeIfAbsent(dimension, SequenceTables::readDirections);
    }

    static int[] primes(int count) {
        return PRIMES.computeIfAbsent(
                count,
                _ -> Stream.iterate(BigInteger.TWO, BigInteger::nextProbablePrime)
                        .limit(count)
                        .mapToInt(BigInteger::intValueExact)
                        .toArray());
    }

    /** The generator runs in Gray code order, in which point 2^(b+1) - 1 is direction number b alone. */
    private static int[][] readDirections(int dimension) {
        SobolSequenceGenerator generator = new SobolSequenceGenerator(dimension);
        int[][] directions = new int[SOBOL_BITS][];
        for (int bit = 0; bit < SOBOL_BITS; bit++) {
            directions[bit] = Arrays.stream(generator.skipTo((2 << bit) - 1))
                    .mapToInt(fraction -> (int) Math.scalb(fraction, SOBOL_BITS))
                    .toArray();
        }
        return directions;
    }
}
