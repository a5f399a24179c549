package io.jusante.io.newave.deck;

import io.jusante.io.newave.text.Columns;
import io.jusante.io.newave.text.Field;
import io.jusante.io.newave.text.Line;
import io.jusante.io.newave.text.TextFile;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;

/** Reads {@code sistema.dat} and {@code c_adic.dat}. */
final class NetworkReader {
    private static final String END = "999";
    private static final Columns MONTHS = new Columns(8, 14, 8);
    private static final Columns TIER_COSTS = new Columns(20, 26, 8);
    private static final Columns TIER_DEPTHS = new Columns(52, 56, 6);
    private static final YearRows.Layout EXCHANGE =
            new YearRows.Layout(MONTHS, "the exchange limit", Field::nonNegative);
    private static final YearRows.Layout LOAD = new YearRows.Layout(MONTHS, "the load", Field::nonNegative);
    private static final YearRows.Layout OUTPUT =
            new YearRows.Layout(MONTHS, "the small plants' output", Field::nonNegative);
    private static final YearRows.Layout ADDITIONAL_LOAD =
            new YearRows.Layout(MONTHS, "the additional load", field -> field.isBlank() ? 0 : field.number());

    private final Reading reading;
    private final TextFile file;
    private final Codes<Submarket> submarkets;
    private final Map<Link, double[]> limits = new LinkedHashMap<>();
    private final Map<Link, double[]> minimums = new LinkedHashMap<>();
    private final Map<Integer, double[]> loads = new TreeMap<>();
    private final List<Network.SmallPlants> smallPlants = new ArrayList<>();

    NetworkReader(Reading reading) {
        this.reading = reading;
        file = reading.open(FileIndex.Entry.SISTEMA);
        submarkets = new Codes<>(file);
        int tiers =
                file.skip(3).next().field(2, 4, "the number of deficit tiers").integer(1, 4);
        readSection(file.skip(3), line -> readSubmarket(line, tiers));
        if (submarkets.all().stream().allMatch(Submarket::fictitious)) {
            file.error("missing-entry", "has no submarket that is not fictitious");
        }
        readSection(file.skip(3), this::readExchange);
        int errors = reading.files().findings().errorCount();
        readSection(file.skip(3), header -> readLoad(file, header, LOAD));
        if (errors == reading.files().findings().errorCount()) {
            requireLoads();
        }
        readSection(file.skip(3), this::readSmallPlants);
        TextFile additional = reading.openIfOn(GeneralData.Switch.ADDITIONAL_LOAD, FileIndex.Entry.C_ADIC);
        readSection(additional.skip(2), header -> readLoad(additional, header, ADDITIONAL_LOAD));
    }

    Codes<Submarket> submarkets() {
        return submarkets;
    }

    Network network() {
        return new Network(submarkets.all(), limits, minimums, loads, smallPlants);
    }

    private static void readSection(TextFile text, Consumer<Line> record) {
        while (text.continuesBefore(END)) {
            record.accept(text.next());
        }
    }

    private void readSubmarket(Line line, int tierCount) {
        boolean fictitious =
                line.field(18, 18, "the mark of a fictitious submarket").integerOrZero(1) == 1;
        List<Submarket.DeficitTier> tiers = new ArrayList<>();
        for (int tier = 0; tier < tierCount && !fictitious; tier++) {
            double depth = TIER_DEPTHS
                    .field(line, tier, "the depth of the deficit tier")
                    .number(0, 1);
            if (depth > 0 || tier == 0) {
                double least = tiers.isEmpty() ? 0.01 : tiers.getLast().costPerMwh();
                double cost =
                        TIER_COSTS.field(line, tier, "the cost of deficit").number(least, Field.LARGEST);
                tiers.add(new Submarket.DeficitTier(cost, depth));
            }
        }
        Field code = line.field(2, 4, "the submarket");
        submarkets.define(code, new Submarket(code.code(), line.text(6, 15), fictitious, tiers));
    }

    private void readExchange(Line header) {
        Field from = header.field(2, 4, "the first submarket");
        Field to = header.field(6, 8, "the second submarket");
        Link link = Link.read(from, to, submarkets);
        Map<Link, double[]> table =
                header.field(24, 24, "the mark of a minimum").integerOrZero(1) == 1 ? minimums : limits;
        if (table.containsKey(link) && from.isSound()) {
            to.error("repeated-entry", "the pair has its limits already");
        }
        table.put(link, rows(file, EXCHANGE, from).byStage(true));
        // The line between the two directions is blank, or repeats the header.
        file.skip(1);
        table.put(link.reversed(), rows(file, EXCHANGE, to).byStage(true));
    }

    private void readLoad(TextFile text, Line header, YearRows.Layout layout) {
        Field code = header.field(2, 4, "the submarket");
        int submarket = submarkets.requireCode(code);
        if (text.equals(file) && loads.containsKey(submarket)) {
            code.error("repeated-entry", "it has its load already");
        }
        YearRows rows = rows(text, layout, code);
        if (rows.lacksRowAfterStudy()) {
            reading.notes()
                    .approximated(
                            "Loads without a POS row repeat their last year",
                            "submarket " + submarket + " in " + text.name());
        }
        loads.merge(
                submarket,
                rows.byStage(true),
                (sum, more) -> reading.horizon().byStage(stage -> sum[stage] + more[stage]));
    }

    private void requireLoads() {
        for (Submarket submarket : submarkets.all()) {
            if (!submarket.fictitious() && !loads.containsKey(submarket.code())) {
                file.error("missing-entry", "has no load for submarket " + submarket.code());
            }
        }
    }

    private void readSmallPlants(Line header) {
        Field code = header.field(2, 4, "the submarket");
        int number = header.field(7, 9, "the source").integerOrZero(999);
        Network.Source source = new Network.Source(submarkets.requireCode(code), Math.max(1, number));
        smallPlants.add(new Network.SmallPlants(source, rows(file, OUTPUT, code).byStage(true)));
    }

    private YearRows rows(TextFile text, YearRows.Layout layout, Field header) {
        return YearRows.below(text, reading.horizon(), layout).requireAllYears(header);
    }
}
