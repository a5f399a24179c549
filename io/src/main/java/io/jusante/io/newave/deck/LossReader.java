package io.jusante.io.newave.deck;

import io.jusante.io.newave.text.Columns;
import io.jusante.io.newave.text.Field;
import io.jusante.io.newave.text.Line;
import io.jusante.io.newave.text.TextFile;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Reads {@code loss.dat}. */
final class LossReader {
    private static final String END = "9999";
    private static final YearRows.Layout LOSS =
            new YearRows.Layout(new Columns(15, 19, 6), "the loss", field -> field.number(0, 0.999));

    private LossReader() {}

    /** The share of a flow that is lost, by block and stage. */
    static Map<Link, double[][]> read(Reading reading, Codes<Submarket> submarkets, int blocks) {
        TextFile file = reading.openIfOn(GeneralData.Switch.LOSSES, FileIndex.Entry.LOSS);
        for (String section : List.of("hydros", "thermals", "submarkets")) {
            file.skip(2);
            while (file.continuesBefore(END)) {
                file.skip(1);
                reading.notes().unsupported("Losses in " + file.name() + " other than those of lines", section);
            }
        }
        Map<Link, double[][]> losses = new HashMap<>();
        file.skip(2);
        while (blocks > 0 && file.continuesBefore(END)) {
            Line header = file.next();
            Field from = header.field(2, 5, "the first submarket");
            Link link = Link.read(from, header.field(7, 10, "the second submarket"), submarkets);
            BlockRows rows = new BlockRows(blocks, reading.horizon(), LOSS);
            while (file.peek().isBlank(1, 5) && !file.peek().isBlank()) {
                rows.readYear(file, 7);
            }
            if (losses.put(link, rows.values(from)) != null) {
                from.error("repeated-entry", "the pair has its losses already");
            }
        }
        return losses;
    }
}
