package io.jusante.io.newave.deck;

import io.jusante.io.newave.text.Columns;
import io.jusante.io.newave.text.Field;
import io.jusante.io.newave.text.Line;
import io.jusante.io.newave.text.TextFile;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** Reads {@code re.dat} and {@code restricao-eletrica.csv}. Each applies on its own dates. */
final class ElectricLimitReader {
    private static final Columns PLANTS = new Columns(7, 9, 4);
    private static final int MOST_PLANTS = 10;
    private static final double NO_LIMIT = 1e20;

    private final RestrictionContext context;

    private ElectricLimitReader(RestrictionContext context) {
        this.context = context;
    }

    static List<Restriction> read(RestrictionContext context) {
        ElectricLimitReader reader = new ElectricLimitReader(context);
        List<Restriction> restrictions = new ArrayList<>(reader.readSets());
        if (context.reading().general().labelled("REST.ELETRI ESPECIAIS", 1) == 1) {
            restrictions.addAll(reader.readFormulas(context.reading().index().openElectricCsv()));
        }
        return restrictions;
    }

    private Collection<Restriction> readSets() {
        TextFile file = context.reading()
                .openIfOn(GeneralData.Switch.ELECTRIC_LIMITS, FileIndex.Entry.RE)
                .skip(2);
        Map<Integer, Restriction> sets = new TreeMap<>();
        while (file.continuesBefore("999")) {
            Line line = file.next();
            Restriction set = sets.computeIfAbsent(
                    line.field(1, 3, "the restriction").code(),
                    code -> new Restriction("re_" + code, context.horizon()));
            IntStream.range(0, MOST_PLANTS)
                    .mapToObj(index -> PLANTS.field(line, index, "the plant"))
                    .filter(plant -> plant.integerOrZero(999) != 0)
                    .forEach(plant -> set.add(
                            1, new Restriction.HydroOutput(context.hydros().requireCode(plant))));
        }
        file.skip(2);
        while (file.continuesBefore("999")) {
            Line line = file.next();
            Period period = Period.read(line, 5, 13, context.horizon());
            IntStream blocks = Restriction.blocksOf(line.field(21, 21, "the block"), context.blocks());
            double mw = line.field(23, 37, "the limit").nonNegative();
            context.find(sets, line.field(1, 3, "the restriction"))
                    .ifPresent(set -> set.limit(period, blocks, Double.NaN, mw));
        }
        return sets.values();
    }

    private Collection<Restriction> readFormulas(TextFile file) {
        Map<Integer, Restriction> formulas = new TreeMap<>();
        List<Line> others = new ArrayList<>();
        while (file.hasRecord()) {
            Line line = file.next();
            if (kind(line).equals("RE")) {
                Field code = code(line);
                Restriction restriction = new Restriction("electric_" + code.code(), context.horizon());
                if (formulas.putIfAbsent(code.code(), restriction) != null) {
                    code.error("repeated-id", "an earlier line has that code");
                }
                Formula.read(line.cell(2, "the formula"), restriction, context);
            } else if (!line.isCsvComment()) {
                others.add(line);
            }
        }
        for (Line line : others) {
            switch (kind(line)) {
                case "RE-HORIZ-PER" -> context.find(formulas, code(line)).ifPresent(it -> it.putInForce(period(line)));
                case "RE-LIM-FORM-PER-PAT" -> context.find(formulas, code(line)).ifPresent(it -> readLimits(line, it));
                default ->
                    context.reading()
                            .notes()
                            .unsupported("Records in " + file.name() + " that have no effect here", kind(line));
            }
        }
        return formulas.values();
    }

    private void readLimits(Line line, Restriction restriction) {
        Field upperField = line.cell(6, "the upper limit");
        double lower = limit(line.cell(5, "the lower limit"));
        double upper = limit(upperField);
        if (lower > upper) {
            upperField.error("out-of-range", "must not be below the lower one");
        }
        restriction.limit(
                period(line), Restriction.blocksOf(line.cell(4, "the block"), context.blocks()), lower, upper);
    }

    private Period period(Line line) {
        return Period.read(line.cell(2, "the first month"), line.cell(3, "the last month"), context.horizon());
    }

    private static double limit(Field field) {
        boolean none = field.isBlank() || Math.abs(field.number(-Double.MAX_VALUE, Double.MAX_VALUE)) >= NO_LIMIT;
        return none ? Double.NaN : field.number();
    }

    private static String kind(Line line) {
        return line.cell(0, "the record").upperCase();
    }

    private static Field code(Line line) {
        return line.cell(1, "the restriction");
    }
}
