package io.jusante.engine.model;

import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One decision period.
 *
 * @param id the id in the case files, which need not be the stage's position
 * @param end exclusive
 * @param chronological whether blocks follow each other, so that storage is bounded after each
 * @param discount present value, at this stage, of $1 spent in the next
 * @param risk weighs the outcomes of the next stage; that of the first stage also weighs its own
 */
public record Stage(
        int id,
        LocalDate start,
        LocalDate end,
        @Nullable Integer season,
        List<Block> blocks,
        boolean chronological,
        double discount,
        RiskAversion risk) {

    /** The hm3 that 1 m3/s brings in an hour. */
    public static final double HM3_PER_M3S_HOUR = 0.0036;

    public static final int HOURS_PER_DAY = 24;

    /** A load level within a stage. */
    public record Block(String name, double hours) {}

    public Stage {
        blocks = List.copyOf(blocks);
    }

    public int blockCount() {
        return blocks.size();
    }

    public double hours(int block) {
        return blocks.get(block).hours();
    }

    public double hours() {
        double total = 0;
        for (Block block : blocks) {
            total += block.hours();
        }
        return total;
    }
}
