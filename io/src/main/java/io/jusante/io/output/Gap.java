package io.jusante.io.output;

import java.util.Locale;

/** How far an upper bound lies above the lower one. */
public final class Gap {
    private Gap() {}

    static double percent(double lower, double upper) {
        return 100 * (upper - lower) / Math.max(1, Math.abs(upper));
    }

    /** Such as "0.25%", and never "-0.00%". */
    public static String text(double lower, double upper) {
        double percent = percent(lower, upper);
        return String.format(Locale.ROOT, "%.2f%%", Math.abs(percent) < 0.005 ? 0 : percent);
    }
}
