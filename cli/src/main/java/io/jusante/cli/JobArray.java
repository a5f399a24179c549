package io.jusante.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The elements of a SLURM job array, as sbatch's --array lists them. */
final class JobArray {
    /** Stands for an element's index, as it does in sbatch's file names. The batch script replaces it. */
    static final String INDEX = "%a";

    private static final Pattern RANGE = Pattern.compile("(\\d{1,7})(?:-(\\d{1,7})(?::([1-9]\\d{0,6}))?)?");

    private JobArray() {}

    static List<Integer> indices(String array) {
        List<Integer> indices = new ArrayList<>();
        for (String item : array.replaceFirst("%[1-9]\\d*$", "").split(",", -1)) {
            Matcher range = RANGE.matcher(item);
            if (!range.matches()) {
                throw malformed(array);
            }
            int first = Integer.parseInt(range.group(1));
            int last = range.group(2) == null ? first : Integer.parseInt(range.group(2));
            int step = range.group(3) == null ? 1 : Integer.parseInt(range.group(3));
            if (last < first) {
                throw malformed(array);
            }
            for (int index = first; index <= last; index += step) {
                indices.add(index);
            }
        }
        return indices;
    }

    static List<String> argumentsOf(int index, List<String> arguments) {
        return arguments.stream()
                .map(word -> word.replace(INDEX, Integer.toString(index)))
                .toList();
    }

    private static CommandFailure malformed(String array) {
        return new CommandFailure(
                ExitCode.IO_OR_USAGE, "--array is '" + array + "', but must be written like 0-9, 1,4,7 or 10-50:10%2.");
    }
}
