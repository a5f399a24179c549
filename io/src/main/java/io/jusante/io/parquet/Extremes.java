package io.jusante.io.parquet;

import org.apache.parquet.column.statistics.Statistics;
import org.apache.parquet.schema.PrimitiveType.PrimitiveTypeName;

/** Finds the least and greatest values of a chunk, by which query engines skip row groups. */
final class Extremes {
    private Extremes() {}

    static void record(PrimitiveTypeName type, long[] values, int count, Statistics<?> statistics) {
        if (type == PrimitiveTypeName.DOUBLE && count > 0) {
            recordDoubles(values, count, statistics);
            return;
        }
        for (int i = 0; i < count; i++) {
            switch (type) {
                case INT32 -> statistics.updateStats((int) values[i]);
                case BOOLEAN -> statistics.updateStats(values[i] != 0);
                default -> statistics.updateStats(values[i]);
            }
        }
    }

    /** A NaN spreads to both ends, which tells readers not to trust them. */
    private static void recordDoubles(long[] bits, int count, Statistics<?> statistics) {
        double least = Double.POSITIVE_INFINITY;
        double greatest = Double.NEGATIVE_INFINITY;
        for (int i = 0; i < count; i++) {
            least = Math.min(least, Double.longBitsToDouble(bits[i]));
            greatest = Math.max(greatest, Double.longBitsToDouble(bits[i]));
        }
        statistics.updateStats(least);
        statistics.updateStats(greatest);
    }
}
