package io.jusante.io.newave.deck;

import io.jusante.io.newave.text.Columns;
import io.jusante.io.newave.text.Field;
import io.jusante.io.newave.text.Line;
import io.jusante.io.newave.text.TextFile;
import java.util.Map;
import java.util.TreeMap;

/**
 * {@code curva.dat}: the least energy that REEs should keep stored.
 *
 * @param chargedOnce whether NEWAVE charges only the largest violation of each year
 */
public record StorageCurves(boolean chargedOnce, Map<Integer, Double> priceByRee, Map<Integer, double[]> percentByRee) {
    private static final YearRows.Layout PERCENT =
            new YearRows.Layout(new Columns(7, 11, 6), "the percentage of stored energy", Field::percent);

    static StorageCurves read(Reading reading, Codes<Ree> rees) {
        TextFile file = reading.openIfOn(GeneralData.Switch.STORAGE_CURVE, FileIndex.Entry.CURVA);
        Line options = file.skip(1).next();
        boolean chargedOnce = options.field(2, 4, "the kind of penalty").integerOrZero(1) == 1;
        boolean seasonal = options.field(10, 12, "the mark of a seasonal curve").integerOrZero(1) == 1;
        Map<Integer, Double> prices = new TreeMap<>();
        file.skip(2);
        while (file.continuesBefore("999")) {
            Line line = file.next();
            prices.put(
                    rees.requireCode(line.field(2, 4, "the REE")),
                    line.field(12, 18, "the price").nonNegative());
        }
        Map<Integer, double[]> percents = new TreeMap<>();
        file.skip(3);
        while (file.continuesBefore("9999")) {
            Field code = file.next().field(2, 4, "the REE");
            int ree = rees.requireCode(code);
            if (percents.containsKey(ree)) {
                code.error("repeated-entry", "it has its curve already");
            }
            percents.put(
                    ree,
                    YearRows.below(file, reading.horizon(), PERCENT)
                            .requireAllYears(code)
                            .byStage(seasonal));
        }
        return new StorageCurves(chargedOnce, prices, percents);
    }
}
