package io.jusante.io.newave.deck;

import io.jusante.io.newave.text.Field;
import io.jusante.io.newave.text.TextFile;
import java.util.List;
import java.util.stream.Stream;

/** A table with a row for each load block of each year, the year on the first of them. */
final class BlockRows {
    private final List<YearRows> blocks;

    BlockRows(int count, Horizon horizon, YearRows.Layout layout) {
        blocks = Stream.generate(() -> new YearRows(horizon, layout))
                .limit(count)
                .toList();
    }

    void readYear(TextFile file, int yearColumn) {
        Field year = file.peek().field(yearColumn, yearColumn + 3, "the year");
        blocks.forEach(block -> block.add(year, file.next()));
    }

    void readForEveryYear(TextFile file) {
        blocks.forEach(block -> block.addForEveryYear(file.next()));
    }

    /** By block, then by stage. */
    double[][] values(Field header) {
        return blocks.stream()
                .map(block -> block.requireAllYears(header).byStage(true))
                .toArray(double[][]::new);
    }
}
