package io.jusante.engine.parallel;

/** A task failed on another rank. */
public final class RankFailure extends RuntimeException {
    private static final long serialVersionUID = 1;

    RankFailure(int rank, String cause) {
        super("rank " + rank + " failed: " + cause);
    }
}
