package io.jusante.io.files;

import io.jusante.io.findings.Correction;
import io.jusante.io.findings.Findings;
import io.jusante.io.findings.Place;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;

/**
 * Turns a column of UTC instants into dates. Midnight east of Greenwich lies in the UTC day before, as early as 10:00,
 * and the zone itself is not stored with it. Instants are days since 1970, with the time of day as their fraction.
 */
final class LocalMidnights {
    static final String RULE = "ambiguous-date";
    static final String REMEDY = "save dates, or timestamps without a time zone";

    private static final int SECONDS_PER_DAY = 86_400;
    private static final int QUARTER_HOUR = 900;
    private static final int MIDNIGHT_AT_UTC_PLUS_14 = 10 * 3600;
    /** A series with more times of day than a zone has offsets in its history is not one of midnights. */
    private static final int MOST_OFFSETS = 6;

    private LocalMidnights() {}

    /** Leaves whole days in the column. False after an error. */
    static boolean settle(Cells cells, Place column, Findings findings) {
        double[] instants = cells.present();
        double[] doubtful = Arrays.stream(instants)
                .filter(LocalMidnights::mayBeEasternMidnight)
                .toArray();
        DoubleUnaryOperator eastern = instant -> Math.floor(instant) + (mayBeEasternMidnight(instant) ? 1 : 0);
        cells.replaceAll(Math::floor);
        if (doubtful.length == 0
                || Arrays.stream(instants)
                                .map(LocalMidnights::second)
                                .distinct()
                                .count()
                        > MOST_OFFSETS) {
            return true;
        }
        if (startMonths(instants, eastern)) {
            cells.replaceAll(day -> startsMonth(day) ? day : day + 1);
            findings.corrected(Correction.LOCAL_MIDNIGHT);
            findings.warning(
                    "local-midnight",
                    column,
                    "times such as " + describe(doubtful[0])
                            + " are read as midnight of the next day in a time zone east of Greenwich, since each then starts a month",
                    REMEDY);
            return true;
        }
        boolean afterNoon = Arrays.stream(doubtful).anyMatch(instant -> 2 * second(instant) > SECONDS_PER_DAY);
        if (afterNoon && cells.holdsTimestamps()) {
            findings.error(RULE, column, doubt(doubtful[0]), REMEDY);
            return false;
        }
        if (!startMonths(instants, Math::floor)) {
            findings.warning(RULE, column, doubt(doubtful[0]) + ". The UTC date is taken", REMEDY);
        }
        return true;
    }

    static boolean mayBeEasternMidnight(double instant) {
        return second(instant) >= MIDNIGHT_AT_UTC_PLUS_14 && second(instant) % QUARTER_HOUR == 0;
    }

    static String doubt(double instant) {
        return describe(instant)
                + " is ambiguous: it could be the next day's midnight in a time zone east of Greenwich";
    }

    private static boolean startMonths(double[] instants, DoubleUnaryOperator reading) {
        return Arrays.stream(instants).map(reading).allMatch(LocalMidnights::startsMonth);
    }

    private static boolean startsMonth(double day) {
        return LocalDate.ofEpochDay((long) day).getDayOfMonth() == 1;
    }

    private static double second(double instant) {
        return Math.rint((instant - Math.floor(instant)) * SECONDS_PER_DAY);
    }

    private static String describe(double instant) {
        return LocalDateTime.ofEpochSecond(Math.round(instant * SECONDS_PER_DAY), 0, ZoneOffset.UTC) + " UTC";
    }
}
