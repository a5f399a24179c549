package io.jusante.run;

import io.jusante.io.policy.Notice;
import io.jusante.policy.directory.DirectoryInUseException;
import java.io.IOException;
import java.time.Duration;
import java.util.concurrent.locks.LockSupport;

/** A file server may keep a failed node's locks for minutes, so a job that SLURM has restarted waits for them. */
final class LockWait {
    private static final Duration LONGEST = Duration.ofMinutes(30);
    private static final Duration BETWEEN_ATTEMPTS = Duration.ofMillis(500);

    /** Takes the run's locks and lets them go. */
    interface Attempt {
        void run() throws IOException;
    }

    private LockWait() {}

    /** Returns once the attempt succeeds or a stop is asked for, and throws its failure if that lasts too long. */
    static void afterRestart(Attempt attempt, StopRequest stop, RunListener listener) throws IOException {
        if (!System.getenv().getOrDefault("SLURM_RESTART_COUNT", "").matches("0*[1-9]\\d*")) {
            return;
        }
        long start = System.nanoTime();
        for (boolean first = true; !stop.isMade(); first = false) {
            try {
                attempt.run();
                return;
            } catch (DirectoryInUseException inUse) {
                if (System.nanoTime() - start > LONGEST.toNanos()) {
                    throw inUse;
                }
                if (first) {
                    listener.notice(Notice.note(("%s is still locked, perhaps by this job before its restart."
                                    + " Waiting for up to %d minutes")
                            .formatted(inUse.directory(), LONGEST.toMinutes())));
                }
                LockSupport.parkNanos(BETWEEN_ATTEMPTS.toNanos());
            }
        }
    }
}
