package io.jusante.io.system;

import io.jusante.engine.model.Range;
import io.jusante.io.files.Column;
import io.jusante.io.files.JsonValue;
import io.jusante.io.files.Limit;
import io.jusante.io.findings.Wording;
import java.util.List;

/** The names of the two ends of a range, as keys of a registry or columns of a bounds file. */
record RangeKeys(String min, String max, Limit minLimit) {

    static final String RULE = "minimum-above-maximum";

    static final String NO_LIMIT_RULE = "unlimited-value";

    static RangeKeys nonNegative(String stem) {
        return new RangeKeys("min_" + stem, "max_" + stem, Limit.NON_NEGATIVE);
    }

    /** Both ends are required. */
    Range read(JsonValue object) {
        return checked(object, object.get(max).number(Limit.NON_NEGATIVE));
    }

    /** The maximum may be left out. */
    Range readOpenEnded(JsonValue object) {
        return checked(object, object.get(max).numberOr(Double.POSITIVE_INFINITY, Limit.NON_NEGATIVE));
    }

    List<Column> columns() {
        return List.of(Column.number(min, minLimit), Column.number(max, Limit.NON_NEGATIVE));
    }

    /** A faulty range has NaN ends, so that nothing compared with it adds another finding. */
    private Range checked(JsonValue object, double highest) {
        double lowest = object.get(min).number(minLimit);
        if (lowest > highest) {
            object.error(RULE, min + " " + Wording.number(lowest) + " is above " + max + " " + Wording.number(highest));
            return Range.exactly(Double.NaN);
        }
        if (lowest > 0 && Range.isUnlimited(lowest)) {
            object.error(NO_LIMIT_RULE, unreachable(lowest));
            return Range.exactly(Double.NaN);
        }
        return new Range(lowest, highest);
    }

    String unreachable(double lowest) {
        return min + " is " + Wording.number(lowest) + ", but only a maximum may stand for no limit";
    }
}
