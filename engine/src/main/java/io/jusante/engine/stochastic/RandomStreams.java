package io.jusante.engine.stochastic;

import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.apache.commons.rng.core.source64.XoRoShiRo128PlusPlus;

/** Random streams that depend on a seed and on indices alone, never on who asks for them or when. */
final class RandomStreams {

    /** What a stream is drawn for. Stored policies are resumed on these streams, so no code may change. */
    enum Use {
        OPENINGS(0),
        OPENING_CHOICE(1),
        FRESH_NOISE(2),
        WINDOW_CHOICE(3),
        SCENARIO_CHOICE(4),
        NODE_CHOICE(5);

        private final int code;

        Use(int code) {
            this.code = code;
        }
    }

    private RandomStreams() {}

    /** The stream that these numbers name. */
    static UniformRandomProvider of(long seed, long... indices) {
        SplitMix64 mixer = new SplitMix64(fold(seed, indices));
        return new XoRoShiRo128PlusPlus(mixer.nextLong(), mixer.nextLong());
    }

    /** A seed that all the paths of one iteration share. */
    static long batchSeed(long seed, Use use, PathSampler.Key key) {
        int purpose = switch (key.purpose()) {
            case TRAINING -> 0;
            case SIMULATION -> 1;
            case STOPPING_RULE -> 2;
        };
        return fold(seed, use.code, purpose, key.stream(), key.iteration());
    }

    /** The seed of a stage's openings. */
    static long stageSeed(long seed, int stage) {
        return fold(seed, Use.OPENINGS.code, stage);
    }

    /** Names the stream of a noisy entity, which does not depend on how many the other classes have. */
    static long entityStream(NoiseClass kind, int index) {
        long code = switch (kind) {
            case INFLOW -> 0;
            case LOAD -> 1;
            case AVAILABILITY -> 2;
        };
        return code << Integer.SIZE | index;
    }

    /** The stream of one path. */
    static UniformRandomProvider ofPath(long seed, Use use, PathSampler.Key key) {
        return of(batchSeed(seed, use, key), key.path());
    }

    /** Derives one seed from another. */
    static long fold(long seed, long... indices) {
        long hash = new SplitMix64(seed).nextLong();
        for (long index : indices) {
            hash = new SplitMix64(hash ^ index).nextLong();
        }
        return hash;
    }
}
