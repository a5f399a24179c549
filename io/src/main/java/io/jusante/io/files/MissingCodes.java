package io.jusante.io.files;

import io.jusante.engine.model.Range;
import io.jusante.io.findings.Wording;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;

/**
 * Finds numbers such as -9999 that stand for "not measured". Incremental inflows can truly be negative, and a river can
 * carry 999 m3/s, so a value must both look like a code and lie far from the rest of its series.
 */
public final class MissingCodes {
    public static final String RULE = "missing-value-code";

    private static final Set<Double> CODES = Set.of(
            99.9,
            99.99,
            999.0,
            999.9,
            999.99,
            8888.0,
            9998.0,
            9999.0,
            9999.9,
            9999.99,
            32_767.0,
            32_768.0,
            65_535.0,
            88_888.0,
            99_999.0,
            99_999.9,
            99_999.99,
            999_999.0,
            9_999_999.0,
            99_999_999.0,
            999_999_999.0,
            2_147_483_647.0,
            2_147_483_648.0);
    private static final Set<Double> SMALL_CODES = Set.of(-1.0, -9.0, -99.0);
    private static final double SMALLEST_POSITIVE_CODE = 999;
    private static final double FAR = 3;
    private static final int OFTEN = 3;

    private MissingCodes() {}

    /** The codes among one entity's values, in ascending order. */
    public static Set<Double> among(double... series) {
        DoubleSummaryStatistics rest = Arrays.stream(series)
                .filter(value -> !Double.isNaN(value) && !looksLikeCode(value))
                .summaryStatistics();
        Map<Double, Long> counts = Arrays.stream(series)
                .filter(MissingCodes::looksLikeCode)
                .boxed()
                .collect(Collectors.groupingBy(value -> value, Collectors.counting()));
        return counts.entrySet().stream()
                .filter(code -> standsApart(code.getKey(), code.getValue(), rest))
                .map(Map.Entry::getKey)
                .collect(Collectors.toCollection(TreeSet::new));
    }

    public static Set<Double> among(List<Row> rows, String column) {
        return among(rows.stream().mapToDouble(row -> row.number(column)).toArray());
    }

    /** Reports the first row with each code, for a table whose values cannot be done without. */
    public static void report(Table table, String entityColumn, String column) {
        Map<Integer, List<Row>> byEntity = table.rows()
                .collect(Collectors.groupingBy(row -> row.integer(entityColumn), TreeMap::new, Collectors.toList()));
        for (List<Row> rows : byEntity.values()) {
            Set<Double> codes = among(rows, column);
            for (Row row : rows) {
                double value = row.number(column);
                if (codes.remove(value)) {
                    problem(column + " is ", value).report(table.findings(), row.place(), isHuge(value));
                }
            }
        }
    }

    /** The same for the numbers of a JSON file. */
    public static void report(List<JsonValue> numbers) {
        Set<Double> codes = among(numbers.stream()
                .mapToDouble(item -> item.node().asDouble(Double.NaN))
                .toArray());
        for (JsonValue item : numbers) {
            double value = item.node().asDouble(Double.NaN);
            if (item.isSound() && codes.remove(value)) {
                problem("is ", value).report(item.document().findings(), item.place(), isHuge(value));
            }
        }
    }

    private static BadValue problem(String subject, double value) {
        return new BadValue(
                RULE,
                subject + Wording.number(value) + ", which looks like a code for a missing value"
                        + (isHuge(value) ? "" : ", but is used as it stands"),
                "give the true value");
    }

    private static boolean isHuge(double value) {
        return Range.isUnlimited(value);
    }

    private static boolean looksLikeCode(double value) {
        boolean listed = CODES.contains(Math.abs(value)) && (value < 0 || value >= SMALLEST_POSITIVE_CODE);
        return listed || SMALL_CODES.contains(value) || isHuge(value);
    }

    private static boolean standsApart(double code, long count, DoubleSummaryStatistics rest) {
        if (isHuge(code) || rest.getCount() == 0) {
            return isHuge(code) || code <= -SMALLEST_POSITIVE_CODE;
        }
        if (code > 0) {
            return rest.getMax() > 0 && code > (count < OFTEN ? FAR : 1.5) * rest.getMax();
        }
        if (code > -SMALLEST_POSITIVE_CODE) {
            // A series that comes near zero may well dip this far below it.
            double nearZero = code > -10 ? 10 : 0;
            return count < OFTEN ? rest.getMin() > -code : rest.getMin() >= nearZero;
        }
        return code < (count < OFTEN ? FAR : 1) * Math.min(0, rest.getMin());
    }
}
