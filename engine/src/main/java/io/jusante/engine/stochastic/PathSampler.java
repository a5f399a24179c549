package io.jusante.engine.stochastic;

import io.jusante.engine.model.Noise;
import io.jusante.engine.model.Study;
import java.util.List;

/** Draws the noise along a path. Implementations are immutable records, so that they can be fingerprinted. */
public interface PathSampler {

    /** Separates the random streams of the things that sample paths. */
    enum Purpose {
        TRAINING,
        SIMULATION,
        STOPPING_RULE
    }

    /**
     * Names one path among all that are ever drawn.
     *
     * @param stream 0 for a fresh policy; each warm start moves on to another
     * @param iteration 0 in a simulation
     * @param pathCount how many paths are drawn together, for methods that spread their points over them
     */
    record Key(Purpose purpose, long stream, int iteration, int path, int pathCount) {}

    /** The noise of one visit, and its index among the stage's openings if it is one of them. */
    record Draw(Noise noise, int opening) {
        public static final int OUT_OF_SAMPLE = -1;
    }

    /** One draw for each entry of {@code visits}, which are stage positions. Safe on any thread. */
    List<Draw> sample(Study study, Key key, int[] visits);
}
