package io.jusante.cli;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** deploy/slurm/jusante.sbatch, filled in for one study. */
final class BatchScript {
    private static final String TEMPLATE = "slurm/jusante.sbatch";
    private static final String DIRECTIVE = "#SBATCH --";
    private static final Pattern PLAIN_WORD = Pattern.compile("[\\w.,:@+/=-]+");
    private static final Pattern TIME = Pattern.compile("(?:(\\d{1,4})-)?(\\d{1,6})(?::(\\d{1,2}))?(?::(\\d{1,2}))?");
    private static final Duration LONGEST_WARNING = Duration.ofMinutes(2);

    private final List<String> requests = new ArrayList<>();

    BatchScript(String study, String time) {
        ask("job-name", "jusante-" + study.replaceAll("[^\\w.-]", "_"));
        long warning = Math.min(LONGEST_WARNING.toSeconds(), parseTime(time).toSeconds() / 4);
        ask("time", time);
        ask("signal", "B:USR1@" + warning);
        requests.add("requeue");
        ask("open-mode", "append");
    }

    /** Adds a line for sbatch, unless the value is null. Such lines have no quoting that holds for any text. */
    void ask(String option, @Nullable String value) {
        if (value == null) {
            return;
        }
        if (!PLAIN_WORD.matcher(value).matches()) {
            throw new CommandFailure(
                    ExitCode.IO_OR_USAGE,
                    "--%s is '%s', but may hold only letters, digits and _ . , : @ + / = -".formatted(option, value));
        }
        requests.add(option + "=" + value);
    }

    /** Gives the indices of its elements. */
    List<Integer> askForArray(String array) {
        List<Integer> indices = JobArray.indices(array);
        requests.add("array=" + array);
        return indices;
    }

    void askForWholeNodes() {
        requests.add("exclusive");
    }

    List<String> render(String launcher, List<String> arguments) throws IOException {
        List<String> lines = new ArrayList<>();
        for (String line : template().lines().toList()) {
            if (line.startsWith("#!")) {
                lines.add(line);
                requests.forEach(request -> lines.add(DIRECTIVE + request));
            } else if (line.startsWith("jusante=")) {
                lines.add("jusante=" + quoted(launcher));
            } else if (line.startsWith("arguments=")) {
                lines.add(arguments.stream()
                        .map(BatchScript::quoted)
                        .collect(Collectors.joining(" ", "arguments=(", ")")));
            } else if (!line.startsWith(DIRECTIVE) && !line.startsWith("# Submit as")) {
                lines.add(line);
            }
        }
        return lines;
    }

    /** One word for bash, on one line, whatever the text. */
    static String quoted(String text) {
        if (PLAIN_WORD.matcher(text).matches()) {
            return text;
        }
        StringBuilder word = new StringBuilder("'");
        text.codePoints().forEach(character -> {
            if (character == '\'') {
                word.append("'\\''");
            } else if (Character.isISOControl(character) || Character.getType(character) == Character.FORMAT) {
                word.append("'$'");
                for (byte part : Character.toString(character).getBytes(StandardCharsets.UTF_8)) {
                    word.append("\\x%02x".formatted(part));
                }
                word.append("''");
            } else {
                word.appendCodePoint(character);
            }
        });
        return word.append('\'').toString();
    }

    /** SLURM's forms are M, M:S and H:M:S; after "D-" they are H, H:M and H:M:S. */
    static Duration parseTime(String time) {
        Matcher parts = TIME.matcher(time);
        if (parts.matches()) {
            boolean startsWithHours = parts.group(1) != null || parts.group(4) != null;
            long seconds = startsWithHours
                    ? 3_600 * part(parts, 2) + 60 * part(parts, 3) + part(parts, 4)
                    : 60 * part(parts, 2) + part(parts, 3);
            Duration limit = Duration.ofDays(part(parts, 1)).plusSeconds(seconds);
            if (limit.toMinutes() > 0) {
                return limit;
            }
        }
        throw new CommandFailure(
                ExitCode.IO_OR_USAGE,
                "--time is '%s', but must be a minute or more, written like 90, 4:00:00 or 2-12:00:00."
                        .formatted(time));
    }

    private static long part(Matcher parts, int group) {
        return parts.group(group) == null ? 0 : Long.parseLong(parts.group(group));
    }

    private static String template() throws IOException {
        try (InputStream in = Objects.requireNonNull(BatchScript.class.getResourceAsStream(TEMPLATE), TEMPLATE)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        }
    }
}
