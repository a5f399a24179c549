package io.jusante.io.output;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.jusante.comm.Hostname;
import io.jusante.engine.parallel.Effort;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Optional;

/** What the metadata of training and of simulation have in common. */
final class PhaseMetadata {
    static final String COMPLETE = "complete";
    static final String PARTIAL = "partial";

    /** The release of Cobre whose layout the files follow, and whose tools require the key. */
    private static final String COBRE_VERSION = "0.5.1";

    private static final double NANOS_PER_SECOND = 1e9;

    private PhaseMetadata() {}

    /** The phase is taken to end now. */
    static ObjectNode of(RunEnvironment environment, Instant startedAt, boolean complete, Effort effort) {
        Instant now = Instant.now();
        ObjectNode metadata = OutputFiles.JSON
                .createObjectNode()
                .put("cobre_version", COBRE_VERSION)
                .put("software", "jusante")
                .put("software_version", environment.version())
                .put("hostname", Hostname.current())
                .put("solver", "highs")
                .put("solver_version", environment.solverVersion())
                .put("started_at", startedAt.truncatedTo(ChronoUnit.SECONDS).toString())
                .put("completed_at", now.truncatedTo(ChronoUnit.SECONDS).toString())
                .put("duration_seconds", Duration.between(startedAt, now).toMillis() / 1000.0)
                .put("status", complete ? COMPLETE : PARTIAL);
        putDistribution(metadata.putObject("distribution"), environment);
        putEffort(metadata.putObject("effort"), effort);
        return metadata;
    }

    private static void putDistribution(ObjectNode distribution, RunEnvironment environment) {
        distribution
                .put("backend", environment.topology().backend())
                .put("world_size", environment.ranks())
                .put("ranks_participated", environment.ranks())
                .put("num_nodes", environment.topology().nodes())
                .put("threads_per_rank", environment.threadsPerRank());
        Optional.ofNullable(environment.topology().library()).ifPresent(name -> distribution.put("mpi_library", name));
        Optional.ofNullable(System.getenv("SLURM_JOB_ID")).ifPresent(job -> distribution.put("slurm_job_id", job));
    }

    private static void putEffort(ObjectNode node, Effort effort) {
        node.put("solves", effort.solves())
                .put("solver_runs", effort.solverRuns())
                .put("pivots", effort.pivots())
                .put("cut_rows", effort.cutRows())
                .put("retries", effort.retries())
                .put("handovers", effort.handovers())
                .put("solver_seconds", effort.solverNanos() / NANOS_PER_SECOND)
                .put("solving_seconds", effort.taskNanos() / NANOS_PER_SECOND)
                .put("waiting_seconds", effort.waitingNanos() / NANOS_PER_SECOND)
                .put("communicating_seconds", effort.communicatingNanos() / NANOS_PER_SECOND);
    }
}
