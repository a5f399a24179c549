package io.jusante.comm.launch;

import io.jusante.comm.RankFailure;
import io.jusante.comm.mpj.Installation;
import io.jusante.comm.net.SecretFile;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.TimeUnit;

/**
 * Ranks 1 and up as children of this process, which is rank 0. If it is killed, they see its connection end and exit.
 */
public final class LocalRanks implements AutoCloseable {
    static final String JOB_PREFIX = "local ";

    private static final Duration TIME_TO_EXIT = Duration.ofSeconds(3);

    private final Launch launch;
    private final List<Process> children = new ArrayList<>();

    private LocalRanks(Launch launch) {
        this.launch = launch;
    }

    /** Starts JVMs like this one, on the same main class and arguments. */
    public static LocalRanks start(int size, Class<?> main, List<String> arguments)
            throws IOException, InterruptedException {
        // Before anything is started, so that a missing library is reported once.
        Installation.locate(0, System.getenv());
        LocalRanks ranks = new LocalRanks(Launch.onThisMachine(size, JOB_PREFIX + UUID.randomUUID(), List.of()));
        ProcessBuilder builder = new ProcessBuilder(command(main, arguments)).inheritIO();
        Map<String, String> environment = builder.environment();
        // Their flags are among this JVM's own, and each JVM would announce them.
        environment.keySet().removeAll(Set.of("JDK_JAVA_OPTIONS", "JAVA_TOOL_OPTIONS", "_JAVA_OPTIONS"));
        environment.put(Launch.SIZE, Integer.toString(size));
        environment.put(Launch.COORDINATOR, ranks.launch.coordinator().toString());
        environment.put(Launch.JOB, ranks.launch.job());
        environment.put(
                SecretFile.VARIABLE, ranks.launch.secret().file().orElseThrow().toString());
        try {
            for (int rank = 1; rank < size; rank++) {
                environment.put(Launch.RANK, Integer.toString(rank));
                ranks.children.add(builder.start());
            }
        } catch (IOException failure) {
            ranks.close();
            throw failure;
        }
        return ranks;
    }

    public Launch launch() {
        return launch;
    }

    /** For the start-up, before the ranks can watch each other. */
    public void requireAlive() {
        for (int rank = 1; rank <= children.size(); rank++) {
            Process child = children.get(rank - 1);
            if (!child.isAlive()) {
                throw RankFailure.lost(
                        rank, "rank %d exited with code %d while starting.".formatted(rank, child.exitValue()));
            }
        }
    }

    /** Waits briefly for the children to exit, and kills any that is frozen. */
    @Override
    public void close() {
        long start = System.nanoTime();
        for (Process child : children) {
            long left = TIME_TO_EXIT.toNanos() - (System.nanoTime() - start);
            child.onExit()
                    .completeOnTimeout(child, left, TimeUnit.NANOSECONDS)
                    .join()
                    .destroyForcibly();
        }
    }

    private static List<String> command(Class<?> main, List<String> arguments) {
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.addAll(ManagementFactory.getRuntimeMXBean().getInputArguments());
        String classPath = System.getProperty("java.class.path");
        // Only under -jar does the manifest open the JDK's packages.
        boolean startedAsJar = System.getProperty("sun.java.command", "").startsWith(classPath);
        command.addAll(startedAsJar ? List.of("-jar", classPath) : List.of("-cp", classPath, main.getName()));
        command.addAll(arguments);
        return command;
    }
}
