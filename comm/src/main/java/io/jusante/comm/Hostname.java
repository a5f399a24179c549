package io.jusante.comm;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** The name of the machine that this rank runs on. */
public final class Hostname {
    private Hostname() {}

    /** The JDK's own way asks the name service, which can take seconds on a machine without one. */
    public static String current() {
        try {
            return Files.readString(Path.of("/proc/sys/kernel/hostname")).strip();
        } catch (IOException notLinux) {
            return System.getenv().getOrDefault("HOSTNAME", "unknown");
        }
    }
}
