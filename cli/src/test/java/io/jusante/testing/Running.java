package io.jusante.testing;

import static org.assertj.core.api.Assertions.fail;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.function.BooleanSupplier;

/** A process that a test started. Closing it ends it and its descendants. */
public final class Running implements AutoCloseable {

    /** Only a guard against hangs, so far longer than anything should take. */
    private static final Duration PATIENCE = Duration.ofMinutes(4);

    private static final Duration POLL = Duration.ofMillis(10);

    private final Path stdout;
    private final Path stderr;
    private final Process process;

    Running(ProcessBuilder builder) {
        try {
            stdout = Files.createTempFile("jusante-test-", ".out");
            stderr = Files.createTempFile("jusante-test-", ".err");
            process = builder.redirectOutput(stdout.toFile())
                    .redirectError(stderr.toFile())
                    .start();
            process.getOutputStream().close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public ProcessHandle handle() {
        return process.toHandle();
    }

    /** What both streams hold so far. */
    public String output() {
        return read(stdout) + read(stderr);
    }

    public void awaitOutput(String text) {
        awaitThat("the output has \"" + text + "\"", () -> output().contains(text));
    }

    /** Waits for a condition that the process must bring about before it ends. */
    public void awaitThat(String description, BooleanSupplier condition) {
        poll(description, () -> !process.isAlive() || condition.getAsBoolean());
        if (!condition.getAsBoolean() && !process.isAlive()) {
            fail("The process ended before %s:%n%s", description, output());
        }
    }

    /** Sends a signal by name, such as TERM or KILL. */
    public void signal(String name) {
        signal(handle(), name);
    }

    public static void signal(ProcessHandle target, String name) {
        Command.of("bash", "-c", "kill -s \"$0\" \"$1\"", name, target.pid()).run();
    }

    public Finished await() {
        poll("the process ends", () -> !process.isAlive());
        return new Finished(process.exitValue(), read(stdout), read(stderr));
    }

    @Override
    public void close() {
        List<ProcessHandle> descendants =
                process.isAlive() ? process.descendants().toList() : List.of();
        process.destroyForcibly().onExit().join();
        descendants.forEach(ProcessHandle::destroyForcibly);
        try {
            Files.deleteIfExists(stdout);
            Files.deleteIfExists(stderr);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void poll(String description, BooleanSupplier condition) {
        long start = System.nanoTime();
        while (!condition.getAsBoolean()) {
            if (System.nanoTime() - start > PATIENCE.toNanos()) {
                fail("Gave up waiting until %s:%n%s", description, output());
            }
            try {
                Thread.sleep(POLL);
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
                throw new IllegalStateException(e);
            }
        }
    }

    private static String read(Path file) {
        try {
            return new String(Files.readAllBytes(file), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
