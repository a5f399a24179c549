package io.jusante.io.system;

import io.jusante.engine.model.Range;
import io.jusante.io.files.Row;
import io.jusante.io.findings.Wording;
import io.jusante.io.registry.EntityKind;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** One entity's rows at one stage. Each value is the block's cell, else the stage's, else the registry's. */
public final class Overrides {

    public static final int WHOLE_STAGE = -1;

    private final EntityKind kind;
    private final int blockCount;

    /** The stage's row first, then that of each block. */
    private final @Nullable Row[] rows;

    /** A conflict in the stage's row shows in every block, but is reported once. */
    private Set<String> reported = Set.of();

    public Overrides(EntityKind kind, int blockCount) {
        this.kind = kind;
        this.blockCount = blockCount;
        this.rows = new Row[1 + blockCount];
    }

    /** Returns the row that was there first, which stays. */
    @Nullable
    public Row put(int block, Row row) {
        Row earlier = rows[1 + block];
        if (earlier == null) {
            rows[1 + block] = row;
        }
        return earlier;
    }

    @Nullable
    public Row stageRow() {
        return rows[0];
    }

    public boolean variesByBlock() {
        for (int block = 0; block < blockCount; block++) {
            if (rows[1 + block] != null) {
                return true;
            }
        }
        return false;
    }

    /** One value per block, worked out just once if no block has a row. */
    public <T> List<T> byBlock(IntFunction<T> inBlock) {
        return variesByBlock()
                ? IntStream.range(0, blockCount).mapToObj(inBlock).toList()
                : Collections.nCopies(blockCount, inBlock.apply(0));
    }

    public double value(String column, double base) {
        return value(column, WHOLE_STAGE, base);
    }

    public double value(String column, int block, double base) {
        Row source = source(column, block);
        return source == null ? base : source.number(column);
    }

    /** As {@link #value}, where a row without the specific column may give the general one instead. */
    public double value(String specific, String general, int block, double base) {
        for (Row row : Arrays.asList(rows[1 + block], stageRow())) {
            if (row != null && (row.has(specific) || row.has(general))) {
                return row.number(row.has(specific) ? specific : general);
            }
        }
        return base;
    }

    /** Reports a minimum that ends up above its maximum. */
    public Range range(RangeKeys keys, int block, Range base) {
        Row minRow = source(keys.min(), block);
        Row maxRow = source(keys.max(), block);
        Row culprit = minRow == null || (minRow == stageRow() && maxRow != null) ? maxRow : minRow;
        if (culprit == null) {
            return base;
        }
        Range range = new Range(value(keys.min(), block, base.min()), value(keys.max(), block, base.max()));
        if (range.min() > range.max()) {
            String message = describe(keys.min(), range.min(), minRow, culprit) + " is above "
                    + describe(keys.max(), range.max(), maxRow, culprit);
            reportOnce(culprit, message, minRow == maxRow ? null : "override both ends in this row");
        } else if (range.min() > 0 && Range.isUnlimited(range.min())) {
            reportOnce(culprit, keys.unreachable(range.min()), null);
        }
        return range;
    }

    private @Nullable Row source(String column, int block) {
        Row own = rows[1 + block];
        if (own != null && own.has(column)) {
            return own;
        }
        Row stage = stageRow();
        return stage != null && stage.has(column) ? stage : null;
    }

    private String describe(String column, double value, @Nullable Row source, Row culprit) {
        String text = column + " " + Wording.number(value);
        if (source == null) {
            return text + " (the base value, from " + kind.file() + ")";
        }
        return source == culprit ? text : text + " (from the stage's row)";
    }

    private void reportOnce(Row row, String message, @Nullable String remedy) {
        reported = new HashSet<>(reported);
        if (reported.add(row.place() + message)) {
            row.error(RangeKeys.RULE, message, remedy);
        }
    }
}
