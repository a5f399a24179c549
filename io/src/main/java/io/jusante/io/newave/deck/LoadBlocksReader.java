package io.jusante.io.newave.deck;

import io.jusante.io.newave.text.Columns;
import io.jusante.io.newave.text.Field;
import io.jusante.io.newave.text.Line;
import io.jusante.io.newave.text.TextFile;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Reads {@code patamar.dat}. */
final class LoadBlocksReader {
    private static final String END = "9999";
    private static final int MOST_BLOCKS = 5;
    private static final double SMALLEST_SHARE = 0.0001;
    private static final double ROUNDING_OF_SHARES = 0.005;
    private static final Columns FACTORS = new Columns(9, 14, 7);
    private static final YearRows.Layout SHARE = new YearRows.Layout(
            new Columns(7, 12, 8), "the block's share of the month", field -> field.number(SMALLEST_SHARE, 1));
    private static final YearRows.Layout LOAD_FACTOR =
            new YearRows.Layout(FACTORS, "the load factor", field -> field.number(SMALLEST_SHARE, Field.LARGEST));
    private static final YearRows.Layout FACTOR = new YearRows.Layout(FACTORS, "the factor", Field::nonNegative);

    private final Reading reading;
    private final TextFile file;
    private final boolean byYear;
    private final Field countField;
    private final int count;

    private LoadBlocksReader(Reading reading) {
        this.reading = reading;
        file = reading.open(FileIndex.Entry.PATAMAR);
        byYear = reading.general().isOn(GeneralData.Switch.BLOCKS_BY_YEAR);
        countField = file.skip(2).next().field(2, 3, "the number of blocks");
        count = countField.integer(1, MOST_BLOCKS);
    }

    /** Has no blocks if their number could not be read. */
    static LoadBlocks read(Reading reading, Codes<Submarket> submarkets) {
        return new LoadBlocksReader(reading).read(submarkets);
    }

    private LoadBlocks read(Codes<Submarket> submarkets) {
        if (!countField.isSound()) {
            return new LoadBlocks(new double[0][], Map.of(), Map.of(), Map.of());
        }
        if (count == 1) {
            return new LoadBlocks(new double[][] {reading.horizon().byStage(_ -> 1)}, Map.of(), Map.of(), Map.of());
        }
        double[][] shares = shares();
        Map<Integer, double[][]> loads = tables(4, LOAD_FACTOR, header -> submarkets.requireCode(submarket(header)));
        if (!file.hasNext()) {
            file.error("file-cut-short", "ends before its exchange factors");
        }
        return new LoadBlocks(
                shares,
                loads,
                tables(
                        5,
                        FACTOR,
                        header -> Link.read(submarket(header), header.field(6, 8, "the second submarket"), submarkets)),
                tables(
                        4,
                        FACTOR,
                        header -> new Network.Source(
                                submarkets.requireCode(submarket(header)),
                                header.field(6, 8, "the source").code())));
    }

    private double[][] shares() {
        int errors = reading.files().findings().errorCount();
        BlockRows rows = new BlockRows(count, reading.horizon(), SHARE);
        file.skip(3);
        if (byYear) {
            while (file.peek().text(7, 12).matches("[\\d.]+")
                    || file.peek().text(1, 4).matches("\\d{4}")) {
                rows.readYear(file, 1);
            }
        } else {
            rows.readForEveryYear(file);
        }
        double[][] shares = rows.values(countField);
        if (errors == reading.files().findings().errorCount()) {
            IntStream.range(0, reading.horizon().studyStages()).forEach(stage -> checkSum(shares, stage));
        }
        return shares;
    }

    private void checkSum(double[][] shares, int stage) {
        double sum = Arrays.stream(shares).mapToDouble(block -> block[stage]).sum();
        if (Math.abs(sum - 1) > ROUNDING_OF_SHARES) {
            file.error(
                    "shares-not-whole",
                    String.format(
                            Locale.ROOT,
                            "the blocks' shares of %s add up to %.4f, but must make 1",
                            reading.horizon().month(stage),
                            sum));
        }
    }

    private <K> Map<K, double[][]> tables(int comments, YearRows.Layout layout, Function<Line, K> key) {
        Map<K, double[][]> tables = new HashMap<>();
        file.skip(comments);
        while (file.continuesBeforeEndOr(END)) {
            Line header = file.next();
            BlockRows rows = new BlockRows(count, reading.horizon(), layout);
            if (!byYear) {
                rows.readForEveryYear(file);
            }
            // A year fills columns 4 to 7, and a header leaves the fifth blank.
            while (byYear && !file.peek().isBlank(5, 5) && file.peek().isBlank(1, 3)) {
                rows.readYear(file, 4);
            }
            if (tables.put(key.apply(header), rows.values(submarket(header))) != null) {
                submarket(header).error("repeated-entry", "an earlier table has the same header");
            }
        }
        return tables;
    }

    private static Field submarket(Line header) {
        return header.field(2, 4, "the submarket");
    }
}
