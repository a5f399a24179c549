package io.jusante.testing;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** A command line that a test runs as a real process. */
public final class Command {

    /** The root of the checkout. */
    public static final Path ROOT = Path.of(System.getProperty("jusante.root"));

    public static final Path LAUNCHER = ROOT.resolve("scripts/jusante");

    private final ProcessBuilder builder;

    private Command(List<String> words) {
        builder = new ProcessBuilder(words);
        // The tests must behave alike on a laptop and inside a job of a real cluster.
        builder.environment().keySet().removeIf(name -> name.startsWith("SLURM_"));
        env("JAVA_HOME", System.getProperty("java.home"));
        env("JUSANTE_BUILD", "off");
        // Test runs are too short to repay the optimising compiler.
        env("JUSANTE_JAVA_OPTS", "-XX:TieredStopAtLevel=1");
    }

    /** The launcher, on the jars that Maven has just packaged. */
    public static Command jusante(Object... arguments) {
        return of(LAUNCHER).with(arguments);
    }

    public static Command of(Object... words) {
        return new Command(new ArrayList<>()).with(words);
    }

    /** Adds arguments at the end. */
    public Command with(Object... arguments) {
        builder.command().addAll(strings(arguments));
        return this;
    }

    /** Puts a wrapper, such as {@code nice}, in front. */
    public Command under(Object... wrapper) {
        builder.command().addAll(0, strings(wrapper));
        return this;
    }

    public Command env(String name, Object value) {
        builder.environment().put(name, value.toString());
        return this;
    }

    public Command in(Path directory) {
        builder.directory(directory.toFile());
        return this;
    }

    public Running start() {
        return new Running(builder);
    }

    /** Runs to the end, whatever the exit code. */
    public Finished run() {
        try (Running running = start()) {
            return running.await();
        }
    }

    private static List<String> strings(Object... words) {
        return Arrays.stream(words).map(String::valueOf).toList();
    }
}
