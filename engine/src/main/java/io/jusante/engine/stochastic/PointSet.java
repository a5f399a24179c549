package io.jusante.engine.stochastic;

import org.hipparchus.special.Erf;

/**
 * Random points in the unit cube, any coordinate of which can be computed by itself. Each point is uniform; the methods
 * differ in how evenly the points lie together.
 */
record PointSet(SamplingMethod method, long seed, int count, int dimension) {
    private static final double EDGE = 0x1p-53;
    private static final double SQRT_2 = Math.sqrt(2);

    /** Hipparchus computes logarithms in plain Java, so this has the same bits on every machine. */
    double normal(int point, int coordinate, long stream) {
        return SQRT_2 * Erf.erfInv(2 * uniform(point, coordinate, stream) - 1);
    }

    /** @param stream names the randomness of this coordinate */
    double uniform(int point, int coordinate, long stream) {
        long own = RandomStreams.fold(seed, stream);
        double jitter = RandomStreams.of(own, point).nextDouble();
        double value = switch (method) {
            case SAA, SELECTIVE, HISTORICAL_RESIDUALS -> jitter;
            case LHS -> scrambledInverse(point, count, own, jitter);
            case QMC_HALTON -> scrambledInverse(point, SequenceTables.primes(dimension)[coordinate], own, jitter);
            case QMC_SOBOL -> scrambledInverse(sobolDigits(point, coordinate), 2, own, jitter);
        };
        return Math.clamp(value, EDGE, 1 - EDGE);
    }

    /** The binary digits of a Sobol coordinate, the first being the lowest bit. */
    private int sobolDigits(int point, int coordinate) {
        int[][] directions = SequenceTables.sobolDirections(dimension);
        int gray = point ^ (point >>> 1);
        int fraction = 0;
        for (int bit = 0; bit < directions.length && gray >>> bit != 0; bit++) {
            fraction ^= (gray >>> bit & 1) * directions[bit][coordinate];
        }
        return Integer.reverse(fraction) >>> (Integer.SIZE - SequenceTables.SOBOL_BITS);
    }

    /**
     * Mirrors a number's digits about the point, with Owen's scrambling: each digit is permuted in a way that depends
     * on those before it. Once the digits tell all the points apart, scrambling the rest amounts to a uniform jitter.
     */
    private double scrambledInverse(int digits, int base, long stream, double jitter) {
        long cell = 0;
        long cells = 1;
        for (int rest = digits; cells < count; rest /= base) {
            cell = cell * base + Shuffles.permute(rest % base, base, RandomStreams.fold(stream, -cells, cell));
            cells *= base;
        }
        return (cell + jitter) / cells;
    }
}
