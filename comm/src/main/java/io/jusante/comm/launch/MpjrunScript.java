package io.jusante.comm.launch;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/**
 * The link to deploy/mpj/mpjrun. MPJ Express passes on neither signals nor exit codes, so the script names a directory
 * where it leaves a file to ask for a stop, and looks for one with the exit code.
 */
public final class MpjrunScript {
    private static final @Nullable String DIRECTORY = System.getProperty("jusante.mpjrun.directory");
    private static final Duration POLL = Duration.ofMillis(200);

    private MpjrunScript() {}

    public static void onStopRequest(Runnable action) {
        if (DIRECTORY != null) {
            Path request = Path.of(DIRECTORY, "stop");
            Thread.ofPlatform().daemon().name("jusante-mpjrun-stop").start(() -> await(request, action));
        }
    }

    public static void reportExit(int exitCode) {
        if (DIRECTORY == null) {
            return;
        }
        try {
            Files.write(Path.of(DIRECTORY, "exit." + exitCode), new byte[0]);
        } catch (IOException unreachable) {
            // The script says that no exit code came.
        }
    }

    private static void await(Path request, Runnable action) {
        try {
            while (!Files.exists(request)) {
                Thread.sleep(POLL);
            }
            action.run();
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
        }
    }
}
