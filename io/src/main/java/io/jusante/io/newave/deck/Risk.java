package io.jusante.io.newave.deck;

import io.jusante.io.newave.text.Columns;
import io.jusante.io.newave.text.Field;
import io.jusante.io.newave.text.Line;
import io.jusante.io.newave.text.TextFile;

/** {@code cvar.dat}: the share of the tail and its weight at each stage, in percent. */
public record Risk(double[] alphaPercent, double[] lambdaPercent) {
    private static final Columns MONTHS = new Columns(8, 12, 7);
    private static final double SMALLEST_TAIL = 0.1;

    static Risk read(Reading reading) {
        Horizon horizon = reading.horizon();
        Field modeField = reading.general().value(61, "the kind of CVaR");
        int mode = modeField.integerOrZero(2);
        if (mode == 0) {
            return new Risk(horizon.byStage(_ -> 100), horizon.byStage(_ -> 0));
        }
        TextFile file = reading.open(FileIndex.Entry.CVAR);
        Line constant = file.skip(2).next();
        if (mode == 1) {
            double alpha = constant.field(8, 12, "alpha").number(SMALLEST_TAIL, 100);
            double lambda = constant.field(15, 19, "lambda").percent();
            return new Risk(horizon.byStage(_ -> alpha), horizon.byStage(_ -> lambda));
        }
        reading.notes().approximated("A month's CVaR parameters weigh the openings of the month after it");
        return new Risk(
                table(
                        file,
                        horizon,
                        new YearRows.Layout(MONTHS, "alpha", field -> field.number(SMALLEST_TAIL, 100)),
                        modeField),
                table(file, horizon, new YearRows.Layout(MONTHS, "lambda", Field::percent), modeField));
    }

    private static double[] table(TextFile file, Horizon horizon, YearRows.Layout layout, Field mode) {
        YearRows rows = new YearRows(horizon, layout);
        file.skip(2);
        // Decks put the year in columns 1-4 or 2-5.
        while (file.peek().text(1, 6).matches("(?i)\\d+|POS|PRE")) {
            Line line = file.next();
            rows.add(line.field(1, 6, "the year"), line);
        }
        return rows.requireAllYears(mode).byStage(true);
    }
}
