package io.jusante.cli.terminal;

import java.io.BufferedWriter;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintStream;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;

/** Where a command speaks. Results go to {@link #out}; progress, summaries and errors go to {@link #err}. */
public final class Terminal {
    /** When to use colour. */
    public enum Color {
        AUTO,
        ALWAYS,
        NEVER
    }

    private final Channel out;
    private final Channel err;
    private final Map<String, String> environment;

    public Terminal(Channel out, Channel err, Map<String, String> environment) {
        this.out = out;
        this.err = err;
        this.environment = environment;
        setColor(Color.AUTO);
    }

    /** The standard streams, in UTF-8 whatever the locale. */
    public static Terminal ofProcess() {
        return new Terminal(open(FileDescriptor.out, 1), open(FileDescriptor.err, 2), System.getenv());
    }

    public Channel out() {
        return out;
    }

    public Channel err() {
        return err;
    }

    public Map<String, String> environment() {
        return environment;
    }

    public boolean isSet(String variable) {
        return !environment.getOrDefault(variable, "").isEmpty();
    }

    public void error(String message) {
        err.printLabelled("error: " + message);
    }

    public void warning(String message) {
        err.printLabelled("warning: " + message);
    }

    public void setColor(Color color) {
        out.setColored(isColored(color, out));
        err.setColored(isColored(color, err));
    }

    public void flush() {
        err.clearStatus();
        out.flush();
        err.flush();
    }

    private boolean isColored(Color color, Channel channel) {
        return switch (color) {
            case ALWAYS -> true;
            case NEVER -> false;
            case AUTO -> !isSet("NO_COLOR") && (isColorForced() || channel.isScreen());
        };
    }

    private boolean isColorForced() {
        return isSet("FORCE_COLOR") && !"0".equals(environment.get("FORCE_COLOR"));
    }

    private static Channel open(FileDescriptor descriptor, int number) {
        String target = targetOf(number);
        OutputStream stream = new FileOutputStream(descriptor);
        if (!target.startsWith("/")) {
            // The reader of a pipe may leave early, as head does. That is no failure, and a PrintStream hides it.
            stream = new PrintStream(stream, false, StandardCharsets.UTF_8);
        }
        Writer writer = new BufferedWriter(new OutputStreamWriter(stream, StandardCharsets.UTF_8));
        boolean screen = target.startsWith("/dev/pts/") || target.startsWith("/dev/tty");
        return new Channel(writer, screen && !"dumb".equals(System.getenv("TERM")));
    }

    /** The JDK only tells whether input and output are both terminals, so ask Linux where this one stream goes. */
    private static String targetOf(int descriptor) {
        try {
            return Files.readSymbolicLink(Path.of("/proc/self/fd/" + descriptor))
                    .toString();
        } catch (IOException notLinux) {
            return "";
        }
    }
}
