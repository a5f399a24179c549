package io.jusante.comm;

/** The run cannot go on because of one rank. The message, which is for users, names the rank and the cause. */
public final class RankFailure extends RuntimeException {
    private static final long serialVersionUID = 1;

    private static final int INVALID_INPUT = 1;
    private static final int BAD_SETUP = 2;
    private static final int INTERNAL_FAILURE = 4;
    private static final int STOPPED = 5;

    private final int rank;
    private final int exitCode;

    public RankFailure(int rank, int exitCode, String message) {
        super(message);
        this.rank = rank;
        this.exitCode = exitCode;
    }

    /** The rank died, froze, left early or never came. */
    public static RankFailure lost(int rank, String message) {
        return new RankFailure(rank, INTERNAL_FAILURE, message);
    }

    /** The rank is not doing the same run as the others. */
    public static RankFailure mismatch(int rank, String message) {
        return new RankFailure(rank, INVALID_INPUT, message);
    }

    /** The rank was started in a way that cannot work. */
    public static RankFailure badSetup(int rank, String message) {
        return new RankFailure(rank, BAD_SETUP, message);
    }

    /** The rank was asked to stop before all had arrived, so that they could not stop together. */
    public static RankFailure stopped(int rank) {
        return new RankFailure(
                rank, STOPPED, "Rank " + rank + " was stopped while the ranks were gathering; nothing has changed.");
    }

    /** The rank at fault. */
    public int rank() {
        return rank;
    }

    public int exitCode() {
        return exitCode;
    }

    @Override
    public String getMessage() {
        return String.valueOf(super.getMessage());
    }
}
