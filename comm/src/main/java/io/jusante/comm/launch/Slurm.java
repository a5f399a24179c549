package io.jusante.comm.launch;

import io.jusante.comm.net.Endpoint;
import io.jusante.comm.net.Secret;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Supplier;
import java.util.regex.Pattern;

/** Reads what srun tells its tasks. */
final class Slurm {
    static final String JOB_PREFIX = "slurm ";

    private static final Pattern BRACKETS = Pattern.compile("\\[(\\d+)[^\\]]*]");

    private Slurm() {}

    /**
     * A batch script and an interactive shell also see the job's task count, but are one process each. Only a step
     * without a terminal starts the same command in every task.
     */
    static Optional<Launch> launch(Map<String, String> environment, Supplier<Path> sharedDirectory)
            throws IOException, InterruptedException {
        String step = environment.get("SLURM_STEP_ID");
        String tasks = environment.getOrDefault("SLURM_STEP_NUM_TASKS", environment.get("SLURM_NTASKS"));
        // The batch, extern and interactive steps have numbers near 2^32.
        if (step == null || !step.matches("\\d{1,9}") || tasks == null || environment.containsKey("SLURM_PTY_PORT")) {
            return Optional.empty();
        }
        int size = Launch.number("SLURM's task count", tasks, 1, Integer.MAX_VALUE);
        if (size == 1) {
            return Optional.empty();
        }
        int rank = Launch.number("SLURM_PROCID", environment.get("SLURM_PROCID"), 0, size - 1);
        String job = JOB_PREFIX
                + "%s.%s.%s"
                        .formatted(
                                environment.get("SLURM_JOB_ID"),
                                step,
                                environment.getOrDefault("SLURM_RESTART_COUNT", "0"));
        Secret secret = Launch.secretOf(job, environment, sharedDirectory);
        Endpoint coordinator = Endpoint.derived(hostOfRankZero(environment), secret);
        return Optional.of(new Launch(rank, size, job, coordinator, secret, List.of(), null));
    }

    /** The CPUs that SLURM gave this task, if it runs under SLURM and the job asked for a number. */
    static OptionalInt cpusPerTask(Map<String, String> environment) {
        String name = "SLURM_CPUS_PER_TASK";
        return environment.containsKey(name)
                ? OptionalInt.of(Launch.number(name, environment.get(name), 1, Integer.MAX_VALUE))
                : OptionalInt.empty();
    }

    /** The CPUs that SLURM gave this job on this node, which may be fewer than the process can see. */
    static OptionalInt cpusOnNode(Map<String, String> environment) {
        String cpus = environment.getOrDefault("SLURM_CPUS_ON_NODE", "");
        return cpus.matches("[1-9]\\d{0,8}") ? OptionalInt.of(Integer.parseInt(cpus)) : OptionalInt.empty();
    }

    private static String hostOfRankZero(Map<String, String> environment) {
        String nodes = environment.getOrDefault("SLURM_STEP_NODELIST", "");
        String first = firstNode(nodes);
        return first.equals(nodes) ? Endpoint.LOOPBACK : environment.getOrDefault(Launch.COORDINATOR, first);
    }

    /** The first name of a list such as {@code rack[1-2]n[07,09-12],big3}. */
    static String firstNode(String nodes) {
        return BRACKETS.matcher(nodes).replaceAll("$1").split(",", 2)[0];
    }
}
