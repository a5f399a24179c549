package io.jusante.engine.stochastic;

import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.apache.commons.rng.core.source64.XoRoShiRo128PlusPlus;

/** Random streams that depend on a seed and on indices alone, never on who asks for them or when. */
public final class RandomStreams {

    /** What a stream is drawn for. The order is part of every stream's identity, so new uses go last. */
    enum Use {
        OPENINGS,
        OPENING_CHOICE,
        FRESH_NOISE,
        WINDOW_CHOICE,
        SCENARIO_CHOICE
    }

    private RandomStreams() {}

    /** The stream that these numbers name. */
    public static UniformRandomProvider of(long seed, long... indices) {
        SplitMix64 mixer = new SplitMix64(fold(seed, indices));
        return new XoRoShiRo128PlusPlus(mixer.nextLong(), mixer.nextLong());
    }

    /** A seed that all the paths of one iteration share. */
    static long batchSeed(long seed, Use use, PathSampler.Key key) {
        return fold(seed, use.ordinal(), key.purpose().ordinal(), key.stream(), key.iteration());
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
