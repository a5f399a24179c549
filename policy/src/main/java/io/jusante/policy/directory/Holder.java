package io.jusante.policy.directory;

import io.jusante.policy.Sha256;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.UUID;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A process that holds a directory. It is all in the name of an empty file, which even a full disk has room for.
 *
 * @param node the same for processes that can look each other up by id
 */
record Holder(boolean shared, String node, long pid, String host) {
    private static final Pattern FILE_NAME =
            Pattern.compile(Pattern.quote(Layout.LOCK) + "-(read|write)-(\\p{XDigit}+)-(\\d{1,18})-([\\w.-]+)");
    private static final int NODE_DIGITS = 12;
    private static final String HOST =
            read("/proc/sys/kernel/hostname").orElse("unknown").replaceAll("[^\\w.-]|^$", "_");
    private static final String NODE = identifyNode();

    static Holder current(boolean shared) {
        return new Holder(shared, NODE, ProcessHandle.current().pid(), HOST);
    }

    static Optional<Holder> parse(String fileName) {
        Matcher parts = FILE_NAME.matcher(fileName);
        return parts.matches()
                ? Optional.of(new Holder(
                        parts.group(1).equals("read"), parts.group(2), Long.parseLong(parts.group(3)), parts.group(4)))
                : Optional.empty();
    }

    String fileName() {
        return String.join("-", Layout.LOCK, shared ? "read" : "write", node, Long.toString(pid), host);
    }

    boolean isKnownToHaveEnded() {
        return node.equals(NODE)
                && state().map("Z"::equals)
                        .orElseGet(() -> ProcessHandle.of(pid).isEmpty());
    }

    boolean isKnownToBeSuspended() {
        return node.equals(NODE) && state().filter("T"::equals).isPresent();
    }

    /** Linux gives it as one letter, after the command's name in brackets. */
    private Optional<String> state() {
        return read("/proc/" + pid + "/stat").map(line -> line.replaceFirst("(?s).*\\) (.).*", "$1"));
    }

    private static String identifyNode() {
        String identity;
        try {
            identity = HOST
                    + Files.readString(Path.of("/proc/sys/kernel/random/boot_id"))
                    + Files.readSymbolicLink(Path.of("/proc/self/ns/pid"));
        } catch (IOException notLinux) {
            identity = UUID.randomUUID().toString();
        }
        String digest = Sha256.of(identity);
        return digest.substring(digest.length() - NODE_DIGITS);
    }

    private static Optional<String> read(String file) {
        try {
            return Optional.of(Files.readString(Path.of(file)).strip());
        } catch (IOException absent) {
            return Optional.empty();
        }
    }
}
