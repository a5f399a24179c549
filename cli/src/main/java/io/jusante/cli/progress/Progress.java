package io.jusante.cli.progress;

import java.time.Duration;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * How far a phase has come.
 *
 * @param share from 0 to 1
 * @param left null until there is something to judge by
 */
record Progress(double share, String text, @Nullable Duration left) {
    private static final int BAR_WIDTH = 10;

    String bar() {
        int filled = (int) (Math.clamp(share, 0, 1) * BAR_WIDTH);
        return "█".repeat(filled) + "░".repeat(BAR_WIDTH - filled);
    }

    /** The text with the time left, which counts down between two pieces of news. */
    String textAfter(Duration age) {
        return left == null ? text : text + "  " + clock(left.minus(age)) + " left";
    }

    static String clock(Duration time) {
        Duration shown = time.isNegative() ? Duration.ZERO : time;
        return shown.toHours() > 0
                ? String.format(
                        Locale.ROOT, "%d:%02d:%02d", shown.toHours(), shown.toMinutesPart(), shown.toSecondsPart())
                : String.format(Locale.ROOT, "%d:%02d", shown.toMinutes(), shown.toSecondsPart());
    }
}
