package io.jusante.io.newave.deck;

import io.jusante.io.newave.text.Columns;
import io.jusante.io.newave.text.Field;
import io.jusante.io.newave.text.Line;
import io.jusante.io.newave.text.TextFile;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** Reads {@code agrint.dat}, which limits groups of flows between submarkets. */
final class FlowGroupReader {
    private static final Columns LIMITS = new Columns(23, 29, 8);

    private FlowGroupReader() {}

    static List<Restriction> read(RestrictionContext context) {
        TextFile file = context.reading()
                .openIfOn(GeneralData.Switch.FLOW_GROUPS, FileIndex.Entry.AGRINT)
                .skip(3);
        Map<Integer, Restriction> groups = new TreeMap<>();
        while (file.continuesBefore("999")) {
            Line line = file.next();
            Link link = Link.read(
                    line.field(6, 8, "the first submarket"),
                    line.field(10, 12, "the second submarket"),
                    context.submarkets());
            groups.computeIfAbsent(
                            line.field(2, 4, "the group").code(),
                            code -> new Restriction("agrint_" + code, context.horizon()))
                    .add(line.field(14, 20, "the weight").number(), new Restriction.Flow(link));
        }
        file.skip(3);
        while (file.continuesBefore("999")) {
            Line line = file.next();
            Period period = Period.read(line, 7, 15, context.horizon());
            context.find(groups, line.field(2, 4, "the group")).ifPresent(group -> {
                for (int block = 0; block < context.blocks(); block++) {
                    Field limit = LIMITS.field(line, block, "the limit");
                    double mw = limit.isBlank() ? -1 : limit.number();
                    group.limit(period, IntStream.of(block), Double.NaN, mw < 0 ? Double.NaN : mw);
                }
            });
        }
        return List.copyOf(groups.values());
    }
}
