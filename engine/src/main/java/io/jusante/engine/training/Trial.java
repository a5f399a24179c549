package io.jusante.engine.training;

import io.jusante.engine.model.Fork;
import io.jusante.policy.Basis;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An incoming state at which all the outcomes of a fork are solved.
 *
 * @param path the forward path that reached it
 * @param starts by branch
 */
record Trial(int path, Fork fork, double[] state, List<Start> starts) {
    /**
     * @param basis one that was optimal at or near the state
     * @param opening the opening at which it was optimal, or a negative number
     */
    record Start(@Nullable Basis basis, int opening) {}

    static Trial withoutStarts(int path, Fork fork, double[] state) {
        return new Trial(path, fork, state, Collections.nCopies(fork.branches().size(), new Start(null, -1)));
    }
}
