package io.jusante.io.newave.deck;

import io.jusante.io.findings.Wording;
import io.jusante.io.newave.text.Columns;
import io.jusante.io.newave.text.Field;
import io.jusante.io.newave.text.Line;
import io.jusante.io.newave.text.TextFile;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Reads {@code conft.dat}, and joins what the other files say about each of its plants. */
final class ThermalReader {
    private static final Columns ORDERS = new Columns(25, 34, 12);

    private final Reading reading;
    private final int blocks;
    private final Codes<Thermal.Entry> entries;

    ThermalReader(Reading reading, Codes<Submarket> submarkets, int blocks) {
        this.reading = reading;
        this.blocks = blocks;
        TextFile file = reading.open(FileIndex.Entry.CONFT);
        // Its last comment must be there, or an empty file would pass for a system without thermals.
        var _ = file.skip(1).next();
        entries = new Codes<>(file);
        while (file.continuesBeforeEndOr("9999")) {
            Line line = file.next();
            Field code = line.field(2, 5, "the plant");
            int submarket = submarkets.requireCode(line.field(22, 25, "the submarket"));
            Status status = Status.read(line.field(31, 32, "the status"));
            entries.define(code, new Thermal.Entry(code.code(), line.text(7, 18), submarket, status, line));
        }
    }

    Codes<Thermal.Entry> entries() {
        return entries;
    }

    /** By code, without those that the deck leaves out. */
    List<Thermal> thermals() {
        ThermalLimits limits = new ThermalLimits(reading, entries);
        ThermalCosts costs = new ThermalCosts(reading);
        Map<Integer, List<double[]>> orders = readOrders();
        TextFile byBlock = reading.index()
                .openIfNeededOrPresent(false, FileIndex.Entry.GTMINPAT)
                .skip(2);
        if (byBlock.continuesBeforeEndOr("9999") && !byBlock.peek().text(1, 5).equals("999")) {
            reading.notes()
                    .unsupported("The factors of minimum thermal output by block in " + byBlock.name()
                            + " have no effect here");
        }
        List<Thermal> thermals = new ArrayList<>();
        for (Thermal.Entry entry : entries.all()) {
            if (entry.status() != Status.LEFT_OUT) {
                double[] cost = costs.of(entry.line().field(36, 39, "the class"));
                limits.of(entry)
                        .ifPresent(range -> thermals.add(new Thermal(
                                entry,
                                range.minMw(),
                                range.maxMw(),
                                cost,
                                orders.getOrDefault(entry.code(), List.of()))));
            }
        }
        thermals.sort(Comparator.comparingInt(thermal -> thermal.entry().code()));
        return thermals;
    }

    private Map<Integer, List<double[]>> readOrders() {
        TextFile file =
                reading.openIfOn(GeneralData.Switch.GNL, FileIndex.Entry.ADTERM).skip(2);
        Map<Integer, List<double[]>> orders = new HashMap<>();
        while (file.continuesBefore("9999")) {
            Line header = file.next();
            Field lag = header.field(22, 22, "the lag in months");
            int months = lag.integer(1, 9);
            List<double[]> ordered = new ArrayList<>();
            while (file.peek().isBlank(1, 22) && !file.peek().isBlank()) {
                Line line = file.next();
                ordered.add(IntStream.range(0, blocks)
                        .mapToDouble(block ->
                                ORDERS.field(line, block, "the ordered output").nonNegative())
                        .toArray());
            }
            if (ordered.size() != months) {
                lag.error(
                        "missing-entry", "it is followed by " + Wording.counted(ordered.size(), "line") + " of orders");
            }
            entries.findOrNote(header.field(2, 5, "the plant"), reading.notes())
                    .ifPresent(entry -> orders.put(entry.code(), ordered));
        }
        return orders;
    }
}
