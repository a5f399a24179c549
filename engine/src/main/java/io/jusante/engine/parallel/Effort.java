package io.jusante.engine.parallel;

/**
 * What the work so far has taken, summed over ranks.
 *
 * @param solves stage problems solved, each of which takes one or more solver runs
 * @param cutRows cut rows in the LP, summed over solves
 * @param handovers runs that the dual simplex left to HiGHS
 * @param solverNanos time inside the LP solver, summed over threads
 * @param taskNanos time in tasks, summed over threads; it includes {@code solverNanos}
 * @param waitingNanos time that ranks spent waiting for slower ones
 * @param communicatingNanos time that ranks spent exchanging results
 */
public record Effort(
        long solves,
        long solverRuns,
        long pivots,
        long cutRows,
        long retries,
        long handovers,
        long solverNanos,
        long taskNanos,
        long waitingNanos,
        long communicatingNanos) {

    public static final Effort NONE = new Effort(0, 0, 0, 0, 0, 0, 0, 0, 0, 0);

    public Effort plus(Effort other) {
        return new Effort(
                solves + other.solves,
                solverRuns + other.solverRuns,
                pivots + other.pivots,
                cutRows + other.cutRows,
                retries + other.retries,
                handovers + other.handovers,
                solverNanos + other.solverNanos,
                taskNanos + other.taskNanos,
                waitingNanos + other.waitingNanos,
                communicatingNanos + other.communicatingNanos);
    }

    /** What has been done since the earlier count. */
    public Effort minus(Effort earlier) {
        return new Effort(
                solves - earlier.solves,
                solverRuns - earlier.solverRuns,
                pivots - earlier.pivots,
                cutRows - earlier.cutRows,
                retries - earlier.retries,
                handovers - earlier.handovers,
                solverNanos - earlier.solverNanos,
                taskNanos - earlier.taskNanos,
                waitingNanos - earlier.waitingNanos,
                communicatingNanos - earlier.communicatingNanos);
    }
}
