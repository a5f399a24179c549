package io.jusante.run;

import java.nio.file.Path;

/** Where and with what a run works. None of it changes the results. */
public record RunSettings(Path output, int threads, boolean allowConfigChange) {
    public static final int MOST_THREADS = 4096;
}
